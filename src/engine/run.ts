import { MOST_TICKS, TICKS, type EngineName } from '../settings/settings';
import { metricsOf, type Metrics } from '../trace/metrics';
import { ProcessLog } from '../trace/processes';
import type { RecordedRun, RunInfo } from '../trace/run';
import type { Trace } from '../trace/trace';
import { Simulation } from './simulation';
import { standstillOf, type Standstill } from './standstill';
import { infoOf, type Workload } from '../workload/workload';

export type Stop = Standstill | 'tick-limit';

export interface RunOptions {
  readonly engine?: EngineName;
  /** The most to execute. A job table runs to its end. */
  readonly ticks?: number;
  readonly trace?: Trace;
}

/** A simulation that only goes forward, to its end: what `sopa run` and the laboratory make. */
export class Run implements RecordedRun {
  readonly simulation: Simulation;
  /** Whole even when the trace is full. */
  readonly log: ProcessLog;
  readonly tickLimit: number;
  private knownInfo?: RunInfo;

  constructor(workload: Workload, { engine, ticks = TICKS.default, trace }: RunOptions = {}) {
    this.log = new ProcessLog(workload.settings.cpus);
    this.tickLimit = workload.images[0].table ? MOST_TICKS : ticks;
    const onRecords = (words: Int32Array): void => this.log.add(words);
    this.simulation = new Simulation(workload, {
      concurrent: engine === 'free',
      trace,
      onRecords,
      tickLimit: this.tickLimit,
    });
  }

  get info(): RunInfo {
    return (this.knownInfo ??= infoOf(this.simulation.workload));
  }

  get trace(): Trace {
    return this.simulation.trace;
  }

  get ticks(): number {
    return this.simulation.tick;
  }

  /** A run stops after the first tick that leaves nothing able to happen, so it has at least one. */
  get finished(): boolean {
    return this.ticks >= this.tickLimit || (this.ticks > 0 && this.simulation.exhausted);
  }

  get stop(): Stop {
    return this.simulation.exhausted ? standstillOf(this.simulation.machine.kernel) : 'tick-limit';
  }

  get metrics(): Metrics {
    return metricsOf(this.log, this.ticks, this.info.table?.ticksPerUnit);
  }
}

export function runInline(workload: Workload, options: Pick<RunOptions, 'ticks' | 'trace'> = {}): Run {
  const run = new Run(workload, options);
  while (!run.finished) run.simulation.advanceInline(run.tickLimit);
  return run;
}
