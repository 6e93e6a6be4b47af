import type { Texts } from '../texts';

export const kernel = {} as const satisfies Texts;
