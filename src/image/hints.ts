// What the editor shows beside the text: each word's two addresses, and its meaning.
import { meaningIn } from './describe';
import type { Layout } from './layout';

export interface Hint {
  /** Of the line's first word, if it has one. */
  readonly diskAddress?: number;
  /** Only inside a file; its end mark is not loaded, so has none. */
  readonly fileAddress?: number;
  readonly meaning: string;
  /** How many characters of the line come before its meaning: all up to the comment, if there is one. */
  readonly offset: number;
}

/** A hint for each line of the image. */
export function hintsOf({ image, files, programs }: Layout): Hint[] {
  const fileAddresses: (number | undefined)[] = [];
  const meanings: (string | undefined)[] = [];
  for (const file of files) {
    const program = programs.find((candidate) => candidate.file === file);
    for (let at = 0; at < file.length + Number(file.hasMark); at++) {
      const address = file.address + at;
      if (at < file.length) fileAddresses[address] = at;
      if (!image.places[address].broken) meanings[address] = meaningIn(program, at, image.words[address]);
    }
  }
  return image.lines.map(({ text, address, wordCount, comment }) => {
    const offset = comment ? comment.column - 1 : text.length;
    if (wordCount === 0) return { meaning: '', offset };
    const meaning =
      wordCount === 1
        ? (meanings[address] ?? '')
        : meanings
            .slice(address, address + wordCount)
            .filter(Boolean)
            .join('; ');
    return { diskAddress: address, fileAddress: fileAddresses[address], meaning, offset };
  });
}
