import type { Texts } from '../texts';

export const isa = {} as const satisfies Texts;
