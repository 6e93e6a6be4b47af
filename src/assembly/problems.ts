// Gathers a source's errors and warnings. One inside a macro is told once, with the first use that shows it.
import { distance } from 'fastest-levenshtein';
import type { Note, Token } from '../image/image';
import { changeTo, withFixes } from '../image/notes';
import { quote } from '../messages/errors';
import { say } from '../messages/say';
import type { StatementLine } from './lines';
import { keyOf } from './symbols';

/** A line that uses a macro, and the use that it came from in turn. */
export interface Use {
  readonly line: StatementLine;
  readonly outer?: Use;
}

/** Each search reads every name, so a text with thousands of both would take minutes. */
const MOST_SEARCHES = 100;
const LONGEST_SEARCHED = 60;

function isInside({ line }: Note, use: Use | undefined): use is Use {
  return use !== undefined && use.line.head.line !== line;
}

export class Problems {
  private readonly found = new Map<string, Note>();
  private searches = 0;

  get notes(): Note[] {
    return [...this.found.values()];
  }

  add(note: Note, use?: Use): undefined {
    const key = `${note.line}:${note.column}:${note.text}`;
    if (this.found.has(key)) return;
    let { text } = note;
    if (isInside(note, use)) {
      let first = use;
      while (first.outer) first = first.outer;
      for (const { line } of new Set([use, first])) {
        text += ` ${say('assembly.inUse', { name: quote(line.head.text), line: line.head.line })}`;
      }
    }
    this.found.set(key, { ...note, text });
  }

  /** The note with the known name that is nearest to a wrong one, if any is near, and a fix. */
  suggesting(note: Note, wrong: Token, known: () => Iterable<string>): Note {
    if (wrong.text.length > LONGEST_SEARCHED || this.searches++ >= MOST_SEARCHES) return note;
    const key = keyOf(wrong.text);
    let [nearest, least] = ['', Math.floor(key.length / 2) + 1];
    for (const name of known()) {
      if (Math.abs(name.length - key.length) > least) continue;
      const other = keyOf(name);
      // Two letters that changed places are one slip, and a likelier one than any other.
      const apart = distance(key, other) - ([...key].sort().join() === [...other].sort().join() ? 1.5 : 0);
      if (apart < least) [nearest, least] = [name, apart];
    }
    if (!nearest) return note;
    const text = `${note.text} ${say('assembly.didYouMean', { name: nearest })}`;
    return withFixes({ ...note, text }, changeTo(wrong, nearest));
  }
}
