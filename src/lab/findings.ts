// An exploration in words, for the terminal and for VS Code.
import { explainDeadlock } from '../engine/standstill';
import { say } from '../messages/say';
import { processTitle, type RunInfo } from '../trace/run';
import { figure } from '../timeline/words';
import { END_NAMES } from '../trace/vocabulary';
import { endText } from '../trace/wording';
import type { Exploration, Group } from './explore';
import type { Outcome, ProcessOutcome } from './outcome';
import { showDiskWord, showWords } from './words';

const MOST_DESCRIBED = 10;

export interface Fact {
  readonly subject: string;
  readonly text: string;
  /** Set if it is about a process. */
  readonly pid?: number;
}

export interface Finding {
  readonly group: Group;
  readonly title: string;
  /** Of the seeds, from 0 to 1 and in words. */
  readonly fraction: number;
  readonly share: string;
  readonly stop: string;
  /** Those that set it apart from some other outcome. */
  readonly facts: readonly Fact[];
  /** Who waits for what, in a deadlock. */
  readonly waits: readonly string[];
}

export interface Findings {
  readonly headline: string;
  readonly outcomes: readonly Finding[];
  /** What holds in all of several outcomes. */
  readonly common: readonly Fact[];
  readonly remarks: readonly string[];
}

export function findingsOf(exploration: Exploration, info: RunInfo): Findings {
  const { outcomes, seeds, settings, ungrouped } = exploration;
  const facts = outcomes.map((outcome) => factsOf(outcome, info));
  const holdsIn = (list: readonly Fact[], fact: Fact): boolean =>
    list.some(({ subject, text }) => subject === fact.subject && text === fact.text);
  const common = facts.length > 1 ? facts[0].filter((fact) => facts.every((list) => holdsIn(list, fact))) : [];
  const range = { first: settings.seed!, last: (settings.seed! + seeds - 1) >>> 0 };
  return {
    headline:
      outcomes.length === 1
        ? say('explore.one', range)
        : say('explore.many', { ...range, count: figure(outcomes.length) + (ungrouped > 0 ? '+' : '') }),
    outcomes: outcomes.slice(0, MOST_DESCRIBED).map((group, index) => ({
      group,
      title: say('explore.outcome', { number: index + 1 }),
      fraction: group.count / seeds,
      share: say('explore.share', { count: figure(group.count), seeds: figure(seeds), share: shareOf(group, seeds) }),
      stop: say(`lab.stop.${group.stop}`),
      facts: facts[index].filter((fact) => !holdsIn(common, fact)),
      waits: explainDeadlock(group.deadlock, info.semaphores).slice(1),
    })),
    common,
    remarks: remarksOn(exploration),
  };
}

function remarksOn({ outcomes, ungrouped }: Exploration): string[] {
  const rest = outcomes.slice(MOST_DESCRIBED).reduce((sum, { count }) => sum + count, ungrouped);
  const cut = outcomes.some(({ stop }) => stop === 'tick-limit');
  return [...(rest > 0 ? [say('explore.rest', { count: figure(rest) })] : []), ...(cut ? [say('explore.cut')] : [])];
}

/** A rare outcome is what an exploration looks for, so rounding must not hide it. */
function shareOf({ count }: Group, seeds: number): string {
  const percent = (100 * count) / seeds;
  if (percent < 0.1) return `<${figure(0.1)}%`;
  return percent > 99.9 && count < seeds ? `>${figure(99.9)}%` : `${figure(percent)}%`;
}

function factsOf({ processes, diskChanges }: Outcome, info: RunInfo): Fact[] {
  const disks = diskChanges.map(({ disk, address, words }) => ({
    subject: `disk${disk}[${address}]`,
    text: say('explore.became', { words: showWords(words, { show: showDiskWord }) }),
  }));
  return [...processes.map((process) => processFact(process, info)), ...disks];
}

function processFact(process: ProcessOutcome, info: RunInfo): Fact {
  const { pid, end, prints, printCount } = process;
  const ending = end === null ? say('lab.notEnded') : endText(END_NAMES.indexOf(end));
  const words = showWords(prints, { count: printCount });
  const text = printCount > 0 ? say('explore.printed', { words, ending }) : say('explore.silent', { ending });
  return { pid, subject: processTitle(info, process), text };
}
