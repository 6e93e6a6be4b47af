// Compare Policies and Explore Seeds.
import * as vscode from 'vscode';
import { infoOf } from '../../workload/workload';
import { InputError } from '../../workload/inputs';
import { compare, type Variant } from '../../lab/compare';
import { explore } from '../../lab/explore';
import { findingsOf } from '../../lab/findings';
import { Runner, varied, type Experiment, type Supervision } from '../../lab/runner';
import { SEEDS } from '../../lab/seeds';
import { say } from '../../messages/say';
import { readNumber, type Settings } from '../../settings/settings';
import { stackedSvg } from '../../timeline/export/svg';
import type { RecordedRun } from '../../trace/run';
import { reportErrors } from '../debugging/images';
import { command, warn } from '../notify';
import { supervised } from '../progress';
import { showResults } from '../results';
import { askForFile, save } from '../timeline/exports';
import { chooseSubject, experimentOn, setting, type Subject } from './choosing';
import { debugRun } from './launching';
import { comparisonPage, explorationPage, FOR_PAGE } from './pages';
import { chooseVariants } from './variants';

const MOST_DRAWN = 4;

/** What an experiment gives its page. */
interface Study {
  readonly page: 'comparison' | 'exploration';
  readonly data: object;
  /** The figure, for a report. */
  readonly svg: string;
  /** The name and the settings of the run that a Debug button is for. */
  runOf(number: number): [label: string, settings: Partial<Settings>];
}

type Method = (experiment: Experiment, supervision: Supervision) => Promise<Study>;

export function registerExperiments(): vscode.Disposable {
  return vscode.Disposable.from(
    command('sopa.compare', reportingImages(comparePolicies)),
    command('sopa.explore', reportingImages(exploreSeeds)),
  );
}

async function comparePolicies(given: unknown, wanted: unknown): Promise<void> {
  const subject = await chooseSubject(given, say('laboratory.compare'));
  const variants = subject && (await chooseVariants(subject, wanted));
  if (!subject || !variants) return;
  const title = say('laboratory.comparisonOf', { name: subject.name });
  await conduct(title, subject, async (experiment, supervision) => {
    const runs = await compare(experiment, variants, supervision);
    return {
      page: 'comparison',
      data: comparisonPage(title, runs),
      svg: stackedSvg(runs, { processes: true }),
      runOf: byIndex(runs.map(({ label, policy, slice }) => [label, { policy, slice }])),
    };
  });
}

async function exploreSeeds(given: unknown): Promise<void> {
  const subject = await chooseSubject(given, say('laboratory.explore'));
  if (!subject) return;
  const title = say('laboratory.explorationOf', { name: subject.name });
  await conduct(title, subject, async (experiment, supervision) => {
    const { workload } = experiment;
    const exploration = await explore(experiment, readNumber(SEEDS, ...setting('seeds')), supervision);
    const findings = findingsOf(exploration, infoOf(workload));
    const runner = new Runner(supervision.signal);
    const runs: { label: string; run: RecordedRun }[] = [];
    for (const { title: outcome, group } of findings.outcomes.slice(0, MOST_DRAWN)) {
      const { seed } = group;
      runs.push({ label: `${outcome}, ${seedName(seed)}`, run: await runner.run(varied(experiment, { seed })) });
    }
    const svg = stackedSvg(runs, { ...FOR_PAGE, processes: true });
    return {
      page: 'exploration',
      data: explorationPage(workload, findings, svg),
      svg: stackedSvg(runs, { processes: true }),
      runOf: (seed) => [seedName(seed), { seed }],
    };
  });
}

function seedName(seed: number): string {
  return say('laboratory.seed', { seed });
}

/** Apart, so that a page keeps these few values alive and not its runs' traces. */
function byIndex(runs: readonly [string, Variant][]): Study['runOf'] {
  return (index) => runs[index];
}

/** Runs an experiment under a progress bar with a Cancel button, and shows what came of it. */
async function conduct(title: string, subject: Subject, method: Method): Promise<void> {
  const experiment = await experimentOn(subject);
  const study = await supervised(title, (supervision) => method(experiment, supervision));
  if (!study) return;
  const { images, exec, settings } = experiment.workload;
  const again = reportingImages(() => conduct(title, subject, method));

  async function debug(number: number): Promise<unknown> {
    // The same seed makes the same run only of the same words.
    const now = (await experimentOn(subject)).workload.images;
    if (now.some(({ image }, disk) => String(image.words) !== String(images[disk].image.words))) {
      return (await warn(say('laboratory.stale'), say('laboratory.again'))) && again();
    }
    const [label, changes] = study!.runOf(number);
    const disks = images.map(({ path }) => path);
    const name = `${subject.name} (${label})`;
    return debugRun({ name, disks, exec, settings: { ...settings, ...changes }, speed: subject.speed });
  }

  async function saveFigure(): Promise<void> {
    const inputs = images.map(({ path }) => vscode.Uri.file(path));
    const file = await askForFile(inputs[0], 'svg');
    if (file) await save(file, Buffer.from(study!.svg), inputs);
  }

  showResults({
    title,
    page: study.page,
    data: study.data,
    actions: { debug: reportingImages(debug), again, save: saveFigure },
  });
}

/** An image that cannot boot gets the message, and the button to its line, that it gets from F5. */
function reportingImages<Values extends unknown[]>(
  work: (...values: Values) => Promise<unknown>,
): (...values: Values) => Promise<void> {
  return async (...values) => {
    try {
      await work(...values);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      void reportErrors(error);
    }
  };
}
