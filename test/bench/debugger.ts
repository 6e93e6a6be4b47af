// How long the debugger keeps a user waiting, through the protocol, on the default engine.
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client, debug, debugToStop, stopAdapters } from '../support/adapter';
import { median, type Figure } from '../support/figures';
import { scratchFolder } from '../support/files';
import { MARK } from '../support/machine';

const COUNT = ['I N C 0', 'J P A 0', MARK];
const SIX = { exec: ['0 0', '1 0', '0 0', '1 0', '0 0', '1 0'] };

/** From sending a command to the `stopped` event. */
async function timeToStop(client: Client, command: string, args = {}): Promise<number> {
  const start = performance.now();
  const stopped = once(client, 'stopped').then(() => performance.now() - start);
  await client.go(command, 0, args);
  // The records are the timeline's, and keeping them all would slow this process down.
  client.events.forEach((event) => event.event === 'sopa/progress' && delete event.body.records);
  return stopped;
}

async function launchMs(): Promise<number> {
  const start = performance.now();
  await debugToStop(COUNT, { speed: undefined });
  const took = performance.now() - start;
  await stopAdapters();
  return took;
}

/** Each time in a new adapter, whose code is as cold as a user finds it. */
async function millionMs(): Promise<number> {
  const client = await debugToStop(COUNT, SIX);
  // It takes the records as the extension does, and never makes the adapter wait.
  await client.ask('sopa/received', { serial: 2 ** 30, packed: true });
  return timeToStop(client, 'sopa/goToTick', { tick: 1_000_000 }).finally(stopAdapters);
}

async function pauseMs(): Promise<number> {
  const client = await debug(['I N T 46', 'J P A 0', MARK], SIX);
  return median(9, async () => {
    await sleep(300);
    const took = await timeToStop(client, 'pause');
    await client.ask('continue', { threadId: 1 });
    return took;
  }).finally(stopAdapters);
}

/** The adapter's use of a core, its threads included, over two seconds in which it has nothing to do. */
async function idlePercent(settle: (client: Client) => Promise<unknown>, setup: object): Promise<number> {
  const meter = `if (require('node:worker_threads').isMainThread) setInterval(() => {
    const { user, system } = process.cpuUsage();
    console.error(user + system);
  }, 2000).unref();`;
  const client = new Client(COUNT, ['--require', join(scratchFolder({ 'meter.cjs': meter }), 'meter.cjs')]);
  await settle(await client.boot({ ...setup }));
  const readingMicroseconds = async () =>
    Number(
      String((await once(client.child.stderr, 'data'))[0])
        .trim()
        .split('\n')
        .at(-1),
    );
  const before = await readingMicroseconds();
  const used = (await readingMicroseconds()) - before;
  await stopAdapters();
  return used / 20_000;
}

export async function measure(): Promise<Figure[]> {
  const launch = await median(7, launchMs);
  const million = await median(5, millionMs);
  const client = await debugToStop(COUNT, SIX);
  const step = await median(201, () => timeToStop(client, 'stepIn'));
  // Just before a snapshot is the worst place: the whole stretch since the last one is replayed.
  await timeToStop(client, 'sopa/goToTick', { tick: 2 ** 20 - 1 });
  const stepBack = await median(21, () => timeToStop(client, 'stepBack'));
  await timeToStop(client, 'sopa/goToTick', { tick: 10_000_000 });
  const reverse = await timeToStop(client, 'reverseContinue');
  if (client.status.tick !== 0) throw new Error('The history does not reach the start.');
  await stopAdapters();

  return [
    {
      name: 'Starting the adapter to the first stop',
      shown: 'From launch to the first stop',
      value: launch,
      unit: 'ms',
      most: 500,
    },
    { name: 'Step Into', value: step, unit: 'ms', most: 10 },
    {
      name: 'Step Back, a million ticks in',
      shown: 'Step Back, a million ticks in',
      value: stepBack,
      unit: 'ms',
      most: 50,
    },
    { name: 'Pause, while six loops print at "max"', value: await pauseMs(), unit: 'ms', most: 200 },
    {
      name: 'Going to tick 1,000,000',
      shown: 'Going forward to tick 1,000,000',
      value: million / 1000,
      unit: 's',
      most: 0.3,
    },
    {
      name: 'Reverse Continue from tick 10,000,000 to the start',
      shown: 'Reverse Continue over ten million ticks',
      value: reverse / 1000,
      unit: 's',
      most: 1.5,
    },
    {
      name: 'CPU use while paused',
      value: await idlePercent((paused) => paused.stopped(), { stopOnEntry: true }),
      unit: '%',
      most: 1,
    },
    {
      name: 'CPU use while resting',
      value: await idlePercent((resting) => resting.rests(), { exec: [] }),
      unit: '%',
      most: 1,
    },
  ];
}
