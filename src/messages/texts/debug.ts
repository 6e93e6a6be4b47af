import type { Texts } from '../texts';
import { inspecting } from './debug-inspecting';
import { running } from './debug-running';
import { launch } from './launch';

export const debug = { ...launch, ...running, ...inspecting } as const satisfies Texts;
