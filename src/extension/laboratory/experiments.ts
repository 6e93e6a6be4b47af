// Compare Policies and Explore Seeds.
import * as vscode from 'vscode';
import { compare } from '../../lab/compare';
import { explore } from '../../lab/explore';
import { findingsOf } from '../../lab/findings';
import { Runner, varied, type Experiment, type Supervision } from '../../lab/runner';
import { SEEDS } from '../../lab/seeds';
import { NEUTRAL_POLICY } from '../../lab/variants';
import { UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import { readNumber } from '../../settings/settings';
import { stackedSvg } from '../../timeline/export/svg';
import type { RecordedRun } from '../../trace/run';
import { infoOf, type Workload } from '../../workload/workload';
import { command, warn } from '../notify';
import { supervised } from '../progress';
import { showResults } from '../results';
import { askForFile, save } from '../timeline/exports';
import { chooseSubject } from './choosing';
import { debugWorkload } from './launching';
import { comparisonPage, explorationPage, FOR_PAGE } from './pages';
import { experimentOn, inputsOf, isStale, prepare, reportingImages, setting, type Subject } from './subject';
import { chooseVariants } from './variants';

const MOST_DRAWN = 4;

/** What an experiment gives its page. */
interface Study {
  readonly page: 'comparison' | 'exploration';
  readonly data: object;
  /** The figure, for a report. */
  readonly svg: string;
  /** The run that a Debug button is for. */
  runOf(number: number): [label: string, workload: Workload];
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
  await conduct(title, { ...subject, policy: NEUTRAL_POLICY }, async (experiment, supervision) => {
    await prepare(
      subject,
      variants.map(({ policy }) => policy),
    );
    const runs = await compare(experiment, variants, { ...supervision, cwd: String(subject.cwd) });
    return {
      page: 'comparison',
      data: comparisonPage(title, runs),
      svg: stackedSvg(runs, { processes: !experiment.workload.images[0].table }),
      runOf: byIndex(runs.map(({ label, run }) => [label, run.simulation.workload])),
    };
  });
}

async function exploreSeeds(given: unknown): Promise<void> {
  const subject = await chooseSubject(given, say('laboratory.explore'));
  if (!subject) return;
  if ((await inputsOf(subject))[0].table) throw new UserError(say('pages.noSeeds'));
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
      runOf: bySeed(experiment),
    };
  });
}

function seedName(seed: number): string {
  return say('laboratory.seed', { seed });
}

/** These two stand apart, so that a page keeps their few values alive and not its runs' traces. */
function byIndex(runs: readonly [string, Workload][]): Study['runOf'] {
  return (index) => runs[index];
}

function bySeed(experiment: Experiment): Study['runOf'] {
  return (seed) => [seedName(seed), varied(experiment, { seed }).workload];
}

/** Runs an experiment under a progress bar with a Cancel button, and shows what came of it. */
async function conduct(title: string, subject: Subject, method: Method): Promise<void> {
  const experiment = await experimentOn(subject);
  const study = await supervised(title, (supervision) => method(experiment, supervision));
  if (!study) return;
  const { images } = experiment.workload;
  const again = reportingImages(() => conduct(title, subject, method));

  async function debug(number: number): Promise<unknown> {
    const [label, workload] = study!.runOf(number);
    if (await isStale(subject, workload))
      return (await warn(say('laboratory.stale'), say('laboratory.again'))) && again();
    return debugWorkload(`${subject.name} (${label})`, workload, { speed: subject.speed });
  }

  async function saveFigure(): Promise<void> {
    const inputs = images.map(({ path }) => vscode.Uri.file(path));
    const file = await askForFile(inputs[0], 'svg');
    if (file) await save(file, Buffer.from(study!.svg), inputs);
  }

  const verify = async (): Promise<unknown> => vscode.commands.executeCommand('sopa.verify', subject);
  const actions = { debug: reportingImages(debug), again, save: saveFigure, verify };
  showResults({ title, page: study.page, data: study.data, actions });
}
