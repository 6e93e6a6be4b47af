import type { Texts } from '../texts';

export const debug = {} as const satisfies Texts;
