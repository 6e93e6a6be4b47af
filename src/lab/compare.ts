// One workload under several policies or slices.
import type { Run } from '../engine/run';
import { plain } from '../messages/errors';
import { basename } from '../messages/paths';
import { language, say } from '../messages/say';
import { needsQuantum } from '../settings/settings';
import { jobsOf } from '../trace/jobs';
import { timesOf, TIMES, type Metrics } from '../trace/metrics';
import { figure, percent, processName } from '../timeline/words';
import { MOST_RECORDS, Trace } from '../trace/trace';
import { End } from '../trace/vocabulary';
import { endText } from '../trace/wording';
import type { ReadOptions } from '../workload/read';
import { checkNames, checkStarted, Runner, varied, type Experiment, type Supervision } from './runner';
import { USUAL_QUANTUM, type Variant } from './variants';

export interface ComparedRun extends Variant {
  readonly variant: Variant;
  readonly label: string;
  readonly run: Run;
  readonly metrics: Metrics;
}

/** One measure, across the runs. */
export interface Column {
  readonly title: string;
  readonly cells: readonly { readonly value: number | null; readonly text: string; readonly best: boolean }[];
}

export async function compare(
  experiment: Experiment,
  variants: readonly Variant[],
  { signal, onProgress, ...options }: Supervision & ReadOptions = {},
): Promise<ComparedRun[]> {
  checkNames(experiment.workload);
  const runner = new Runner(signal);
  // A variant that cannot run is told before any does.
  const experiments = variants.map((variant) => varied(experiment, variant, options));
  const runs: ComparedRun[] = [];
  for (const [at, variant] of variants.entries()) {
    // All the traces are kept, so they share the room of one. The metrics are whole even when a trace is full.
    const trace = new Trace(Math.floor(MOST_RECORDS / variants.length));
    const run = checkStarted(await runner.run(experiments[at], trace));
    runs.push({ ...variant, variant, label: labelOf(variant, variants), run, metrics: run.metrics });
    onProgress?.(runs.length, variants.length);
  }
  return runs;
}

/** It names what sets a variant apart from the others. */
function labelOf({ policy: path, slice, quantum }: Variant, all: readonly Variant[]): string {
  const hasNamesake = all.some((other) => other.policy !== path && basename(other.policy) === basename(path));
  const policy = plain(hasNamesake ? path : basename(path));
  const varies = (key: 'slice' | 'quantum'): boolean => new Set(all.flatMap((other) => other[key] ?? [])).size > 1;
  if (quantum !== undefined && varies('quantum')) return say('compare.quantumLabel', { policy, quantum });
  return slice !== undefined && varies('slice') ? say('compare.label', { policy, slice }) : policy;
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
  const { table } = runs[0].run.info;
  const length = each(({ run }) => run.ticks / (run.info.table?.ticksPerUnit ?? 1));
  return [
    ...TIMES.map((time, at) => column(say(`compare.${time}`), averages[at], decimals(table ? 2 : 1))),
    column(say('compare.switches'), switches),
    column(say('compare.cpuUse'), cpuUse, percent, Math.max),
    table ? column(say('compare.end'), length, decimals(0, 2)) : column(say('compare.ticks'), length),
  ];
}

/** The columns' units, and what `sign` means. */
export function keyOf(runs: readonly ComparedRun[], sign: string): string {
  return say(runs[0].run.info.table ? 'compare.tableKey' : 'compare.key', { sign });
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
  const sliced = runs.filter(({ run, policy }) => run.info.table && needsQuantum(policy));
  const usesUsual = sliced.length > 0 && sliced.every(({ quantum }) => quantum === USUAL_QUANTUM);
  const quantumNote = { policies: sliced.map(({ label }) => label).join(', '), quantum: USUAL_QUANTUM };
  return [
    ...(usesUsual ? [say('compare.usualQuantum', quantumNote)] : []),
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
      processes: metrics.processes.map((process) => ({
        pid: process.pid,
        ...timesOf(process, run.info.table?.ticksPerUnit),
      })),
      ...(run.info.table && { jobs: jobsOf(run) }),
    })),
  };
}

/** Averages leave out the processes that did not end, which would flatter a policy that starves some. */
function isFair(runs: readonly ComparedRun[]): boolean {
  return runs.every(({ run }) => run.stop === 'done');
}

function decimals(least: number, most = least): (value: number) => string {
  return (value) => value.toLocaleString(language(), { minimumFractionDigits: least, maximumFractionDigits: most });
}
