// An image with its files and programs found: what every feature of the editor works from.
import { fileAt, findFiles, type DiskFile } from './files';
import type { Image, Span } from './image';
import { readProgram, type Program, type Reference } from './program';

export interface Layout {
  readonly image: Image;
  readonly files: readonly DiskFile[];
  readonly programs: readonly Program[];
}

/** The files are guessed from the words, unless they are given. */
export function layOut(image: Image, files: readonly DiskFile[] = findFiles(image)): Layout {
  const programs = files.filter((file) => file.kind === 'program').map((file) => readProgram(image, file));
  return { image, files, programs };
}

/** The program that a disk address lies in, its end mark included. */
export function programAt({ files, programs }: Layout, address: number): Program | undefined {
  const file = fileAt(files, address);
  return programs.find((program) => program.file === file);
}

/** The disk address of the word at a place in the text, or of the nearest on that line. */
export function addressAt({ lines, places }: Image, line: number, column: number): number | undefined {
  const { address, wordCount } = lines[line - 1] ?? { wordCount: 0 };
  if (wordCount === 0) return undefined;
  const index = places.slice(address, address + wordCount).findLastIndex((place) => place.column <= column);
  return address + Math.max(index, 0);
}

export function touches(span: Span, line: number, column: number): boolean {
  return span.line === line && span.column <= column && column <= span.endColumn;
}

/** The address that the word at `at` spells, or that its instruction does. */
export function referenceOf({ roles, references }: Program, at: number): Reference | undefined {
  const from = roles[at] === 'operand' ? at - 1 : at;
  return references.find((reference) => reference.from === from);
}
