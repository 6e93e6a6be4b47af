// Each basic sample does what its comments say, when started by its launch configuration.
import { parse } from 'jsonc-parser';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readLaunch } from '../../src/debug/launch';
import { reportOf, type Report } from '../../src/engine/report';
import { runInline } from '../../src/engine/run';
import { END_MARK, printed } from '../../src/isa/word';
import { samples } from '../support/project';

const { configurations } = parse(readFileSync(join(samples, '.vscode', 'launch.json'), 'utf8')) as {
  configurations: { name: string; disks?: string[] }[];
};

function run(name: string, changes = {}): Report {
  const { workload } = readLaunch({ ...configurations.find((found) => found.name === name), ...changes, cwd: samples });
  const report = reportOf(runInline(workload, { ticks: 5_000 }));
  assert.equal(report.stop, 'done');
  return report;
}

function printsOf({ prints }: Report, pid: number): string[] {
  return prints.filter((print) => print.pid === pid).map(({ word }) => printed(word));
}

describe('the samples', () => {
  it('have launch configurations that are valid, with names that differ', () => {
    for (const configuration of configurations) readLaunch({ disks: ['first.disk'], ...configuration, cwd: samples });
    assert.equal(new Set(configurations.map(({ name }) => name)).size, configurations.length);
  });

  it('first.disk prints its name and counts down', () => {
    assert.deepEqual(printsOf(run('First program'), 1), ['SOPA', '.... (3)', '.... (2)', '.... (1)']);
  });

  it('mix.disk computes, reads disk 0 and writes disk 1', () => {
    const report = run('CPU-bound and I/O-bound mix');
    assert.deepEqual(
      [1, 2, 3, 4, 5].map((pid) => printsOf(report, pid)),
      [['...& (1830)'], ['...B (66)'], ['read', 'from', 'disk', 'zero'], [], ['...& (1830)']],
    );
    assert.deepEqual(report.disks[1].slice(100, 106), [5, 4, 3, 2, 1, END_MARK]);
    const transfers = report.spans.filter(({ op }) => op === 'read' || op === 'write');
    assert.deepEqual(
      new Set(transfers.map(({ pid, op, lane }) => `P${pid} ${op} ${lane}`)),
      new Set(['P3 read disk0', 'P4 write disk1']),
    );
    assert.ok(report.processes.every(({ end, readyTicks }) => end === 'exit' && readyTicks > 0));
  });

  it('copy.disk copies its text to disk 1, with the CPUs nearly idle', () => {
    const report = run('File copy');
    assert.deepEqual(report.disks[1].slice(100, 104).map(printed), ['each', 'word', 'goes', 'over']);
    assert.equal(report.disks[1][104], END_MARK);
    assert.deepEqual([printsOf(report, 1), report.messages], [['done'], []]);
    assert.ok(report.processes[0].cpuTicks < report.ticks / 5);
  });

  it('faults.disk ends three processes, while the bystander is running', () => {
    const report = run('Faults');
    const [bystander, ...others] = report.processes;
    assert.deepEqual(
      report.processes.map(({ end }) => end),
      ['exit', 'illegal-access', 'illegal-instruction', 'illegal-instruction'],
    );
    assert.ok(others.every(({ ended }) => bystander.firstRun! < ended! && ended! < bystander.ended!));
    assert.deepEqual(printsOf(report, 1), ['safe']);
  });

  it('stride.js and lottery.js share the CPU by tickets, and deadline.js meets every deadline', () => {
    const served = ({ jobs }: Report, until: number): number[] =>
      jobs!.map(({ runs }) => runs.reduce((sum, [from, to]) => sum + Math.max(0, Math.min(to, until) - from), 0));
    assert.deepEqual(served(run('Stride'), 13), [6, 4, 2, 1]);
    const firsts = [0, 0, 0, 0];
    for (let seed = 1; seed <= 300; seed++) firsts[served(run('Lottery', { seed }), 1).indexOf(1)]++;
    [150, 100, 50, 0].forEach((share, job) => assert.ok(Math.abs(firsts[job] - share) < 25, String(firsts)));
    assert.deepEqual(
      run('Earliest deadline').jobs!.map(({ completion }) => completion),
      [21, 9, 25, 6],
    );
  });

  it('crowd.disk has its last three processes take the first three partitions that are freed', () => {
    const { processes, spans } = run('More programs than partitions');
    const ends = processes.map(({ ended }) => ended!).sort((first, second) => first - second);
    const loads = processes.map(({ pid }) => spans.find((span) => span.op === 'load' && span.pid === pid)!.from);
    assert.ok(loads.slice(0, 6).every((from) => from < ends[0]));
    assert.deepEqual(
      loads.slice(6),
      ends.slice(0, 3).map((tick) => tick + 1),
    );
  });
});
