import type { Texts } from '../texts';

export const timeline = {} as const satisfies Texts;
