// A search in words, for the terminal and for VS Code. It says what was covered, and no more.
import { say } from '../../messages/say';
import { figure } from '../../timeline/words';
import type { Workload } from '../../workload/workload';
import type { Fact } from '../findings';
import { accountOf, type Account, type Telling, type Tone } from './account';
import { MOST_OUTCOMES } from './bottoms';
import { MOST_INSTRUCTIONS } from './locals';
import { Names } from './names';
import { MOST_TABLE_BYTES } from './search';
import { startOf, type Start } from './start';
import { isBad, isFault, isLivelock, type Ending, type Gap, type Verification } from './verification';
import { World } from './world';

export interface Verdict {
  readonly headline: string;
  readonly tone: Tone;
  readonly coverage: string;
  /** Why not all was covered, and advice. */
  readonly remarks: readonly string[];
  /** Several processes print, so the order of their prints can tell outcomes apart. */
  readonly interleaves: boolean;
  /** The first few outcomes. */
  readonly accounts: readonly Account[];
  /** What holds in all of those, if there are several. */
  readonly common: readonly Fact[];
  /** Of those that have no account. */
  readonly rest?: string;
  readonly assumptions: readonly string[];
}

export interface Detail {
  /** As it was given to `verify`. */
  readonly order?: boolean;
  readonly mostOutcomes: number;
  readonly mostRows: number;
  /** What the user knows an option by. */
  readonly spell: (key: 'maxStates' | 'order') => string;
}

export async function verdictOn(verification: Verification, workload: Workload, detail: Detail): Promise<Verdict> {
  const { complete, gaps, lateInit, outcomes, states, printsIgnored } = verification;
  const start = await startOf(workload);
  const names = new Names(workload, start);
  const prints: Telling['prints'] = printsIgnored ? 'none' : detail.order ? 'all' : 'each';
  const telling = { world: new World(start), names, mostRows: detail.mostRows, prints };
  const accounts = outcomes.slice(0, detail.mostOutcomes).map((ending) => accountOf(ending, telling));
  const isCommon = (fact: Fact): boolean =>
    accounts.every(({ facts }) => facts.some(({ subject, text }) => subject === fact.subject && text === fact.text));
  const hasPrinters = ({ processes }: Ending): boolean =>
    processes.slice(start.setup.length).filter((each) => each.prints.length > 0).length > 1;
  const interleaves = !printsIgnored && outcomes.some(hasPrinters);
  const counts = { states: figure(states), count: figure(outcomes.length) };
  const isWrong = outcomes.some((ending) => isBad(ending) || isLivelock(ending));
  const isSure = complete && outcomes.length === 1 && accounts[0].tone === 'good';
  const raise = say('verify.gap.raise', { name: detail.spell('maxStates') });
  const untold = outcomes.length - accounts.length;
  return {
    headline: headlineOf(verification),
    tone: isWrong ? 'bad' : isSure ? 'good' : 'doubt',
    coverage: say(complete ? 'verify.covered' : 'verify.notCovered', counts),
    remarks: [
      ...gaps.map((gap) => explainGap(gap, names) + (gap.why === 'states' ? raise : '')),
      ...(lateInit ? [say('verify.lateInit', { ...lateInit, semaphore: names.semaphore(lateInit.semaphore) })] : []),
    ],
    interleaves,
    accounts,
    common: accounts.length > 1 ? accounts[0].facts.filter(isCommon) : [],
    rest: untold > 0 ? say('verify.rest', { count: figure(untold) }) : undefined,
    assumptions: assumptionsOf(start, prints, interleaves, detail),
  };
}

/** Why a search is incomplete, a sentence for each reason. */
export function explainGaps({ gaps }: Verification): string[] {
  return gaps.map((gap) => explainGap(gap));
}

function explainGap(gap: Gap, names?: Names): string {
  if (gap.why === 'states') return say('verify.gap.states', { most: figure(gap.most) });
  if (gap.why === 'memory') return say('verify.gap.memory', { megabytes: MOST_TABLE_BYTES / 2 ** 20 });
  if (gap.why === 'outcomes') return say('verify.gap.outcomes', { most: figure(MOST_OUTCOMES) });
  if (gap.why !== 'runaway') return say('verify.gap.cancelled');
  const line = names?.lineOf(gap.pid, gap.address)?.line;
  const where = line === undefined ? '' : say('verify.gap.near', { line });
  return say('verify.gap.runaway', { pid: gap.pid, most: figure(MOST_INSTRUCTIONS), where });
}

function headlineOf({ complete, outcomes }: Verification): string {
  const troubles = [
    ['deadlock', ({ deadlock }: Ending) => deadlock.length > 0],
    ['fault', ({ processes }: Ending) => processes.some(({ end }) => isFault(end))],
    ['livelock', isLivelock],
    ['loadFailed', ({ processes }: Ending) => processes.some(({ end }) => end === 'load-failed')],
  ] as const;
  const [name, has] = troubles.find(([, has]) => outcomes.some(has)) ?? [];
  if (name === 'loadFailed') return say('verify.verdict.loadFailed');
  if (name && has) return say(`verify.verdict.${name}.${complete && outcomes.every(has) ? 'always' : 'some'}`);
  if (!complete) return say('verify.verdict.incomplete');
  if (outcomes.some(({ stop }) => stop === 'input')) return say('verify.verdict.input');
  if (outcomes.length > 1) return say('verify.verdict.race', { count: figure(outcomes.length) });

  return say(outcomes[0].stop === 'endless' ? 'verify.verdict.endless' : 'verify.verdict.done');
}

function assumptionsOf(start: Start, prints: Telling['prints'], interleaves: boolean, { spell }: Detail): string[] {
  return [
    ...(start.setup.length > 0 ? [say('verify.assumed.setup')] : []),
    say(start.input.length > 0 ? 'verify.assumed.loadedAndTyped' : 'verify.assumed.loaded'),
    say('verify.assumed.steps'),
    say('verify.assumed.fair'),
    ...(prints === 'none' ? [say('verify.assumed.noPrints')] : []),
    ...(prints === 'each' && interleaves ? [say('verify.assumed.noOrder', { name: spell('order') })] : []),
  ];
}
