import type { Texts } from '../texts';

export const assembly = {} as const satisfies Texts;
