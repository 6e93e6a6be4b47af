import assert from 'node:assert/strict';
import { explainDeadlock } from '../../src/engine/standstill';
import { EXIT, filesAt, MARK, simulate, systemCall } from '../support/machine';

const initialise = (semaphore: number, value: number): string[] => systemCall(42, semaphore, value);
const p = (semaphore: number): string[] => systemCall(43, semaphore);
const v = (semaphore: number): string[] => systemCall(44, semaphore);
const PRINT = 'I N T 46';
const waiter = [...p(7), PRINT, EXIT, MARK];

describe('semaphores', () => {
  it('count: P blocks when it has taken all that SEMINIT and V gave', () => {
    const report = simulate([...initialise(3, 2), ...v(3), ...p(3), PRINT, 'J P A 5', MARK]);
    assert.deepEqual([report.prints.length, report.processes[0].registers.slice(0, 2)], [3, [3, 2]]);
  });

  it('free the oldest waiter on V, and do not count that V', () => {
    const lines = filesAt({ 0: waiter, 10: [...v(7), EXIT, MARK] });
    const report = simulate(lines, ['1 0', '0 0', '@50 0 10', '@100 0 0']);
    assert.deepEqual([report.prints.map(({ pid }) => pid), report.deadlock.map(({ pid }) => pid)], [[1], [2, 4]]);
  });

  it('free every waiter in order on SEMINIT, and then have the whole value', () => {
    const lines = filesAt({ 0: waiter, 10: [...initialise(7, 1), EXIT, MARK] });
    const report = simulate(lines, ['0 0', '0 0', '0 0', '0 10', '0 0', '0 0'], { cpus: 1 });
    assert.deepEqual([report.prints.map(({ pid }) => pid), report.deadlock.map(({ pid }) => pid)], [[1, 2, 3, 5], [6]]);
  });

  it('do not wrap to a negative value', () => {
    assert.equal(simulate([...initialise(0, 2 ** 31 - 1), ...v(0), ...p(0), EXIT, MARK]).stop, 'done');
  });
});

describe('a deadlock', () => {
  it('stops the run, and says who waits for what and who took it', () => {
    const crossing = (first: number, second: number): string[] => [...v(first), ...p(first), ...p(second), EXIT, MARK];
    const report = simulate(filesAt({ 0: crossing(0, 1), 10: crossing(1, 0), 20: waiter }), ['0 0', '1 10', '0 20']);
    assert.deepEqual([report.stop, report.ticks], ['deadlock', 63]);
    assert.deepEqual(explainDeadlock(report.deadlock), [
      'Deadlock: every live process is waiting.',
      'P1 waits for semaphore 1, which P2 took last.',
      'P2 waits for semaphore 0, which P1 took last.',
      'P3 waits for semaphore 7, which nobody has taken: it needs a V, or a SEMINIT above 0.',
    ]);
  });

  it('includes those that wait for its partitions', () => {
    const { stop, processes } = simulate(waiter, ['0 0', '0 0'], { partitions: 3 });
    assert.deepEqual([stop, ...processes.map(({ state }) => state)], ['deadlock', 'blocked', 'waiting-memory']);
  });

  it('is none while someone waits for the console, or a line is still to come', () => {
    const lines = filesAt({ 0: waiter, 10: [...systemCall(36, 0), EXIT, MARK] });
    const { stop, deadlock } = simulate(lines, ['0 0', '0 10']);
    assert.deepEqual([stop, deadlock], ['input', []]);
    assert.equal(simulate(lines, ['0 0', '@900 kill 1']).stop, 'done');
  });
});
