// From a scenario file to its cases, or to every fault in it, each with its line and column.
import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { decodeText } from '../../image/decode';
import { onHost } from '../../image/host-files';
import { isTableName } from '../../jobs/input';
import { fileError, plain, UserError } from '../../messages/errors';
import { language, say } from '../../messages/say';
import { isPolicyFile, TICKS } from '../../settings/settings';
import type { Expectation } from './expectation';
import { isSubmissionName, SCENARIO_ENDING } from './find';
import { flawsOf } from './flaws';
import { scenarioFile, workloadFields, type CaseFields, type WorkloadFields } from './format';
import { complaintsOf, ScenarioError, Source, type Complaint, type Path, type Position } from './source';

const MOST_BYTES = 1024 * 1024;

export interface Case {
  readonly name: string;
  /** Paths that start where the scenario's own does. */
  readonly disks: readonly string[];
  readonly submissionDisk: number;
  /** For `readWorkload`, or for a launch. A policy file's path starts as those of the disks do. */
  readonly given: WorkloadFields;
  readonly ticks: number;
  /** Undefined for a single run. */
  readonly seeds?: number;
  /** Whether every schedule is tried, in place of any timed run. */
  readonly verify: boolean;
  readonly maxStates?: number;
  readonly expect: Expectation;
  readonly sometimes: readonly Expectation[];
  /** Where a field of this case is written, or else the nearest thing that is. */
  locate(path: Path): Position;
}

export interface Scenario {
  readonly path: string;
  readonly name: string;
  readonly cases: readonly Case[];
}

/** Throws a `UserError`: a `ScenarioError` if the file could be read. */
export function readScenario(path: string): Scenario {
  let bytes: Buffer | undefined;
  try {
    const status = statSync(onHost(path));
    if (status.isFile() && status.size <= MOST_BYTES) bytes = readFileSync(onHost(path));
  } catch (error) {
    throw fileError('read', path, error);
  }
  if (!bytes) throw new ScenarioError(path, [{ line: 1, column: 1, text: say('scenario.notScenario') }]);
  const text = decodeText(bytes);
  if ((isSubmissionName(path) || isTableName(path)) && !/^\s*\{/m.test(text))
    throw new UserError(say('test.isProgram', { path: plain(path) }));
  return parseScenario(text, path);
}

export function parseScenario(text: string, path: string): Scenario {
  const source = new Source(text, path);
  const result = scenarioFile.safeParse(source.value, { reportInput: true });
  if (!result.success) throw source.error(complaintsOf(result.error.issues));

  const { cases, name = basename(path, SCENARIO_ENDING), ...shared } = result.data;
  const drafts = cases?.map((own, index) => ({ own, at: ['cases', index] })) ?? [{ own: { name }, at: [] }];
  const complaints: Complaint[] = [];
  const built = drafts.map(({ own, at }, index): Case => {
    const fields: CaseFields = { ...shared, ...own };
    if (fields.expect) fields.expect = { ...shared.expect, ...fields.expect };
    const pathOf = (field: Path): Path => {
      const key = field.slice(0, field[0] === 'expect' ? 2 : 1);
      return source.has(key) && key.length > 0 && !source.has([...at, ...key]) ? field : [...at, ...field];
    };
    complaints.push(...flawsOf(fields).map((flaw) => ({ ...flaw, path: pathOf(flaw.path) })));
    return {
      name: nameIn(fields.name ?? say('scenario.case', { number: index + 1 })),
      disks: (fields.disks ?? []).map((disk) => beside(path, disk)),
      submissionDisk: fields.submissionDisk ?? 0,
      given: givenOf(fields, path),
      ticks: fields.ticks ?? TICKS.default,
      seeds: fields.verify ? undefined : fields.seeds,
      verify: fields.verify ?? false,
      maxStates: fields.maxStates,
      expect: { stop: 'done', ...fields.expect },
      sometimes: fields.sometimes ?? [],
      locate: (field) => source.locate(pathOf(field)),
    };
  });
  if (complaints.length > 0) throw source.error(complaints);
  return { path, name: nameIn(name), cases: built };
}

/** A scenario that was written on Windows must work where it is graded. */
function beside(scenario: string, disk: string): string {
  return isAbsolute(disk) ? disk : join(dirname(scenario), disk.replaceAll('\\', '/'));
}

function nameIn(name: NonNullable<CaseFields['name']>): string {
  return plain(typeof name === 'string' ? name : name[language()]);
}

function givenOf(fields: CaseFields, scenario: string): WorkloadFields {
  const given: WorkloadFields = Object.fromEntries(Object.entries(fields).filter(([key]) => key in workloadFields));
  return isPolicyFile(given.policy) ? { ...given, policy: beside(scenario, given.policy) } : given;
}
