import assert from 'node:assert/strict';
import { flagOf, readSettings } from '../../src/settings/settings';

describe('settings', () => {
  it('have the defaults of the machine', () => {
    const defaults = { cpus: 2, partitions: 8, timerPeriod: 2, slice: 5, diskLatency: 30, policy: 'rr', seed: null };
    assert.deepEqual(readSettings(), defaults);
  });

  it('take numbers and digits', () => {
    assert.deepEqual(readSettings({ cpus: '8', seed: 0 }), { ...readSettings(), cpus: 8, seed: 0 });
  });

  for (const value of [0, 1001, 1.5, '1e2', '', '-1', true, [3]]) {
    it(`refuse ${JSON.stringify(value)}, naming the flag and its range`, () => {
      assert.throws(() => readSettings({ timerPeriod: value }, flagOf), /--timer-period .* from 1 to 1000, not /);
    });
  }

  it('list the choices', () => {
    assert.throws(() => readSettings({ policy: 'lifo' }), /"policy" must be one of fcfs, sjf, .*, mlfq, or a .js file/);
  });
});
