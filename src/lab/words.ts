// Words as a person writes them in a scenario and reads them in a result.
import { parseWord } from '../image/parse';
import { END_MARK, printed, wordOf } from '../isa/word';
import { say } from '../messages/say';

const MOST_SHOWN = 12;

/** Takes up to four characters (`OK!!`), which it pads with spaces, or four bytes as an image writes them (`O K 33 33`). */
export function readWord(text: string): number | undefined {
  if (/^[ -~]{1,4}$/.test(text)) return wordOf([...text.padEnd(4)].map((letter) => letter.charCodeAt(0)));
  return text.trim().split(/\s+/).length === 4 ? parseWord(text) : undefined;
}

/** As a scenario would write it: `"OK!!"` or `27`. */
export function showWord(word: number): string {
  const text = printed(word);
  return text.length === 4 ? JSON.stringify(text.trimEnd() || text) : String(word);
}

export function showDiskWord(word: number): string {
  return word === END_MARK ? say('lab.mark') : showWord(word);
}

/** A few of `count` words, among them the one at `focus`. */
export function showWords(words: readonly number[], { count = words.length, focus = 0, show = showWord } = {}): string {
  if (count === 0) return say('lab.nothing');
  const from = focus < MOST_SHOWN ? 0 : focus - MOST_SHOWN / 2;
  const shown = words.slice(from, from + MOST_SHOWN).map((word) => show(word));
  if (shown.length === count) return shown.join(', ');
  const list = [...(from > 0 ? ['…'] : []), ...shown, ...(from + shown.length < count ? ['…'] : [])];
  return say('lab.someWords', { words: list.join(', '), count });
}
