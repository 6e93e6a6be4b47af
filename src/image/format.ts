// Format Document: one word to a line, spelt as the course's loader needs, with comments in a column.
import type { Edit, Image, Line } from './image';
import { portableComment, portableWord } from './write';

/** Leaves two spaces after the longest word, `255 255 255 255`. */
export const COMMENT_COLUMN = 17;

function formatLine({ address, wordCount, comment }: Line, { words, places }: Image): string {
  const written = places
    .slice(address, address + wordCount)
    .map((place, index) => portableWord(words[address + index], place));
  if (!comment) return written.join('\n');
  // An indented comment goes on from the one above, so it keeps to the column.
  const [first = '', ...others] = written;
  const code = first || comment.column > 8 ? first.padEnd(COMMENT_COLUMN - 1) + ' ' : '';
  return [code + portableComment(comment), ...others].join('\n');
}

/**
 * The edits that format an image, and change no word. A line is left alone if it has an error, or a warning that only
 * its author can settle: formatting must not hide that `666` is no byte, or that `# x = 5` is no comment.
 */
export function formatImage(image: Image): Edit[] {
  const doubts = image.notes.filter(
    ({ severity, code }) => severity === 'error' || code === 'image.notComment' || code === 'image.outOfRange',
  );
  const untouched = new Set(doubts.map((note) => note.line));
  const overflow = doubts.find((note) => note.code === 'image.tooManyWords')?.line ?? Infinity;
  return image.lines.flatMap((source, index) => {
    const line = index + 1;
    const text = untouched.has(line) || line > overflow ? source.text : formatLine(source, image);
    return text === source.text ? [] : { line, column: 1, endColumn: source.text.length + 1, text };
  });
}
