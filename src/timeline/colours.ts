import { DUMMY_PID } from '../trace/vocabulary';

/** Okabe and Ito's colours, which stay apart under the common kinds of colour blindness, on light and on dark. */
export const PALETTE = ['#56b4e9', '#e69f00', '#009e73', '#cc79a7', '#0072b2', '#d55e00', '#f0e442'] as const;
const DARK_BLUE = PALETTE[4];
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

/** The colour of text on a process's colour. */
export function inkOf(pid: number): string {
  return colourOf(pid) === DARK_BLUE ? '#ffffff' : '#000000';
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
