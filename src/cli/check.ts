import type { Command } from 'commander';
import type { Analysis } from '../image/analyse';
import { kindName, sizeOf } from '../image/describe';
import { hasErrors } from '../image/image';
import { formatNote } from '../image/notes';
import { isPlainlyImage } from '../image/recognise';
import { analyseInput, isImageName, isSourceName, readInput } from '../workload/inputs';
import { plain, UserError } from '../messages/errors';
import { say } from '../messages/say';
import { expandPaths } from './paths';

interface Checked {
  readonly path: string;
  readonly analysis: Analysis;
  /** How many, if it is a job table. */
  readonly jobs?: number;
}

function summary({ path, analysis: { image, files, notes }, jobs }: Checked): string {
  const errors = notes.filter((note) => note.severity === 'error').length;
  const counts = { path: plain(path), errors, warnings: notes.length - errors };
  if (jobs !== undefined) return say('check.tableSummary', { ...counts, jobs });
  const heading = say('check.summary', { ...counts, words: image.words.length });
  const rows = files.map((file) => {
    const kind = kindName(file);
    return `${String(file.address).padStart(6)}  ${kind.padEnd(8)}  ${sizeOf(file).padStart(12)}  ${file.name ?? ''}`.trimEnd();
  });
  return [heading, ...rows].join('\n');
}

function report({ path, analysis }: Checked): object {
  return {
    path,
    words: analysis.image.words.length,
    files: analysis.files.map(({ kind, address, length, line, name }) => ({
      kind,
      address,
      length,
      line,
      name: name ?? null,
    })),
    notes: analysis.notes.map(({ severity, line, column, code, text }) => ({ severity, line, column, code, text })),
  };
}

/** In a folder, a text is taken for what it holds. One that cannot be read is taken, so that it is reported. */
function isDisk(path: string): boolean {
  if (!/\.txt$/i.test(path)) return isImageName(path) || isSourceName(path);
  try {
    const input = readInput(path);
    return isPlainlyImage(input.text) || (isImageName(path) && !analyseInput(input).foreign);
  } catch {
    return true;
  }
}

/** One image that cannot be read does not keep the rest of a class's from being checked. */
async function check(given: string[], { json }: { json?: boolean }): Promise<void> {
  const paths = await expandPaths(given, isDisk, (folder) => say('check.noneIn', { folder }));
  const checked: Checked[] = [];
  const unreadable: string[] = [];
  for (const path of paths) {
    try {
      const input = readInput(path);
      const analysis = analyseInput(input);
      checked.push({ path, analysis });
      process.stderr.write(analysis.notes.map((note) => `${formatNote(path, note)}\n`).join(''));
      if (!json) console.log(summary({ path, analysis, jobs: input.table?.jobs.length }));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      unreadable.push(error.message);
    }
  }
  if (json) console.log(JSON.stringify({ format: 1, images: checked.map(report) }));
  if (unreadable.length > 0) throw new UserError(unreadable.join('\n'));
  if (checked.some(({ analysis }) => hasErrors(analysis))) process.exitCode = 1;
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description(say('check.about'))
    .argument('<file...>', say('check.images'))
    .option('--json', say('check.json'))
    .action(check);
}
