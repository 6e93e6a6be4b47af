import { chance } from '../hardware/chance';
import { learnBurst, restOfBurst } from '../kernel/policies/bursts';
import { NO_SLICE, type Policy, type Timing } from '../kernel/policies/policy';
import type { Pcb } from '../kernel/process';
import { MOST_TICKS } from '../settings/settings';
import { times, type Region } from '../state/region';
import { ReadyCause, State } from '../trace/vocabulary';
import { EVENTS, type Memory, type PolicyEvent, type PolicyModule, type ProcessView } from '../workload/policy/module';
import { Questions } from '../workload/policy/questions';
import type { Blueprint } from './blueprint';

const NOTHING = Object.freeze({});
const LOTS = 2 ** 32;

/** A user's module as a policy. What it remembers is in the machine's state, so it crosses threads and goes back. */
export class OwnPolicy implements Policy {
  readonly preemptive: boolean;
  readonly rank?: (pcb: Pcb, timing: Timing) => number;
  private readonly questions: Questions;
  /** By slot: the tick in which the process could first run, and its memory. */
  private readonly arrivals: Int32Array;
  private readonly memories: readonly Float64Array[];
  private readonly names: readonly string[];
  private readonly ticksPerUnit: number;

  constructor(
    region: Region,
    module: PolicyModule,
    private readonly blueprint: Blueprint,
  ) {
    const { settings, table } = blueprint;
    this.questions = Questions.of(module);
    this.names = Object.keys(this.questions.memory);
    this.ticksPerUnit = table?.ticksPerUnit ?? 1;
    this.arrivals = region.words(settings.partitions);
    this.memories = times(settings.partitions, () => region.numbers(this.names.length));
    for (const { columns } of table?.jobs ?? []) Object.freeze(columns);
    if (this.questions.has('rank')) this.rank = (pcb, timing) => this.questions.rank(this.viewOf(pcb, timing));
    this.preemptive = this.questions.preemptive && this.rank !== undefined;
  }

  dispatch(pcb: Pcb, timing: Timing): number {
    const { questions } = this;
    const ticks = questions.has('slice') ? questions.slice(this.viewOf(pcb, timing), this.ticksPerUnit) : Infinity;
    this.tell(pcb, 'dispatched', timing);
    return ticks > MOST_TICKS ? NO_SLICE : ticks;
  }

  joined(pcb: Pcb, cause: ReadyCause, tick: number): void {
    if (cause === ReadyCause.Loaded) {
      this.arrivals[pcb.slot] = tick + 1;
      this.memories[pcb.slot].set(Object.values(this.questions.memory));
    }
    this.tell(pcb, EVENTS[cause], { tick, waited: 0, burst: pcb.cpuTicks - pcb.burstStart });
  }

  burstEnded(pcb: Pcb, burst: number): void {
    learnBurst(pcb, burst, this.blueprint.settings);
  }

  private tell(pcb: Pcb, event: PolicyEvent, timing: Timing): void {
    if (!this.questions.has('remember')) return;
    const changes = this.questions.remember(this.viewOf(pcb, timing), event);
    for (const [name, value] of Object.entries(changes)) this.memories[pcb.slot][this.names.indexOf(name)] = value;
  }

  private memoryOf({ slot }: Pcb): Memory {
    if (this.names.length === 0) return NOTHING;
    return Object.freeze(Object.fromEntries(this.names.map((name, at) => [name, this.memories[slot][at]])));
  }

  private viewOf(pcb: Pcb, { tick, waited, burst }: Timing): ProcessView {
    const { ticksPerUnit } = this;
    const { settings, table } = this.blueprint;
    const { pid } = pcb;
    const job = table?.jobs[pid - 1];
    return Object.freeze({
      pid,
      name: job?.name ?? `P${pid}`,
      priority: pcb.priority,
      arrival: this.arrivals[pcb.slot] / ticksPerUnit,
      cpuTicks: (pcb.burstStart + burst) / ticksPerUnit,
      waited: waited / ticksPerUnit,
      remaining: restOfBurst(pcb, burst, settings) / ticksPerUnit,
      running: pcb.state === State.Running,
      columns: job?.columns ?? NOTHING,
      memory: this.memoryOf(pcb),
      now: (tick + 1) / ticksPerUnit,
      quantum: settings.quantum,
      // The hardware's streams count up from 0, so each process has one of its own below them.
      random: (chance(settings.seed ?? 0, -pid, tick, LOTS) + 0.5) / LOTS,
    });
  }
}
