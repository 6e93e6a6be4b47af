import { DEBUG_TYPE, SPENT_KEY } from '../../src/extension/debugging/contract';
import { POLICY_KEY, RUN_TABLE, TABLE_KEY, TABLE_LANGUAGES } from '../../src/extension/tables/contract';
import { command, type Part } from './part';

const RUNNABLE = `(${TABLE_KEY} || ${POLICY_KEY})`;
const FREE = `(debugState == inactive || debugType == ${DEBUG_TYPE} && ${SPENT_KEY})`;

export const part: Part = {
  manifest: {
    activationEvents: TABLE_LANGUAGES.map((language) => `onLanguage:${language}`),
    contributes: {
      commands: [
        command(RUN_TABLE, 'tables.command.run', '$(play)'),
        command('sopa.newTable', 'tables.command.newTable'),
        command('sopa.newPolicy', 'tables.command.newPolicy'),
      ],
      keybindings: ['f5', 'ctrl+f5'].map((key) => ({ command: RUN_TABLE, key, when: `${RUNNABLE} && ${FREE}` })),
      menus: {
        'editor/title/run': [
          { command: RUN_TABLE, when: RUNNABLE, group: 'navigation@1' },
          { command: 'sopa.compare', when: `${TABLE_KEY} && resourceScheme != untitled`, group: 'laboratory@1' },
        ],
      },
    },
  },
};
