// Real runs for the timeline's tests.
import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readLaunch } from '../../src/debug/launch';
import { runInline, type Run } from '../../src/engine/run';
import type { Interrupt } from '../../src/isa/interrupts';
import { ALL_POLICIES, POLICIES, type Settings } from '../../src/settings/settings';
import type { Lane } from '../../src/timeline/run-index';
import type { Target } from '../../src/timeline/scene';
import type { Given } from '../../src/workload/read';
import { MARK, workloadOf } from './machine';
import { samples } from './project';
import { tableOf } from './tables';

/** The round-robin sample as its launch configuration runs it: P1 in ticks 2–6, P2 6–9, P3 9–12, P1 again until 32. */
export function textbookRun(): Run {
  const text = readFileSync(join(samples, '.vscode', 'launch.json'), 'utf8');
  const { configurations } = parse(text) as { configurations: { name: string }[] };
  const configuration = configurations.find(({ name }) => name === 'Round-robin from the textbook');
  return runInline(readLaunch({ ...configuration, cwd: samples }).workload);
}

/** Programs that between them reach every state, call and end, by name. */
const PROGRAMS = {
  Spinner: ['J P A 0'],
  Counter: ['L C 0 9', 'D E C 0', 'C P 0 0', 'J P Z 5', 'J P A 1', 'I N T 46', 'I N T 32'],
  Reader: ['L C 0 0', 'L C 1 0', 'L C 2 0', 'I N T 34', 'L C 0 1', 'I N T 36', 'I N T 46', 'I N T 32'],
  Writer: ['L C 0 1', 'L C 1 1', 'L C 2 200', 'I N T 34', 'L C 0 3', 'I N T 37', 'I N T 32'],
  Taker: ['L C 0 2', 'I N T 43', 'I N T 32'],
  Giver: ['L C 0 2', 'I N T 44', 'I N T 32'],
  Asker: ['L C 0 0', 'I N T 36', 'I N T 32'],
  Killer: ['L C 0 1', 'I N T 33', 'I N T 32'],
  Trespasser: ['L M 0 200', 'I N T 32'],
  Nonsense: ['I N C 0', 'X Y Z W'],
};
export type ProgramName = keyof typeof PROGRAMS;
export const PROGRAM_NAMES = Object.keys(PROGRAMS) as ProgramName[];
export const PROGRAMS_IMAGE = PROGRAM_NAMES.flatMap((name) => [`// ${name}`, ...PROGRAMS[name], MARK, '']);

/** The console line that starts a program. */
export function start(name: ProgramName, disk = 0): string {
  const earlier = PROGRAM_NAMES.slice(0, PROGRAM_NAMES.indexOf(name));
  return `${disk} ${earlier.reduce((address, other) => address + PROGRAMS[other].length + 1, 0)}`;
}

export function programsRun(exec: string[], settings: Partial<Settings> = {}, ticks = 2_000): Run {
  return runInline(workloadOf(PROGRAMS_IMAGE, exec, settings), { ticks });
}

/** A job table, its rows joined by slashes, run to its end. */
export function tableRun(rows: string, given: Given = {}): Run {
  return runInline(tableOf(rows.split(' / '), given));
}

/** The arguments of `tableRun`, for property tests. Small numbers make many ties. */
export const anyTablePlan = fc.tuple(
  fc
    .array(
      fc.tuple(fc.nat(8), fc.constantFrom('1', '2', '2', '3', '7', '0.5', '2 3 1', '1 1 2 4 2', '40'), fc.nat(2)),
      {
        minLength: 1,
        maxLength: 7,
      },
    )
    .map((jobs) => ['job,arrival,burst,priority', ...jobs.map((job, at) => `${'ABCDEFG'[at]},${job}`)].join(' / ')),
  fc.record({
    policy: fc.constantFrom(...ALL_POLICIES),
    quantum: fc.constantFrom(1, 2, 4),
    cpus: fc.constantFrom(1, 1, 2, 3),
    urgent: fc.constantFrom('low', 'high'),
    requeue: fc.constantFrom('last', 'first'),
    io: fc.constantFrom('disk', 'parallel'),
  }),
);

const anyLine = fc.oneof(
  { weight: 8, arbitrary: fc.tuple(fc.constantFrom(...PROGRAM_NAMES), fc.nat(1)).map((pair) => start(...pair)) },
  { weight: 1, arbitrary: fc.constantFrom('kill 2', 'kill 5', 'input 7', '0 900', 'nonsense') },
);

/** The arguments of `programsRun`, for property tests. */
export const anyRunPlan = fc.tuple(
  fc.array(
    fc.tuple(fc.nat(200), anyLine).map(([tick, line]) => `@${tick} ${line}`),
    { minLength: 1, maxLength: 36, size: 'max' },
  ),
  fc.record({
    cpus: fc.integer({ min: 1, max: 3 }),
    partitions: fc.integer({ min: 3, max: 9 }),
    timerPeriod: fc.integer({ min: 1, max: 3 }),
    slice: fc.integer({ min: 1, max: 6 }),
    diskLatency: fc.integer({ min: 1, max: 20 }),
    policy: fc.constantFrom(...POLICIES),
    seed: fc.option(fc.nat(1000)),
  }),
  fc.constantFrom(60, 400, 1_500),
);

/** Accepts the bar of a lane that holds a tick. */
export function barAt(type: Lane['type'], number: number, tick: number): (target: Target) => boolean {
  return (target) =>
    target.type === 'span' &&
    target.lane.type === type &&
    target.lane.number === number &&
    target.from <= tick &&
    tick < target.to;
}

/** Accepts the mark of the kernel's entry for an interrupt. */
export function markOf({ trace }: Run, interrupt: Interrupt): (target: Target) => boolean {
  return (target) => target.type === 'mark' && target.lane.type === 'cpu' && trace.detail(target.record) === interrupt;
}
