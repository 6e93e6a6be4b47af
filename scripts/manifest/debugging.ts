import { text, type Part } from './part';

export const part: Part = {
  manifest: {
    activationEvents: ['onDebugResolve:sopa'],
    capabilities: {
      untrustedWorkspaces: { supported: 'limited', description: text('debugging.untrusted') },
      virtualWorkspaces: { supported: 'limited', description: text('debugging.virtual') },
    },
    contributes: {
      breakpoints: [{ language: 'sopa-disk' }],
      debuggers: [
        {
          type: 'sopa',
          label: 'SOPA',
          languages: ['sopa-disk'],
          runtime: 'node',
          program: './dist/cli.js',
          args: ['dap'],
        },
      ],
      commands: [
        { command: 'sopa.runProgram', category: 'SOPA', title: text('debugging.command.runProgram') },
        { command: 'sopa.debugProgram', category: 'SOPA', title: text('debugging.command.debugProgram') },
      ],
    },
  },
};
