// Holds a run against an expectation.
import { disksOf, printsOf, processesOf, type ProcessReport } from '../../engine/report';
import type { Run } from '../../engine/run';
import { say } from '../../messages/say';
import { TIMES, type Times } from '../../trace/metrics';
import { printsByProcess } from '../outcome';
import { readWord, showDiskWord, showWord, showWords } from '../words';
import type { Expectation, Time, Word } from './format';
import type { Path } from './source';

export interface Mismatch {
  /** Within the expectation. */
  readonly path: Path;
  readonly want: string;
  readonly got: string;
}

/** Empty if the run is as expected. */
export function judge(run: Run, expected: Expectation): Mismatch[] {
  return [...mismatches(run, expected)];
}

function* mismatches(run: Run, expected: Expectation): Generator<Mismatch> {
  const stops = [expected.stop ?? run.stop].flat();
  if (!stops.includes(run.stop)) yield { path: ['stop'], want: stops.join(say('judge.or')), got: run.stop };
  if (expected.prints) {
    const printed = Array.from(printsOf(run), ({ word }) => word);
    yield* checkWords(['prints'], expected.prints, printed);
  }

  const processes = processesOf(run);
  const strays = processes.filter(({ end }) => end !== expected.end);
  if (expected.end && (strays.length > 0 || processes.length === 0)) {
    const got = strays.map((process) => `P${process.pid} ${endOf(process)}`).join(', ') || say('judge.noProcess');
    yield { path: ['end'], want: expected.end, got };
  }
  yield* checkProcesses(run, processes, expected.processes ?? {});

  for (const key of ['disk0', 'disk1'] as const) {
    for (const [address, words] of Object.entries(expected[key] ?? {})) {
      const found = disksOf(run)[Number(key === 'disk1')].slice(Number(address), Number(address) + words.length);
      yield* checkWords([key, address], words, found, showDiskWord);
    }
  }
  if (expected.average) yield* checkTimes(['average'], expected.average, run.metrics.average);
}

function* checkProcesses(
  run: Run,
  processes: readonly ProcessReport[],
  expected: NonNullable<Expectation['processes']>,
): Generator<Mismatch> {
  if (Object.keys(expected).length === 0) return;
  const prints = printsByProcess(run);
  const { metrics } = run;
  for (const [name, wanted] of Object.entries(expected)) {
    const path = ['processes', name];
    const index = Number(name.slice(1)) - 1;
    const process: ProcessReport | undefined = processes[index];
    if (!process) {
      yield { path, want: say('judge.aProcess'), got: say('judge.noProcess') };
      continue;
    }
    if (wanted.prints) yield* checkWords([...path, 'prints'], wanted.prints, prints[index]);
    if (wanted.end && wanted.end !== process.end)
      yield { path: [...path, 'end'], want: wanted.end, got: endOf(process) };
    for (const [register, word] of Object.entries(wanted.registers ?? {})) {
      yield* checkWords([...path, 'registers', register], [word], [process.registers[Number(register.slice(1))]]);
    }
    yield* checkTimes(path, wanted, metrics.processes[index]);
  }
}

function* checkWords(
  path: Path,
  written: readonly Word[],
  got: readonly number[],
  show = showWord,
): Generator<Mismatch> {
  const want = written.map((word) => (typeof word === 'number' ? word | 0 : readWord(word)!));
  const differs = want.findIndex((word, at) => word !== got[at]);
  if (differs < 0 && want.length === got.length) return;
  const focus = differs < 0 ? want.length : differs;
  yield { path, want: showWords(want, { focus, show }), got: showWords(got, { focus, show }) };
}

function* checkTimes(path: Path, expected: { [Name in keyof Times]?: Time }, times: Times): Generator<Mismatch> {
  for (const name of TIMES) {
    const [wanted, time] = [expected[name], times[name]];
    if (wanted === undefined) continue;
    const { least = 0, most = Infinity } = typeof wanted === 'number' ? { least: wanted, most: wanted } : wanted;
    // An average is held against what `sopa run` shows, which has one decimal.
    const got = time === null ? null : Number(time.toFixed(1));
    if (got !== null && got >= least && got <= most) continue;
    yield { path: [...path, name], want: showRange(least, most), got: String(got ?? say('lab.notEnded')) };
  }
}

function showRange(least: number, most: number): string {
  if (least === most) return String(least);
  return most === Infinity ? say('judge.atLeast', { least }) : say('judge.between', { least, most });
}

function endOf({ end }: ProcessReport): string {
  return end ?? say('lab.notEnded');
}
