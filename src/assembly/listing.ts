// An assembled disk as an image that the course's loader reads, with the source as its comments.
import type { DiskFile } from '../image/files';
import { COMMENT_COLUMN } from '../image/format';
import { commentText, type Image, type Line } from '../image/image';
import { spell } from '../isa/disassemble';
import { decode } from '../isa/instructions';
import { bytesOf } from '../isa/word';
import { plain } from '../messages/errors';
import { textOf } from './spelling';

function sourceOf({ text, comment }: Line): string {
  const isComment = comment && text.slice(0, comment.column - 1).trim() === '';
  // The spaces that align a source are dropped, and those in its texts kept.
  return plain(
    isComment ? commentText(comment) : text.trim().replace(/("[^"]*")|\s+/g, (_, quoted?: string) => quoted ?? ' '),
  );
}

function written(word: number): string {
  if (decode(word) || textOf(word) === undefined) return spell(word);
  return bytesOf(word)
    .map((byte) => (/[A-Za-z]/.test(String.fromCharCode(byte)) ? String.fromCharCode(byte) : byte))
    .join(' ');
}

/** The source's lines, by the disk address where they go. */
interface Remarks {
  /** Before a file, and apart from its name. */
  readonly before: string[][];
  readonly above: string[][];
  readonly beside: string[];
  readonly last: string[];
}

function remarksOf({ lines }: Image, files: readonly DiskFile[]): Remarks {
  const remarks: Remarks = { before: [], above: [], beside: [], last: [] };
  const pending = remarks.last;
  const starts = new Map(files.map((file) => [file.fromLine, file]));
  lines.forEach((line, index) => {
    const [file, text] = [starts.get(index + 1), sourceOf(line)];
    if (file) remarks.before[file.address] = pending.splice(0);
    if (line.wordCount > 0) [remarks.above[line.address], remarks.beside[line.address]] = [pending.splice(0), text];
    // A bare `program NAME` would only repeat the name.
    else if (text && !(file && /^(program|data) \S+$/i.test(text))) pending.push(`// ${text}`);
  });
  return remarks;
}

/** Each file's name stands right above it, where the reader of images looks for one. */
export function listingOf(image: Image, files: readonly DiskFile[]): string[] {
  const { before, above, beside, last } = remarksOf(image, files);
  const starts = new Map(files.map((file) => [file.address, file]));
  const rows: string[][] = [];
  const paragraph = (lines: string[]): void => {
    if (lines.length > 0) rows.push(rows.length > 0 ? ['', ...lines] : lines);
  };
  image.words.forEach((word, address) => {
    const file = starts.get(address);
    if (file) {
      paragraph(before[address] ?? []);
      paragraph([`// ${file.name}`]);
    }
    const code = written(word);
    rows.push(above[address] ?? [], [beside[address] ? `${code.padEnd(COMMENT_COLUMN)}// ${beside[address]}` : code]);
  });
  paragraph(last);
  return rows.flat();
}
