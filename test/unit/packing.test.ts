import assert from 'node:assert/strict';
import fc from 'fast-check';
import { pack, recordsIn } from '../../src/debug/packing';
import { runInline } from '../../src/engine/run';
import { CPU_BOUND } from '../support/loads';
import { workloadOf } from '../support/machine';

describe('packed records', () => {
  it('come back as they were, whatever their words', () => {
    const survives = fc.property(fc.array(fc.int32Array({ minLength: 4, maxLength: 4 })), (records) => {
      const words = Int32Array.from(records.flatMap((record) => [...record]));
      assert.deepEqual(recordsIn({ records: pack(words).toString('base64'), packed: true }), words);
    });
    fc.assert(survives, { seed: 1, numRuns: 300 });
  });

  it("take little over a third of a run's room", () => {
    const { trace } = runInline(workloadOf(CPU_BOUND.lines, CPU_BOUND.exec), { ticks: 5_000 });
    const words = trace.words(0, trace.length);
    assert.ok(pack(words).length < 0.36 * words.byteLength);
  });
});
