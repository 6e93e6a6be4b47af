import type { Texts } from '../texts';

export const laboratory = {} as const satisfies Texts;
