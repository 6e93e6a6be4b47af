import type { Texts } from '../texts';

export const timelinePage = {} as const satisfies Texts;
