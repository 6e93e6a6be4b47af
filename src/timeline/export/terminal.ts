// The processes' colours in a terminal.
import { channelsOf, inkOf, PALETTE, slotOf } from '../colours';

/** The strengths of each channel in the cube of colours that nearly every terminal has. */
const CUBE = [0, 95, 135, 175, 215, 255];

function nearest(channel: number): number {
  return CUBE.findLastIndex((level, at) => level + (CUBE[at - 1] ?? 0) <= 2 * channel);
}

const CODES = PALETTE.map(
  (colour) => 16 + channelsOf(colour).reduce((code, channel) => 6 * code + nearest(channel), 0),
);

/** On a process's colour. */
export function painted(text: string, pid: number): string {
  return `\x1b[48;5;${CODES[slotOf(pid)]};38;5;${inkOf(pid) === '#ffffff' ? 231 : 16}m${text}\x1b[0m`;
}

/** In the colour at a place of the palette. */
export function tinted(text: string, slot: number): string {
  return `\x1b[38;5;${CODES[slot]}m${text}\x1b[0m`;
}
