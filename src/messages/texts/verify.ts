import type { Texts } from '../texts';

export const verify = {} as const satisfies Texts;
