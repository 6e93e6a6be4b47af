// An outcome in words: the schedule, and the state that it leads to.
import { SEMAPHORES } from '../../isa/word';
import { say } from '../../messages/say';
import { times } from '../../state/region';
import { processName } from '../../timeline/words';
import { END_NAMES } from '../../trace/vocabulary';
import { endText } from '../../trace/wording';
import type { Fact } from '../findings';
import { showDiskWord, showWord, showWords } from '../words';
import { Local } from './locals';
import type { Names } from './names';
import { take } from './replay';
import { Action } from './stage';
import { play, type Played, type Story } from './story';
import { isBad, isFault, isLivelock, type Ending } from './verification';
import { waitsOf, type Waits } from './waits';
import type { World } from './world';

/** How many turns each looping process gets, to see which lines it goes round. */
const LOOP_TURNS = 100;
const MOST_PRINTS_IN_ORDER = 24;

export type Tone = 'bad' | 'doubt' | 'good';

export interface StateFact extends Fact {
  /** It says no more than `waits` does. */
  readonly isWait?: boolean;
}

export interface Account {
  readonly ending: Ending;
  /** `deadlock`, `livelock`, `finished`. */
  readonly label: string;
  readonly tone: Tone;
  readonly story: Story;
  /** What became of each process, and of the disks. */
  readonly facts: readonly StateFact[];
  /** The value of each semaphore that the schedule uses, and that is in no deadlock. */
  readonly semaphores: readonly Fact[];
  readonly waits: Waits;
}

export interface Telling {
  readonly world: World;
  readonly names: Names;
  readonly mostRows: number;
  /** Which prints tell outcomes apart. */
  readonly prints: 'none' | 'each' | 'all';
}

export function accountOf(ending: Ending, telling: Telling): Account {
  const { world, names, mostRows } = telling;
  const played = play(world, names, ending.schedule, mostRows);
  const used = new Set(played.steps.flatMap(({ action, first }) => (action >= Action.SemInit ? first : [])));
  const units = times(SEMAPHORES, (unit) => unit).filter(
    (unit) => used.has(unit) && !ending.deadlock.some(({ semaphore }) => semaphore === unit),
  );
  const isSilentLoop = ending.stop === 'endless' && !ending.loopers.some(({ prints }) => prints);
  const isPlain =
    ending.stop !== 'input' && !isSilentLoop && !ending.processes.some(({ end }) => end === 'load-failed');
  return {
    ending,
    label: labelOf(ending),
    tone: isBad(ending) || isLivelock(ending) ? 'bad' : isPlain ? 'good' : 'doubt',
    story: played.story,
    facts: [...processFacts(ending, played, telling), ...sharedFacts(ending, telling)],
    semaphores: units.map((unit) => ({ subject: names.semaphore(unit), text: String(played.state[unit]) })),
    waits: waitsOf(world, names, played, ending),
  };
}

function labelOf(ending: Ending): string {
  const { stop, deadlock, processes } = ending;
  const labels = [
    ...(deadlock.length > 0 ? [say(stop === 'endless' ? 'verify.label.someDeadlock' : 'lab.stop.deadlock')] : []),
    ...(processes.some(({ end }) => isFault(end)) ? [say('verify.label.fault')] : []),
    ...(isLivelock(ending) ? [say('verify.label.livelock')] : []),
    ...(stop === 'input' ? [say('lab.stop.input')] : []),
  ];
  return labels.join(', ') || say(stop === 'endless' ? 'verify.label.endless' : 'lab.stop.done');
}

function processFacts(ending: Ending, played: Played, { world, names, prints }: Telling): StateFact[] {
  const loops = loopsOf(ending, played, world, names);
  return ending.processes.flatMap(({ pid, end, prints: words }) => {
    const process = world.processOf(pid);
    if (process < 0) return [];
    const unit = world.semaphoreOf(played.state, process);
    const looper = ending.loopers.find((each) => each.pid === pid);
    let text = say('verify.step.awaitInput');
    if (end !== null) text = endText(END_NAMES.indexOf(end));
    else if (looper)
      text = say(`verify.loops.${looper.stuck ? 'stuck' : looper.prints ? 'printing' : 'silent'}`) + loops.get(pid);
    else if (unit >= 0) text = say('verify.step.wait', { semaphore: names.semaphore(unit) });
    const counts = prints !== 'none' && ending.stop !== 'endless' && words.length > 0;
    return {
      pid,
      subject: names.process(pid),
      isWait: !counts && ending.deadlock.some((wait) => wait.pid === pid),
      text: counts ? say('verify.printed', { words: showWords(words), text }) : text,
    };
  });
}

function sharedFacts({ stop, prints, diskChanges }: Ending, telling: Telling): Fact[] {
  if (stop === 'endless') return [];
  const disks = diskChanges.map(({ disk, address, words }) => ({
    subject: telling.names.diskWord(disk, address),
    text: say('verify.became', { words: showWords(words, { show: showDiskWord }) }),
  }));
  if (telling.prints !== 'all' || prints.length === 0) return disks;
  const shown = prints.slice(0, MOST_PRINTS_IN_ORDER).map(({ pid, word }) => `${processName(pid)} ${showWord(word)}`);
  return [
    ...disks,
    { subject: say('verify.console'), text: [...shown, ...(shown.length < prints.length ? ['…'] : [])].join(', ') },
  ];
}

/** By looping PID, the lines of its calls, as they follow its sentence. */
function loopsOf({ loopers }: Ending, played: Played, world: World, names: Names): Map<number, string> {
  const state = played.state.slice();
  const lines = new Map(loopers.map(({ pid }): [number, number[]] => [pid, []]));
  for (let turn = 0; turn < LOOP_TURNS; turn++) {
    for (const [pid, own] of lines) {
      if (!world.isReady(state, world.processOf(pid))) continue;
      const { local } = take(world, state, world.processOf(pid));
      const source = names.lineOf(pid, world.locals.facts.get(local, Local.Address));
      if (source) own.push(source.line);
    }
  }
  const textOf = (first: number, last: number): string =>
    first === last ? say('verify.loops.line', { first }) : say('verify.loops.lines', { first, last });
  return new Map(
    [...lines].map(([pid, own]) => [pid, own.length > 0 ? textOf(Math.min(...own), Math.max(...own)) : '']),
  );
}
