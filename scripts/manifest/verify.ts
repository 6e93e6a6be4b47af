import { MAX_STATES } from '../../src/lab/verify/verify';
import { IN_PROGRAMS } from './laboratory';
import { command, schemaOf, type Part } from './part';

export const part: Part = {
  manifest: {
    contributes: {
      commands: [{ ...command('sopa.verify', 'verify.command'), enablement: 'isWorkspaceTrusted' }],
      menus: {
        'editor/title/run': [{ command: 'sopa.verify', when: IN_PROGRAMS, group: 'laboratory@3' }],
      },
      configuration: { properties: { 'sopa.verify.maxStates': schemaOf(MAX_STATES) } },
    },
  },
};
