import { END_MARK, PARTITION_WORDS, SEMAPHORES } from '../../isa/word';
import { LARGEST_VALUE } from '../../kernel/semaphores';
import { End } from '../../trace/vocabulary';
import { DiskVersions } from './disks';
import { Local, Locals } from './locals';
import { Action } from './stage';
import type { Start } from './start';
import { Meter } from './tables';

// A state is an array of words: the value of each semaphore, these, and then two words for each process.
export const DISKS_AT = SEMAPHORES;
const INPUT_AT = DISKS_AT + 1;
const PROCESSES_AT = INPUT_AT + 1;

/** A process's second word. From `Queued` on it also holds the semaphore, and the place in its queue. */
enum Waiting {
  No,
  Input,
  Queued = SEMAPHORES,
}

/**
 * The machine with time left out: its states, and the step from one to the next. Processes are numbered from 0 here. A
 * process's first word is its local state, or the complement of its `End`; after a P it is already the next one.
 */
export class World {
  readonly meter = new Meter();
  readonly locals: Locals;
  readonly disks: DiskVersions;
  readonly count: number;
  readonly first: Int32Array;
  private readonly words = new Int32Array(PARTITION_WORDS + 2);

  constructor(
    readonly start: Start,
    forgets = false,
  ) {
    this.locals = new Locals(this.meter, forgets);
    this.disks = new DiskVersions(start.disks, this.meter);
    this.count = start.programs.length;
    this.first = new Int32Array(PROCESSES_AT + 2 * this.count);
    this.first.set([...start.semaphores, this.disks.first]);
    start.programs.forEach(({ disk, address }, process) => {
      this.first[PROCESSES_AT + 2 * process] =
        this.locals.start(process, start.disks[disk], address) ?? ~End.LoadFailed;
    });
  }

  pidOf(process: number): number {
    return this.start.setup.length + 1 + process;
  }

  processOf(pid: number): number {
    return pid - this.pidOf(0);
  }

  /** Negative once the process has ended. */
  localOf(state: Int32Array, process: number): number {
    return state[PROCESSES_AT + 2 * process];
  }

  endOf(state: Int32Array, process: number): End | undefined {
    return this.localOf(state, process) < 0 ? ~this.localOf(state, process) : undefined;
  }

  /** It has not ended, and waits for nothing. */
  isReady(state: Int32Array, process: number): boolean {
    return this.localOf(state, process) >= 0 && state[PROCESSES_AT + 2 * process + 1] === Waiting.No;
  }

  awaitsInput(state: Int32Array, process: number): boolean {
    return state[PROCESSES_AT + 2 * process + 1] === Waiting.Input;
  }

  /** The semaphore that a process waits for, or −1. */
  semaphoreOf(state: Int32Array, process: number): number {
    const waiting = state[PROCESSES_AT + 2 * process + 1];
    return waiting < Waiting.Queued ? -1 : waiting % SEMAPHORES;
  }

  waitersOf(state: Int32Array, semaphore: number): number[] {
    const waiters: number[] = [];
    for (let process = 0; process < this.count; process++)
      if (this.semaphoreOf(state, process) === semaphore) waiters.push(process);
    return waiters;
  }

  /** The word that a GET on the console would take. */
  inputOf(state: Int32Array): number | undefined {
    return this.start.input[state[INPUT_AT]];
  }

  /** The process with a PID, if it is alive; else −1. */
  victimOf(state: Int32Array, pid: number): number {
    const victim = this.processOf(pid);
    return victim >= 0 && victim < this.count && this.localOf(state, victim) >= 0 ? victim : -1;
  }

  /** What a ready process's first word will be after its step. */
  successorOf(state: Int32Array, process: number): number {
    const { locals, words } = this;
    const local = (words[0] = this.localOf(state, process));
    const first = locals.facts.get(local, Local.First);
    switch (locals.facts.get(local, Local.Action) as Action) {
      case Action.End:
        return ~first;
      case Action.Input:
        words[1] = this.inputOf(state) ?? 0;
        return this.inputOf(state) === undefined ? local : locals.answered(words, 2);
      case Action.Kill:
        words[1] = Number(this.victimOf(state, first) >= 0);
        return this.processOf(first) === process ? ~End.Killed : locals.answered(words, 2);
      case Action.Read: {
        const most = locals.facts.get(local, Local.Second);
        let count = 0;
        while (count < most)
          if ((words[count + 1] = this.disks.get(state[DISKS_AT], first + count++)) === END_MARK) break;
        return locals.answered(words, count + 1);
      }
      default:
        return locals.next(local);
    }
  }

  /** Changes `state` by one step of a ready process. */
  step(state: Int32Array, process: number): void {
    const { locals, words } = this;
    const at = PROCESSES_AT + 2 * process;
    const local = state[at];
    const first = locals.facts.get(local, Local.First);
    state[at] = this.successorOf(state, process);
    switch (locals.facts.get(local, Local.Action) as Action) {
      case Action.Input:
        if (this.inputOf(state) === undefined) state[at + 1] = Waiting.Input;
        else state[INPUT_AT]++;
        return;
      case Action.Kill:
        return this.kill(state, this.victimOf(state, first));
      case Action.Write:
        for (let index = locals.written(local, words) - 1; index >= 0; index--) {
          state[DISKS_AT] = this.disks.with(state[DISKS_AT], first + index, words[index]);
        }
        return;
      case Action.SemInit:
        while (this.leaveQueue(state, Waiting.Queued + first));
        state[first] = locals.facts.get(local, Local.Second);
        return;
      case Action.P:
        if (state[first] > 0) state[first]--;
        else state[at + 1] = Waiting.Queued + first + SEMAPHORES * this.waitersOf(state, first).length;
        return;
      case Action.V:
        if (!this.leaveQueue(state, Waiting.Queued + first)) state[first] = Math.min(LARGEST_VALUE, state[first] + 1);
    }
  }

  /** Moves a process past its next call as if that had no effect and could not block: to see what it would do later. */
  skip(state: Int32Array, process: number): void {
    state[PROCESSES_AT + 2 * process] = this.successorOf(state, process);
  }

  private kill(state: Int32Array, victim: number): void {
    if (victim < 0) return;
    const at = PROCESSES_AT + 2 * victim;
    if (state[at + 1] >= Waiting.Queued) this.leaveQueue(state, state[at + 1]);
    state[at] = ~End.Killed;
    state[at + 1] = Waiting.No;
  }

  /** Frees whoever has a place in a semaphore's queue, and moves up those behind. Returns false if nobody has. */
  private leaveQueue(state: Int32Array, place: number): boolean {
    let found = false;
    for (let at = PROCESSES_AT + 1; at < this.first.length; at += 2) {
      if (state[at] < place || (state[at] - place) % SEMAPHORES !== 0) continue;
      state[at] = state[at] === place ? Waiting.No : state[at] - SEMAPHORES;
      found = true;
    }
    return found;
  }
}
