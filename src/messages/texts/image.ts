import type { Texts } from '../texts';

export const image = {} as const satisfies Texts;
