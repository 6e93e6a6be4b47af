import type { Texts } from '../texts';

export const jobs = {} as const satisfies Texts;
