import type { Texts } from '../texts';
import { launch } from './launch';

export const debug = { ...launch } as const satisfies Texts;
