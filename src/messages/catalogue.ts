import { assembly } from './texts/assembly';
import { cli } from './texts/cli';
import { debug } from './texts/debug';
import { debugging } from './texts/debugging';
import { editor } from './texts/editor';
import { image } from './texts/image';
import { isa } from './texts/isa';
import { jobs } from './texts/jobs';
import { kernel } from './texts/kernel';
import { laboratory } from './texts/laboratory';
import { pages } from './texts/pages';
import { settings } from './texts/settings';
import { timeline } from './texts/timeline';
import { verify } from './texts/verify';

export const areas = [
  assembly,
  cli,
  debug,
  debugging,
  editor,
  image,
  isa,
  jobs,
  kernel,
  laboratory,
  pages,
  settings,
  timeline,
  verify,
];

/** Everything that users are told, by code. */
export const catalogue = {
  ...assembly,
  ...cli,
  ...debug,
  ...debugging,
  ...editor,
  ...image,
  ...isa,
  ...jobs,
  ...kernel,
  ...laboratory,
  ...pages,
  ...settings,
  ...timeline,
  ...verify,
};

export type Code = keyof typeof catalogue;
