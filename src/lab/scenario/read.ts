// From a scenario file to its cases, or to every fault in it, each with its line and column.
import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { readTimedLine } from '../../workload/lines';
import { decodeText } from '../../image/decode';
import { onHost } from '../../image/host-files';
import { fileError, messageOf, plain, quote, UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import { readSettings, TICKS, type Settings } from '../../settings/settings';
import { isSubmissionName, SCENARIO_ENDING } from './find';
import { scenarioFile, type CaseFields, type Expectation } from './format';
import { complaintsOf, ScenarioError, Source, type Complaint, type Path, type Position } from './source';

const MOST_BYTES = 1024 * 1024;

export interface Case {
  readonly name: string;
  /** Paths that start where the scenario's own does. */
  readonly disks: readonly string[];
  readonly submissionDisk: number;
  readonly exec: readonly string[];
  readonly settings: Settings;
  readonly ticks: number;
  /** Undefined for a single run. */
  readonly seeds?: number;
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
  if ((isSubmissionName(path) || /\.(csv|tsv|md)$/i.test(path)) && !/^\s*\{/m.test(text))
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
    const pathOf = (field: Path): Path => {
      const key = field.slice(0, field[0] === 'expect' ? 2 : 1);
      return source.has(key) && key.length > 0 && !source.has([...at, ...key]) ? field : [...at, ...field];
    };
    complaints.push(...flawsOf(fields).map((flaw) => ({ ...flaw, path: pathOf(flaw.path) })));
    return {
      name: plain(fields.name ?? say('scenario.case', { number: index + 1 })),
      disks: (fields.disks ?? []).map((disk) => beside(path, disk)),
      submissionDisk: fields.submissionDisk ?? 0,
      exec: fields.exec ?? [],
      settings: readSettings(fields),
      ticks: fields.ticks ?? TICKS.default,
      seeds: fields.seeds,
      expect: { stop: 'done', ...shared.expect, ...fields.expect },
      sometimes: fields.sometimes ?? [],
      locate: (field) => source.locate(pathOf(field)),
    };
  });
  if (complaints.length > 0) throw source.error(complaints);
  return { path, name: plain(name), cases: built };
}

/** A scenario that was written on Windows must work where it is graded. */
function beside(scenario: string, disk: string): string {
  return isAbsolute(disk) ? disk : join(dirname(scenario), disk.replaceAll('\\', '/'));
}

/** What the format alone cannot say. */
function flawsOf(fields: CaseFields): Complaint[] {
  const missing = (['disks', 'exec'] as const).filter((key) => !fields[key]);
  const flaws: Complaint[] = missing.map((key) => ({ path: [], text: say('scenario.missing', { key: quote(key) }) }));
  if (!fields.expect && !fields.sometimes) flaws.push({ path: [], text: say('scenario.missing', { key: '"expect"' }) });
  if (fields.sometimes && !fields.seeds) flaws.push({ path: ['sometimes'], text: say('scenario.needsSeeds') });
  fields.exec?.forEach((line, index) => {
    try {
      readTimedLine(line);
    } catch (error) {
      flaws.push({ path: ['exec', index], text: messageOf(error) });
    }
  });
  return flaws;
}
