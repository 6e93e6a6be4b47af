// A schedule in words, a row for each step.
import { TRAP } from '../../hardware/context';
import { Interrupt, interruptName } from '../../isa/interrupts';
import { END_MARK, PARTITION_WORDS } from '../../isa/word';
import { say } from '../../messages/say';
import { times } from '../../state/region';
import { processName } from '../../timeline/words';
import { End } from '../../trace/vocabulary';
import { endText } from '../../trace/wording';
import { showWord, showWords } from '../words';
import { Local } from './locals';
import type { Names, SourceLine } from './names';
import { take, type Step } from './replay';
import { Action } from './stage';
import { DISKS_AT, type World } from './world';

export interface Row {
  /** Its place in the schedule, from 1. */
  readonly step: number;
  readonly pid: number;
  readonly source?: SourceLine;
  readonly text: string;
  /** The process cannot go on after it. */
  readonly stops?: 'waits' | 'faults';
  /** The PIDs that are waiting once it has been taken. */
  readonly waiting: readonly number[];
}

export interface Story {
  readonly columns: readonly { readonly pid: number; readonly name: string }[];
  readonly rows: readonly Row[];
  /** In a long story, the steps that are left out in the middle: before which row, and a sentence that says so. */
  readonly cut?: { readonly row: number; readonly text: string };
  readonly notes: readonly string[];
}

/** A schedule that has been played. */
export interface Played {
  readonly steps: readonly Step[];
  readonly state: Int32Array;
  readonly story: Story;
}

export function play(world: World, names: Names, schedule: readonly number[], mostRows: number): Played {
  const state = world.first.slice();
  const before = state.slice();
  const head = Math.floor(mostRows / 4);
  const pids = times(world.count, (process) => world.pidOf(process));
  const rows: Row[] = [];
  let [lastCut, hidden] = [0, false];
  const steps = schedule.map((pid, index) => {
    before.set(state);
    const step = take(world, state, world.processOf(pid));
    const deed = deedOf(world, names, step, before, state);
    const source = names.lineOf(pid, world.locals.facts.get(step.local, Local.Address));
    const waiting = pids.filter((_, process) => world.localOf(state, process) >= 0 && !world.isReady(state, process));
    hidden ||= !deed;
    if (deed && rows.push({ step: index + 1, pid, source, waiting, ...deed }) > mostRows)
      lastCut = rows.splice(head, 1)[0].step;
    return step;
  });
  const columns = pids.map((pid) => ({ pid, name: names.program(pid) }));
  const cut =
    lastCut > 0 ? { row: head, text: say('verify.cut', { first: rows[head - 1].step + 1, last: lastCut }) } : undefined;
  return { steps, state, story: { columns, rows, cut, notes: hidden ? [say('verify.hidden')] : [] } };
}

/** Nothing for an OPEN or a CLOSE, which would bury the steps that matter. */
function deedOf(
  world: World,
  names: Names,
  step: Step,
  before: Int32Array,
  after: Int32Array,
): Pick<Row, 'text' | 'stops'> | undefined {
  const { process, local, action, first, second, freed } = step;
  const call = (): Interrupt => world.locals.registersAt(local)[TRAP];
  const waking = (text: string): string =>
    freed.length > 0
      ? say('verify.step.waking', { text, who: freed.map((other) => processName(world.pidOf(other))).join(', ') })
      : text;
  switch (action) {
    case Action.End:
      if (first === End.Exit) return { text: say('verify.step.exit') };
      return { text: say('verify.step.fault', { fault: endText(first) }), stops: 'faults' };
    case Action.Print:
      return { text: say('verify.step.print', { word: showWord(first) }) };
    case Action.Input: {
      const word = world.inputOf(before);
      if (word === undefined) return { text: say('verify.step.awaitInput'), stops: 'waits' };
      return { text: say('verify.step.input', { word: showWord(word) }) };
    }
    case Action.Kill:
      return {
        text: say(world.victimOf(before, first) < 0 ? 'verify.step.killNobody' : 'verify.step.kill', { pid: first }),
      };
    case Action.Read: {
      const there = [...times(second, (offset) => world.disks.get(before[DISKS_AT], first + offset)), END_MARK];
      const found = there.slice(0, there.indexOf(END_MARK));
      const place = names.word(second > 0 ? first : Math.max(0, first - 1));
      return {
        text:
          found.length > 0
            ? say('verify.step.read', { words: showWords(found), place })
            : say('verify.step.readEnd', { place }),
      };
    }
    case Action.Write: {
      const words = new Int32Array(PARTITION_WORDS + 1);
      const count = world.locals.written(local, words) - 1;
      if (count < 0) return { text: say('verify.step.writeNothing') };
      return {
        text: say('verify.step.write', { words: showWords([...words.subarray(0, count)]), place: names.word(first) }),
      };
    }
    case Action.SemInit:
      return { text: waking(say('verify.step.init', { semaphore: names.semaphore(first), value: second })) };
    case Action.P:
      if (world.isReady(after, process))
        return { text: say('verify.step.take', { semaphore: names.semaphore(first) }) };
      return { text: say('verify.step.wait', { semaphore: names.semaphore(first) }), stops: 'waits' };
    case Action.V:
      return { text: waking(say('verify.step.signal', { semaphore: names.semaphore(first) })) };
    default:
      if (call() === Interrupt.Open || call() === Interrupt.Close) return undefined;
      return { text: say('verify.step.notOpen', { call: interruptName(call()) }) };
  }
}
