import type { Texts } from '../texts';

export const cli = {} as const satisfies Texts;
