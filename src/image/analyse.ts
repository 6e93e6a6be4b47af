import { findingsIn } from './findings';
import type { Image, Note } from './image';
import { layOut, type Layout } from './layout';
import { error, inOrder, START } from './notes';
import { isForeign } from './recognise';

export interface Analysis extends Layout {
  /** The reader's notes and the findings in the programs, in the order of the text. */
  readonly notes: readonly Note[];
  /** The file only shares a name with images. It then has one note, which says so, and no files. */
  readonly foreign: boolean;
}

/**
 * Everything that the editor and `sopa check` say of an image.
 * @param path A `*.disk` is taken for an image whatever it holds; any other name may be a coincidence.
 */
export function analyse(image: Image, path = ''): Analysis {
  if (!/\.disk$/i.test(path) && isForeign(image)) {
    return { image, files: [], programs: [], notes: [error(START, 'image.foreign')], foreign: true };
  }
  const layout = layOut(image);
  const findings = layout.programs.flatMap((program) => findingsIn(layout, program));
  return { ...layout, notes: inOrder([...image.notes, ...findings]), foreign: false };
}
