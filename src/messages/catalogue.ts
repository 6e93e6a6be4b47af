import { cli } from './texts/cli';
import { debug } from './texts/debug';
import { debugging } from './texts/debugging';
import { editor } from './texts/editor';
import { image } from './texts/image';
import { isa } from './texts/isa';
import { kernel } from './texts/kernel';
import { laboratory } from './texts/laboratory';
import { settings } from './texts/settings';
import { timeline } from './texts/timeline';

export const areas = [cli, debug, debugging, editor, image, isa, kernel, laboratory, settings, timeline];

/** Everything that users are told, by code. */
export const catalogue = {
  ...cli,
  ...debug,
  ...debugging,
  ...editor,
  ...image,
  ...isa,
  ...kernel,
  ...laboratory,
  ...settings,
  ...timeline,
};

export type Code = keyof typeof catalogue;
