// Files and words in a few words, for the outline, the hints and `sopa check`.
import { meaning } from '../isa/disassemble';
import { END_MARK, printed } from '../isa/word';
import { say } from '../messages/say';
import type { DiskFile } from './files';
import type { Program } from './program';
import type { Shift } from './shift';

export function kindName({ kind }: DiskFile): string {
  return say(kind === 'program' ? 'layout.program' : 'layout.data');
}

export function titleOf({ name, kind, address }: DiskFile): string {
  return name ?? say(kind === 'program' ? 'layout.programAt' : 'layout.dataAt', { address });
}

export function sizeOf({ length }: DiskFile): string {
  return length === 1 ? say('layout.oneWord') : say('layout.words', { count: length });
}

/** A word as data: its text if it is text, else its value. */
function valueOf(word: number): string {
  const text = printed(word);
  return text.length === 4 ? `"${text}"` : `= ${word}`;
}

/** What the word at `at` of a file means there. A data file has no program. */
export function meaningIn(program: Program | undefined, at: number, word: number): string {
  if (word === END_MARK) return say('layout.endMark');
  return (program?.roles[at] === 'instruction' && meaning(word, program.words[at + 1])) || valueOf(word);
}

const MOST_NAMED = 6;

/** What inserting or deleting a word did besides: operands adjusted, files moved, and what is left to check. */
export function describeShift({ address, by, adjusted, moved, openers, orphans, computesAddresses }: Shift): string {
  const moves = moved
    .slice(0, MOST_NAMED)
    .map((file) => `${file.name ?? kindName(file)} (${file.address} → ${file.address + by})`);
  if (moved.length > MOST_NAMED) moves.push(say('shift.more', { count: moved.length - MOST_NAMED }));
  return [
    say(by > 0 ? 'shift.inserted' : 'shift.deleted', { address, adjusted }),
    moved.length > 0 && say('shift.moved', { files: moves.join(', ') }),
    openers.length > 0 && say('shift.staleOpens', { programs: openers.map(titleOf).join(', ') }),
    orphans.length > 0 && say('shift.orphans', { count: orphans.length }),
    computesAddresses && say('shift.computed'),
  ]
    .filter(Boolean)
    .join(' ');
}
