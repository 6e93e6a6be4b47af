// A job table in the form of any other input: words, files, and their places in the text.
import type { DiskFile } from '../image/files';
import { hasErrors, type Image, type Line } from '../image/image';
import { END_MARK } from '../isa/word';
import type { JobTable } from '../trace/run';
import { findGrid } from './grid';
import { residentsOf, roomOf, timed } from './residents';
import { readTable } from './table';

export interface TableInput {
  readonly image: Image;
  readonly files: readonly DiskFile[];
  readonly table: JobTable;
}

export function isTableName(path: string): boolean {
  return /\.(csv|tsv|md|markdown)$/i.test(path);
}

/**
 * The table that a file is, by its name or because it plainly is one. `asImage` is what the same text gives as a disk
 * image: one that boots is an image under any name.
 */
export function parseTable(path: string, text: string, asImage: Image): TableInput | undefined {
  const isNamed = isTableName(path);
  const isUnread = asImage.lines.length === 0;
  if (isUnread || (!hasErrors(asImage) && (!isNamed || asImage.words.includes(END_MARK)))) return undefined;
  const texts = text.replaceAll('\x1a', '').split(/\r\n|\r|\n/);
  const grid = findGrid(texts);
  // A broken image may have a stray word such as "duration" in it.
  if (!isNamed && (!grid || asImage.words.includes(END_MARK))) return undefined;

  const { table, cells, notes } = readTable(grid);
  const image: Image = { words: [], places: [], lines: [], notes };
  const residents = hasErrors(image) ? [] : residentsOf(timed(table));
  const files = residents.map(({ address, words }, index): DiskFile => {
    const [job, cell] = [table.jobs[index], cells[index]];
    for (let at = 0; at < roomOf(job); at++) {
      image.words.push(at === words.length ? END_MARK : (words[at] ?? 0));
      image.places.push({ ...cell, bytes: [cell, cell, cell, cell] });
    }
    const { line } = cell;
    return {
      kind: 'program',
      address,
      length: words.length,
      hasMark: true,
      name: job.name,
      line,
      fromLine: line,
      toLine: line,
    };
  });
  let next = 0;
  const lines = texts.map((written, index): Line => {
    const address = next;
    while (image.places[next]?.line === index + 1) next++;
    return { text: written, address, wordCount: next - address };
  });
  return { image: { ...image, lines }, files, table };
}
