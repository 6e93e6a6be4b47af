import assert from 'node:assert/strict';
import { type Client, debugToStop, stopAdapters } from '../support/adapter';
import { MARK } from '../support/machine';
import { BOTH, COUNT, HELLO, READER } from './programs';

async function watch(client: Client, dataId: string, more = {}) {
  return (await client.ask('setDataBreakpoints', { breakpoints: [{ dataId, ...more }] })).breakpoints[0];
}

describe('watchpoints', () => {
  afterEach(stopAdapters);

  it("follow one process's register through its context switches", async () => {
    const client = await debugToStop(COUNT, { exec: [...BOTH, '0 0'], diskLatency: 1, slice: 1 });
    const info = await client.ask('dataBreakpointInfo', {
      variablesReference: await client.reference('Registers'),
      name: 'R0',
    });
    assert.deepEqual([info.dataId, info.canPersist], ['P1.R0', true]);
    const { id } = await watch(client, info.dataId);
    for (let count = 0; count < 12; count++) {
      const { reason, text, hitBreakpointIds } = await client.go('continue');
      assert.deepEqual([reason, hitBreakpointIds], ['data breakpoint', [id]]);
      assert.match(text!, new RegExp(`^P1.R0 changed from ${count} to ${count + 1}\\.`));
    }
  });

  it('see the kernel write a saved register', async () => {
    const client = await debugToStop(READER, { breakpoints: [5] });
    await watch(client, 'P1.R0');
    assert.match((await client.go('continue')).text!, /from 1 to 77\. It was done for P1 by its I N T 36, on line 5 /);
  });

  it('see a store, and take a condition on the process that owns the word', async () => {
    const client = await debugToStop(['I N C 0', 'W M 0 9', 'J P A 0', MARK], { cpus: 1, exec: BOTH, slice: 1 });
    const { dataId } = await client.ask('dataBreakpointInfo', { name: 'mem[4 + 5]' });
    await watch(client, dataId, { condition: 'R0 >= 7' });
    assert.match((await client.go('continue')).text!, /P1.mem\[9\] changed from 6 to 7/);
  });

  it('name the word that wrote, in both directions, also when it jumps or its process is preempted', async () => {
    const lines = ['I N C 0', 'W R M 0', '0 0 0 127', 'C A L L', '0 0 0 6', 'J P A 0', 'R E T C', MARK];
    const client = await debugToStop(lines, { cpus: 1, exec: BOTH, slice: 1 });
    await watch(client, 'P1.mem[127]');
    const writers: string[] = [];
    for (const command of [...Array(6).fill('continue'), ...Array(5).fill('reverseContinue')]) {
      writers.push(
        /P1 did it with (.*), on line (\d) of lição/
          .exec((await client.go(command)).text!)!
          .slice(1)
          .join('@'),
      );
    }
    assert.deepEqual(
      writers,
      Array.from({ length: 11 }, (_, turn) => (turn % 2 ? 'C A L L@4' : 'W R M 0@2')),
    );
  });

  it('see DMA into memory and onto a disk', async () => {
    const open = (mode: number, address: number) => [
      `L C 0 ${mode}`,
      'L C 1 1',
      `L C 2 ${address}`,
      'I N T 34',
      'L C 1 50',
      'L C 2 2',
    ];
    const client = await debugToStop([
      ...open(0, 16),
      'I N T 38',
      ...open(1, 200),
      'I N T 39',
      'I N T 32',
      MARK,
      '0 0 0 8',
      '0 0 0 9',
      MARK,
    ]);
    await watch(client, 'P1.mem[51]');
    assert.match((await client.go('continue')).text!, /from 0 to 9\. It was done for P1 by its I N T 38, on line 7 /);
    const { dataId } = await client.ask('dataBreakpointInfo', {
      variablesReference: await client.reference('Disks', 'disk1'),
      name: '[200]',
    });
    await watch(client, dataId);
    assert.match(
      (await client.go('continue')).text!,
      /disk1\[200\] changed from 0 to 8\. .* P1 by its I N T 39, on line 14 /,
    );
  });

  it('work when set before their process exists, as in the next run', async () => {
    const client = await debugToStop(HELLO, {
      exec: ['0 0', '@90 0 0'],
      configure: (client) => watch(client, 'P2.R0'),
    });
    assert.deepEqual([await client.number('pid'), await client.line()], [2, 2]);
  });

  it("are not set off by the user's own edit, nor by going back", async () => {
    const client = await debugToStop(COUNT);
    await watch(client, 'P1.R5');
    await client.type('R5 = 4');
    assert.equal((await client.go('stepIn')).reason, 'step');
    await client.go('sopa/goToTick', 0, { tick: 5 });
    assert.equal((await client.go('stepIn')).reason, 'step');
  });

  it('refuse what is no word, and reads', async () => {
    const client = await debugToStop(HELLO);
    assert.equal((await client.ask('dataBreakpointInfo', { name: 'R0 + 1' })).dataId, null);
    assert.equal(
      (await client.ask('dataBreakpointInfo', { name: 'R0', frameId: (await client.frames(1))[0].id })).dataId,
      null,
    );
    assert.equal((await watch(client, 'tick')).verified, false);
    assert.equal((await watch(client, 'P1.R0', { accessType: 'read' })).verified, false);
  });
});
