import assert from 'node:assert/strict';
import { Debuggee } from '../../src/debug/debuggee';
import { readLaunch } from '../../src/debug/launch';
import { narrate, outsetOf, sentenceOf } from '../../src/debug/running/narration';
import { inLines } from '../../src/debug/running/output';
import { Sources } from '../../src/debug/sources/sources';
import { samples } from '../support/project';

/** What each of 400 steps of one tick says, on a machine whose trace has room for this many records. */
async function stepsWith(capacity: number): Promise<{ told: string[]; fullAt: number | null }> {
  const launch = readLaunch({ disks: ['copy.disk'], exec: ['0 0', '0 0'], engine: 'inline', cwd: samples });
  const debuggee = new Debuggee(launch, new Sources());
  Object.assign(debuggee.simulation.trace, { capacity });
  const told: string[] = [];
  while (debuggee.tick < 400) {
    const outset = outsetOf(debuggee);
    await debuggee.advance(debuggee.tick + 1);
    told.push(sentenceOf(narrate(debuggee, outset, true)));
  }
  return { told, fullAt: debuggee.simulation.trace.fullAt };
}

describe('a long remark in the Debug Console', () => {
  it('is broken between clauses, and loses nothing', () => {
    const lines = ['P1.mem[9] changed from 6 to 7.', 'P1 did it with W M 0 9, on line 2 of a.disk.', 'x'.repeat(70)];
    assert.equal(inLines(`Short. Stays.\n${lines.join(' ')}`), ['Short. Stays.', ...lines].join('\n'));
  });
});

describe('what a stop says that the kernel did', () => {
  it('is the same for a step whether or not the trace is full', async () => {
    const [whole, cut] = [await stepsWith(10_000), await stepsWith(20)];
    assert.ok(whole.fullAt === null && cut.fullAt !== null);
    assert.match(cut.told.slice(cut.fullAt + 1).join('\n'), /P1 called GET; P1 blocked on disk 0/);
    assert.deepEqual(cut.told, whole.told);
  });
});
