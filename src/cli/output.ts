import { once } from 'node:events';
import { widthOf } from '../messages/width';

const BLOCK_CHARACTERS = 1 << 16;

/** Joins small pieces into blocks that are worth a system call. */
function* inBlocks(pieces: Iterable<string>): Generator<string> {
  let block = '';
  for (const piece of pieces) {
    block += piece;
    if (block.length < BLOCK_CHARACTERS) continue;
    yield block;
    block = '';
  }
  if (block) yield block;
}

/** Writes to standard output no faster than its reader takes it, so that a long report needs little memory. */
export async function writePieces(pieces: Iterable<string>): Promise<void> {
  for (const block of inBlocks(pieces)) if (!process.stdout.write(block)) await once(process.stdout, 'drain');
}

export function writeLines(lines: readonly string[]): Promise<void> {
  return writePieces(lines.map((line) => `${line}\n`));
}

/** Aligns cells in columns. The first `textColumns` go to the left, and the numbers after them to the right. */
export function table(rows: readonly (readonly string[])[], textColumns = 1): string[] {
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, widthOf(row[column] ?? '')), 0));
  const pad = (cell: string, column: number): string => {
    const room = ' '.repeat(widths[column] - widthOf(cell));
    return column < textColumns ? cell + room : room + cell;
  };
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}

/** What standard output can show. */
export function screen(): { columns: number; colour: boolean } {
  const { isTTY, columns } = process.stdout;
  return { columns: (isTTY && columns) || 80, colour: isTTY && process.stdout.hasColors(256) };
}
