// One workload under several policies or slices.
import type { Run } from '../engine/run';
import { quote, UserError } from '../messages/errors';
import { language, say } from '../messages/say';
import { POLICIES, readChoice, readNumber, SETTINGS, type PolicyName } from '../settings/settings';
import { timesOf, TIMES, type Metrics } from '../trace/metrics';
import { figure, percent, processName } from '../timeline/words';
import { MOST_RECORDS, Trace } from '../trace/trace';
import { End } from '../trace/vocabulary';
import { endText } from '../trace/wording';
import { checkStarted, Runner, varied, type Experiment, type Supervision } from './runner';

const MOST_VARIANTS = 30;

export interface Variant {
  readonly policy: PolicyName;
  readonly slice: number;
}

export interface ComparedRun extends Variant {
  readonly label: string;
  readonly run: Run;
  readonly metrics: Metrics;
}

/** One measure, across the runs. */
export interface Column {
  readonly title: string;
  readonly cells: readonly { readonly value: number | null; readonly text: string; readonly best: boolean }[];
}

/**
 * Every policy with every slice. Each is a value, a list, or a text such as `1, 5, 20`. With no policy named it takes
 * all of them for one slice, and the default for several. `spell` names a key in an error.
 */
export function readVariants(
  given: { readonly policy?: unknown; readonly slice?: unknown },
  spell: (key: string) => string = quote,
): Variant[] {
  const itemsOf = (value: unknown): unknown[] =>
    [value].flat().flatMap((item) => (typeof item === 'string' ? item.trim().split(/[\s,]+/) : [item]));
  const slices = new Set(itemsOf(given.slice).map((item) => readNumber(SETTINGS.slice, spell('slice'), item)));
  const named = itemsOf(given.policy ?? (slices.size > 1 ? SETTINGS.policy.default : POLICIES));
  const policies = new Set(named.map((item) => readChoice(SETTINGS.policy, spell('policy'), item)));
  const count = policies.size * slices.size;
  if (count < 1 || count > MOST_VARIANTS) throw new UserError(say('compare.tooMany', { count, most: MOST_VARIANTS }));
  return [...policies].flatMap((policy) => [...slices].map((slice) => ({ policy, slice })));
}

export async function compare(
  experiment: Experiment,
  variants: readonly Variant[],
  { signal, onProgress }: Supervision = {},
): Promise<ComparedRun[]> {
  const runner = new Runner(signal);
  const slicesDiffer = variants.some(({ slice }) => slice !== variants[0].slice);
  const runs: ComparedRun[] = [];
  for (const variant of variants) {
    // All the traces are kept, so they share the room of one. The metrics are whole even when a trace is full.
    const trace = new Trace(Math.floor(MOST_RECORDS / variants.length));
    const run = checkStarted(await runner.run(varied(experiment, variant), trace));
    const label = slicesDiffer ? say('compare.label', { ...variant }) : variant.policy;
    runs.push({ ...variant, label, run, metrics: run.metrics });
    onProgress?.(runs.length, variants.length);
  }
  return runs;
}

export function columnsOf(runs: readonly ComparedRun[]): Column[] {
  const ranked = isFair(runs);
  const column = (title: string, values: (number | null)[], show = figure, bestOf = Math.min): Column => {
    const best = bestOf(...values.flatMap((value) => value ?? []));
    const texts = values.map((value) => (value === null ? '-' : show(value)));
    const contested = ranked && new Set(texts).size > 1;
    const cells = values.map((value, at) => ({ value, text: texts[at], best: contested && texts[at] === show(best) }));
    return { title, cells };
  };
  const each = (measure: (compared: ComparedRun) => number | null): (number | null)[] => runs.map(measure);
  const mean = (shares: readonly number[]): number => shares.reduce((sum, share) => sum + share) / shares.length;
  const averages = TIMES.map((time) => each(({ metrics }) => metrics.average[time]));
  const switches = each(({ metrics }) => metrics.switches);
  const cpuUse = each(({ metrics }) => mean(metrics.cpuUse));
  const ticks = each(({ run }) => run.ticks);
  return [
    ...TIMES.map((time, at) => column(say(`compare.${time}`), averages[at], oneDecimal)),
    column(say('compare.switches'), switches),
    column(say('compare.cpuUse'), cpuUse, percent, Math.max),
    column(say('compare.ticks'), ticks),
  ];
}

/** What a reader must know to read the columns. */
export function remarksOn(runs: readonly ComparedRun[]): string[] {
  const stops = [...new Set(runs.map(({ run }) => run.stop))].flatMap((stop) => {
    const labels = runs.flatMap(({ label, run }) => (run.stop === stop ? label : []));
    const which = labels.length === runs.length ? '' : `: ${labels.join(' / ')}`;
    return stop === 'done' ? [] : say(`lab.stop.${stop}`) + which;
  });
  const processes = runs.flatMap(({ metrics }) => metrics.processes);
  const faults = processes.flatMap(({ pid, end }) =>
    end === null || end === End.Exit ? [] : `${processName(pid)}: ${endText(end)}`,
  );
  return [
    ...(stops.length > 0 ? [say('compare.unfinished', { stops: stops.join('; ') })] : []),
    ...(runs.filter(({ policy }) => policy === 'fcfs').length > 1 ? [say('compare.noSlice')] : []),
    ...(faults.length > 0 ? [say('compare.faults', { ends: [...new Set(faults)].join('; ') })] : []),
  ];
}

/** The comparison report, format 1. Its fields are a contract. */
export function comparisonReport(runs: readonly ComparedRun[]): object {
  return {
    format: 1,
    runs: runs.map(({ run, metrics }) => ({
      settings: run.info.settings,
      ticks: run.ticks,
      stop: run.stop,
      average: metrics.average,
      usage: { cpus: metrics.cpuUse, disks: metrics.diskUse, switches: metrics.switches },
      processes: metrics.processes.map((process) => ({ pid: process.pid, ...timesOf(process) })),
    })),
  };
}

/** Averages leave out the processes that did not end, which would flatter a policy that starves some. */
function isFair(runs: readonly ComparedRun[]): boolean {
  return runs.every(({ run }) => run.stop === 'done');
}

function oneDecimal(value: number): string {
  return value.toLocaleString(language(), { minimumFractionDigits: 1, maximumFractionDigits: 1 });
}
