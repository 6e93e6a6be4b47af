import { DUMMY_PID } from '../trace/vocabulary';

/**
 * The first seven are Okabe and Ito's, which stay apart under the common kinds of colour blindness, on light and on
 * dark. Each later one is as far as can be from those before it. There is one for each lane that a picture can have.
 */
export const PALETTE = `#56b4e9 #e69f00 #009e73 #cc79a7 #0072b2 #d55e00 #f0e442 #783ca5 #00f0c3 #963c69 #ffb4ff #5a6900
  #ffc3a5 #8778e1 #69c35a #a53c00 #ff8787 #878700 #a56969 #c396ff #87e1ff #b49669 #007869 #2d96b4`.split(/\s+/);
const YELLOW = PALETTE[6];
const GREY = '#9a9a9a';

/** A process's place in the palette. */
export function slotOf(pid: number): number {
  return (pid - 1) % PALETTE.length;
}

/** A process's colour as `#rrggbb`: the same in every theme, run and export. */
export function colourOf(pid: number): string {
  return pid === DUMMY_PID ? GREY : PALETTE[slotOf(pid)];
}

/** A process's colour for thin lines, where yellow would vanish on white. */
export function lineColour(colour: string): string {
  return colour === YELLOW ? '#b5a800' : colour;
}

/** Red, green and blue, each from 0 to 255. */
export function channelsOf(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

/** Whichever of black and white has more contrast, by WCAG's luminance. */
const INKS = PALETTE.map((colour) => {
  const [red, green, blue] = channelsOf(colour).map((channel) => ((channel / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue < 0.179 ? '#ffffff' : '#000000';
});

/** The colour of text on a process's colour. */
export function inkOf(pid: number): string {
  return pid === DUMMY_PID ? '#000000' : INKS[slotOf(pid)];
}

/** The colours of all that belongs to no process. */
export interface Theme {
  readonly background: string;
  readonly text: string;
  readonly muted: string;
  readonly accent: string;
  readonly error: string;
  /** Around bars. */
  readonly outline: string;
}

/** For files, which end up in reports. */
export const PAPER: Theme = {
  background: '#ffffff',
  text: '#1f2328',
  muted: '#59636e',
  accent: '#0550ae',
  error: '#c4162a',
  outline: '#1f2328',
};

/** For a picture inside a webview. */
export const EDITOR: Theme = {
  background: 'var(--vscode-editor-background)',
  text: 'var(--vscode-editor-foreground)',
  // Some themes' own colour for descriptions is that of their text.
  muted: 'color-mix(in srgb, var(--vscode-editor-foreground) 74%, var(--vscode-editor-background))',
  accent: 'var(--vscode-textLink-foreground)',
  error: 'var(--vscode-errorForeground)',
  outline: 'var(--vscode-contrastBorder, transparent)',
};
