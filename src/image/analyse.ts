import { findingsIn } from './findings';
import type { Image, Note } from './image';
import { layOut, type Layout } from './layout';
import { error, inOrder, START } from './notes';

export interface Analysis extends Layout {
  /** The reader's notes and the findings in the programs, in the order of the text. */
  readonly notes: readonly Note[];
  /** The file only shares a name with images. It then has one note, which says so, and no files. */
  readonly foreign: boolean;
}

/** A few wrong lines are mistakes. Many, with hardly a good word among them, are some other kind of file. */
function isForeign({ notes, places }: Image): boolean {
  const wrong = new Set(notes.filter((note) => note.severity === 'error').map((note) => note.line));
  const doubtful = new Set(notes.filter((note) => note.code === 'image.loneNumber').map((note) => note.line));
  const misspelt = notes.filter((note) => note.code === 'image.misspelt').length;
  const good = places.filter(({ broken, line }) => !broken && !doubtful.has(line)).length + misspelt;
  return wrong.size >= (good === 0 ? 3 : 10) && wrong.size > good * 4;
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
