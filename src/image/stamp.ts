// The last line of an image or a source that SOPA wrote. It holds a checksum, so an output that a user has since
// edited counts as the user's, and is not replaced.
import { createHash } from 'node:crypto';
import { say } from '../messages/say';
import { decodeText } from './decode';
import { checkOutput, readStart } from './host-files';
import { MOST_IMAGE_BYTES } from './image';

const STAMP = /^\/\/ .*SOPA.* \[([\da-f]{8})\]$/;

function checksum(lines: readonly string[]): string {
  return createHash('sha256').update(lines.join('\n')).digest('hex').slice(0, 8);
}

export function isStamp(line: string): boolean {
  return STAMP.test(line);
}

/** The text of these lines, with a stamp in the place of any earlier one. */
export function stamped(lines: readonly string[], lineEnd = '\n'): string {
  const kept = lines.filter((line) => !isStamp(line));
  return [...kept, `// ${say('image.stamp')} [${checksum(kept)}]`, ''].join(lineEnd);
}

function isUnedited(text: string): boolean {
  const lines = text.trimEnd().split(/\r?\n/);
  return STAMP.exec(lines.pop() ?? '')?.[1] === checksum(lines);
}

/** Throws unless the path is free, or holds a stamped text that nobody has edited. */
export function checkStampedOutput(path: string, inputs: readonly string[]): void {
  checkOutput(path, { inputs, isEarlier: () => isUnedited(decodeText(readStart(path, 2 * MOST_IMAGE_BYTES))) });
}
