import type { Command } from 'commander';
import { disassemble } from '../assembly/disassemble';
import { listingOf } from '../assembly/listing';
import { writeAtomically } from '../image/host-files';
import { hasErrors } from '../image/image';
import { formatNote } from '../image/notes';
import { checkStampedOutput, stamped } from '../image/stamp';
import { plain, UserError } from '../messages/errors';
import { say } from '../messages/say';
import { analyseInput, isImageName, parseInput, readInput, type Input } from '../workload/inputs';
import { checkConvertedName } from '../workload/saving';
import { writePieces } from './output';

interface Options {
  readonly output?: string;
}

/** With errors it writes nothing, and the exit status is that of `sopa check`. */
async function convert(input: Input, { output }: Options, linesOf: (input: Input) => string[]): Promise<void> {
  if (output !== undefined) checkStampedOutput(output, [input.path]);
  const analysis = analyseInput(input);
  process.stderr.write(analysis.notes.map((note) => `${formatNote(input.path, note)}\n`).join(''));
  if (hasErrors(analysis)) process.exitCode = 1;
  else if (output === undefined) await writePieces([stamped(linesOf(input))]);
  else writeAtomically(output, stamped(linesOf(input)));
}

async function assembleFile(path: string, options: Options): Promise<void> {
  const read = readInput(path);
  if (isImageName(path)) throw new UserError(say('assemble.isImage', { path: plain(path) }));
  checkConvertedName('image', options.output ?? '');
  // Here a source may have any name.
  const input = read.symbols || !read.text ? read : { ...parseInput('.sopa', read.text), path };
  await convert(input, options, ({ image, files }) => listingOf(image, files));
}

async function disassembleFile(path: string, options: Options): Promise<void> {
  const input = readInput(path);
  if (input.symbols) throw new UserError(say('disassemble.isSource', { path: plain(path) }));
  checkConvertedName('source', options.output ?? '');
  await convert(input, options, ({ image, files }) => disassemble(image, files));
}

export function addAssemble(program: Command): void {
  program
    .command('assemble')
    .description(say('assemble.about'))
    .argument('<source>', say('assemble.source'))
    .option('-o, --output <image>', say('assemble.output'))
    .action(assembleFile);
  program
    .command('disassemble')
    .description(say('disassemble.about'))
    .argument('<image>', say('disassemble.image'))
    .option('-o, --output <source>', say('assemble.output'))
    .action(disassembleFile);
}
