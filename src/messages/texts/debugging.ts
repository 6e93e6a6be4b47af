import type { Texts } from '../texts';

export const debugging = {} as const satisfies Texts;
