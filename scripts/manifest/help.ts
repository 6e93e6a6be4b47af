import { command, type Part } from './part';

export const part: Part = {
  manifest: {
    contributes: {
      commands: [command('sopa.openManual', 'help.openManual'), command('sopa.openLessons', 'help.openLessons')],
    },
  },
};
