// From a source's text to a disk: lines, outline, macros expanded, addresses settled, words.
import type { DiskFile } from '../image/files';
import type { Image } from '../image/image';
import { inOrder } from '../image/notes';
import { linesOf, refused } from '../image/parse';
import { checkRoom, filesOf, imageOf, type MarkedFile } from './disk';
import { expand } from './expand';
import { readSourceLine, type SourceLine } from './lines';
import { outlineOf, type Outline } from './outline';
import { place } from './place';
import { Problems } from './problems';
import type { Symbols } from './symbols';
import { symbolsOf } from './tables';

export interface Assembly {
  /** Its places are in the source, and never inside a macro. Whatever is wrong is in its notes. */
  readonly image: Image;
  /** By address. */
  readonly files: readonly DiskFile[];
  readonly symbols: Symbols;
  readonly lines: readonly SourceLine[];
  readonly outline: Outline;
  /** In the order of the source. */
  readonly placed: readonly MarkedFile[];
}

/** Takes any text. A line with an error still holds an address, so that the rest can be read while it is typed. */
export function assemble(text: string): Assembly {
  const texts = linesOf(text);
  const lines = typeof texts === 'string' ? [] : texts.map((line, index) => readSourceLine(line, index + 1));
  const problems = new Problems();
  const outline = outlineOf(lines, problems);
  // A slip before the first file, such as a title with no //, has its own error and makes no `main`.
  const expanded = expand(outline, problems).filter(
    ({ section, steps }, _, all) => section.header || all.length === 1 || steps.some((step) => step.form),
  );
  const { files, evaluator } = place(outline, expanded);
  const placed = files.map((file) => ({ ...file, hasMark: !outline.unmarked || file !== files.at(-1) }));
  checkRoom(placed, problems);
  const notes = inOrder([...problems.notes, ...evaluator.problems.notes]);
  const image = typeof texts === 'string' ? refused(texts) : { ...imageOf(lines, placed), notes };
  return { image, files: filesOf(placed, image), symbols: symbolsOf(outline, placed), lines, outline, placed };
}
