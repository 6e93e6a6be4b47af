import type { Texts } from '../texts';

export const pages = {} as const satisfies Texts;
