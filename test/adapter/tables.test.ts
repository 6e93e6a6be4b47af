import assert from 'node:assert/strict';
import { join } from 'node:path';
import { type Client, debug, debugToStop, stopAdapters } from '../support/adapter';
import { eventually, scratchFolder } from '../support/files';

const TABLE = ['job,arrival,burst', 'A,0,4', 'B,1.5,1', 'C,2,0.5 2 3'];
const KEYS = { file: 'jobs.csv', exec: undefined, speed: undefined, policy: 'srtf' };

async function where(client: Client) {
  return `${client.stops[0].description}: ${(await client.frames()).find(({ source }) => source)!.name}`;
}

function policyOf(...lines: string[]) {
  return join(scratchFolder({ 'mine.js': lines.join('\n') }), 'mine.js');
}

describe('a job table under the debugger', () => {
  afterEach(stopAdapters);

  it('comes to its answer, and steps from decision to decision both ways in its own units', async () => {
    const client = await debugToStop(TABLE, { ...KEYS, stopOnEntry: false });
    assert.deepEqual([client.stops[0].text, client.status.speed], ['Every job is complete at time 8.5.', 'max']);
    const seen = [await where(client)];
    while (client.status.tick > 0) seen.unshift(await client.go('stepBack').then(() => where(client)));
    assert.deepEqual(seen, [
      'Time 0: A · 4 left of its burst',
      'Time 1.5: B · 1 left of its burst',
      'Time 2: B · 0.5 left of its burst',
      'Time 2.5: C · 0.5 left of its burst',
      'Time 3: A · 2.5 left of its burst',
      'Time 5: A · 0.5 left of its burst',
      'Time 5.5: C · 3 left of its burst',
      'Time 8.5: C · complete',
    ]);
    for (const place of seen.slice(1)) assert.equal(await client.go('next').then(() => where(client)), place);
    assert.match(client.output, /\[1\.5\] B arrives\..*\n.*B has 1 left, A has 2\.5/);
    assert.doesNotMatch(client.output, /tick|P\d|dropped/);
  });

  it("shows the jobs by name, with the table's times, from a stop on entry", async () => {
    const client = await debugToStop(TABLE, KEYS);
    assert.deepEqual([client.status.tick, await client.line(), await client.type('c')], [0, 2, 'C · not arrived yet']);
    await client.go('sopa/stepEvent');
    await client.go('sopa/stepEvent');
    assert.equal((await client.ask('threads')).threads[0].name, 'CPU 0 · B');
    assert.deepEqual(await client.values('Queues'), { ready: 'A, C', disk0: 'empty' });
    assert.deepEqual(await client.values('Processes', 'P1'), {
      state: 'ready',
      arrival: '0',
      bursts: '4',
      remaining: '2.5',
      cpuTicks: '1.5',
      readyTicks: '0.5',
    });
    await client.ask('sopa/imageEdited', { path: client.path, text: TABLE.toSpliced(2, 0, 'N,1.5,1').join('\n') });
    assert.equal(await client.line(), 4);
    await assert.rejects(client.type('kill 1'), /table/);
    await assert.rejects(client.ask('sopa/saveDisks', { folder: client.folder }), /no disks/);
  });

  it('holds no CPU in a step, which would change the answer', async () => {
    const client = await debugToStop(['job,burst', 'A,3', 'B,3'], { ...KEYS, cpus: 2, breakpoints: [2] });
    assert.deepEqual([client.stops[0].reason, client.status.tick], ['breakpoint', 0]);
    await client.go('stepIn');
    assert.match((await client.go('continue')).text!, /complete at time 3\./);
  });

  it("takes a user's policy back, with what it remembers", async () => {
    const policy = policyOf(
      'export default { memory: { turns: 0 }, slice: () => 1, rank: (p) => p.memory.turns + p.random,',
      "  remember: (p, event) => (event === 'dispatched' ? { turns: p.memory.turns + 1 } : undefined) };",
    );
    const client = await debugToStop(['job,burst', 'A,3', 'B,3', 'C,3'], { ...KEYS, policy });
    const seen = [await where(client)];
    for (let step = 0; step < 8; step++) seen.push(await client.go('next').then(() => where(client)));
    for (const place of seen.slice(0, -1).reverse()) {
      await client.go('sopa/stepEvent', 0, { back: true });
      assert.equal(await where(client), place);
    }
  });

  for (const engine of ['inline', 'free']) {
    it(`ends cleanly at a policy's error, with its file and line, on the ${engine} engine`, async () => {
      const policy = policyOf('export default {', '  rank: (p) => (p.now > 2 ? p.no.such : 0),', '};');
      const client = await debug(TABLE, { ...KEYS, policy, engine });
      await eventually('the end', () => client.bodiesOf('terminated').length > 0);
      assert.match(client.output, /mine\.js:2:\d+: error: /);
      assert.deepEqual([client.status.activity, client.status.tick], ['ended', client.status.horizon]);
      await client.ask('disconnect');
      assert.deepEqual(await client.exited, [0, null]);
    });
  }
});
