import assert from 'node:assert/strict';
import { type Client, debug, debugToStop, stopAdapters } from '../support/adapter';
import { eventually } from '../support/files';

const CROSSED = `const A = 0
const B = 1
program setup
  SEMINIT A, 1
  SEMINIT B, 1
  EXIT
program left
  INC R5
  P A
  P B
  EXIT
program right
  P B
  P A
  EXIT`.split('\n');
const KEYS = { file: 'crossed.sopa', exec: [], all: true, engine: 'inline' };

async function where(client: Client) {
  const { line } = (await client.frames()).find(({ source }) => source)!;
  return `${client.stops[0].description}, line ${line}`;
}

describe('a run with a setup or a schedule', () => {
  afterEach(stopAdapters);

  it('stops on entry after the setup, and at a breakpoint in it', async () => {
    const client = await debugToStop(CROSSED, KEYS);
    assert.deepEqual([await client.number('pid'), await client.line(), await client.type('sem[B]')], [2, 8, '1']);
    await client.breakAt(5);
    await client.go('reverseContinue');
    assert.deepEqual([await client.number('pid'), await client.line()], [1, 5]);
  });

  it('goes from step to step, both ways, and says which it is', async () => {
    const client = await debugToStop(CROSSED, { ...KEYS, schedule: [2, 3, 2, 3], engine: 'lockstep' });
    const seen = [await where(client)];
    const step = (back: boolean) => client.go('sopa/stepEvent', 0, { back });
    assert.match((await step(false)).text!, /^P2 called P on semaphore 0 \(A\)\. Step 2 of 4: the turn of P3 right\.$/);
    assert.deepEqual(client.bodiesOf('sopa/progress').at(-1).overview.schedule, { step: 2, steps: 4 });
    seen.push(await where(client));
    for (const back of [false, false, false, true, true, true, true])
      seen.push(await step(back).then(() => where(client)));
    const steps = ['Step 1 of 4, line 8', 'Step 2 of 4, line 13', 'Step 3 of 4, line 10', 'Step 4 of 4, line 14'];
    assert.deepEqual(seen, [...steps, 'Deadlock, line 10', ...steps.toReversed()]);
  });

  it('shows every turn to Step Over and to Step Back, and says when the schedule is over', async () => {
    const client = await debugToStop(CROSSED, { ...KEYS, schedule: '2 3 2' });
    const lines: number[] = [];
    for (let count = 0; count < 3; count++) lines.push(await client.go('next').then(() => client.line()));
    assert.match((await client.go('sopa/stepEvent')).text!, /last step of the schedule/);
    assert.match((await client.go('sopa/stepEvent')).text!, /no more steps/);
    // A jump, so that there is no step to undo.
    const tick = await client.number('tick');
    const fresh = await debugToStop(CROSSED, { ...KEYS, schedule: '2 3 2' });
    await fresh.go('sopa/goToTick', 0, { tick });
    for (let count = 0; count < 4; count++) lines.push(await fresh.go('stepBack').then(() => fresh.line()));
    assert.deepEqual(lines, [9, 13, 10, 10, 13, 9, 8]);
  });

  it('ends, and names the place in the list, when a process cannot take its turn', async () => {
    const client = await debug(CROSSED, { ...KEYS, schedule: [2, 3, 2, 2] });
    await eventually('the end', () => client.bodiesOf('terminated').length > 0);
    assert.match(client.bodiesOf('output').at(-1).output, /4.*P2.*semaphore 1/);
    await assert.rejects((await debugToStop(CROSSED, KEYS)).ask('sopa/stepEvent'), /neither a schedule nor/);
  });
});
