import { DEFAULT_SPEED, STEPPING } from '../../src/debug/launch';
import {
  ASK,
  DEBUG_TYPE,
  IN_USE_KEY,
  MACHINE_VIEW,
  RUNNING_KEY,
  SCHEDULE_KEY,
  SPENT_KEY,
  TIMELINE_PANEL,
  START_AFRESH,
  STEPPING_KEY,
} from '../../src/extension/debugging/contract';
import { DISKS } from '../../src/isa/word';
import type { Code } from '../../src/messages/catalogue';
import { ENGINE, JOB_SETTINGS, SETTINGS } from '../../src/settings/settings';
import { START_KEYS } from '../../src/workload/start';
import { command, schemaOf, text, type JsonObject, type Part } from './part';

const LANGUAGES = ['sopa-disk', 'sopa-assembly'];
const texts = { type: 'array', items: { type: 'string' } };

const { enum: builtIn, ...policy } = schemaOf(SETTINGS.policy);

const properties: JsonObject = {
  disks: { ...texts, minItems: 1, maxItems: DISKS, default: ['first.disk'], description: text('debugging.key.disks') },
  exec: { anyOf: [texts, { enum: [ASK] }], default: ['0 0'], description: text('debugging.key.exec') },
  setup: { ...texts, default: ['setup'], description: text(START_KEYS.setup) },
  all: { type: 'boolean', default: true, description: text(START_KEYS.all) },
  schedule: {
    anyOf: [{ type: 'array', items: { type: 'integer', minimum: 1 } }, { type: 'string' }],
    default: [1, 2],
    description: text(START_KEYS.schedule),
  },
  stopOnEntry: { type: 'boolean', default: false, description: text('debugging.key.stopOnEntry') },
  speed: {
    anyOf: [{ type: 'number', exclusiveMinimum: 0 }, { enum: ['max'] }],
    default: DEFAULT_SPEED,
    description: text('debugging.key.speed'),
  },
  stepping: schemaOf(STEPPING),
  engine: schemaOf(ENGINE),
  saveTo: { type: 'string', minLength: 1, default: 'saved', description: text('debugging.key.saveTo') },
  cwd: { type: 'string', default: '${workspaceFolder}', description: text('debugging.key.cwd') },
  ...Object.fromEntries(Object.entries({ ...SETTINGS, ...JOB_SETTINGS }).map(([key, rule]) => [key, schemaOf(rule)])),
  policy: { ...policy, anyOf: [{ enum: builtIn }, { pattern: '\\.[cm]?js$' }] },
};

function configuration(name: Code, keys: JsonObject): JsonObject {
  return { type: DEBUG_TYPE, request: 'launch', name: text(name), ...keys };
}

function snippet(id: 'open' | 'programs' | 'twoDisks', keys: JsonObject): JsonObject {
  const body = configuration(`debugging.snippet.${id}.name`, keys);
  return { label: text(`debugging.snippet.${id}`), description: text(`debugging.snippet.${id}.about`), body };
}

const byCpu = { command: 'sopa.stepByCpu', when: `${STEPPING_KEY} == machine` };
const byMachine = { command: 'sopa.stepByMachine', when: `${STEPPING_KEY} == cpu` };
const turns = ['sopa.previousTurn', 'sopa.nextTurn'].map((name) => ({ command: name, when: SCHEDULE_KEY }));
const onToolBar = [byCpu, byMachine, ...turns];
const onImage = ['sopa.runProgram', 'sopa.debugProgram'];
const onMachine = ['sopa.debugAgain', 'sopa.goToTick', 'sopa.setSpeed', 'sopa.enterLine', 'sopa.saveDisks'];

export const part: Part = {
  manifest: {
    activationEvents: [`onDebugResolve:${DEBUG_TYPE}`],
    capabilities: {
      untrustedWorkspaces: { supported: 'limited', description: text('debugging.untrusted') },
      virtualWorkspaces: { supported: 'limited', description: text('debugging.virtual') },
    },
    contributes: {
      breakpoints: LANGUAGES.map((language) => ({ language })),
      debuggers: [
        {
          type: DEBUG_TYPE,
          label: 'SOPA',
          languages: LANGUAGES,
          hiddenWhen: `!${IN_USE_KEY}`,
          // VS Code takes this to mean its own Node, so the user needs none.
          runtime: 'node',
          program: './dist/cli.js',
          args: ['dap'],
          configurationAttributes: { launch: { properties } },
          initialConfigurations: [configuration('debugging.snippet.open.name', { exec: ASK })],
          configurationSnippets: [
            snippet('open', { exec: ASK }),
            snippet('programs', { disks: ['${1:first.disk}'], exec: ['${2:0 0}'], stopOnEntry: true }),
            snippet('twoDisks', {
              disks: ['${1:disk.txt}', '${2:disk2.txt}'],
              exec: ['${3:0 0}', '${4:@50 1 0}'],
              saveTo: '${5:saved}',
            }),
          ],
        },
      ],
      commands: [
        command('sopa.runProgram', 'debugging.command.runProgram', '$(play)'),
        command('sopa.debugProgram', 'debugging.command.debugProgram', '$(debug-alt)'),
        command('sopa.debugAgain', 'debugging.command.debugAgain'),
        command('sopa.goToTick', 'debugging.command.goToTick'),
        command('sopa.setSpeed', 'debugging.command.setSpeed'),
        command('sopa.enterLine', 'debugging.command.enterLine'),
        command('sopa.saveDisks', 'debugging.command.saveDisks'),
        command('sopa.previousTurn', 'debugging.command.previousTurn', '$(arrow-circle-left)'),
        command('sopa.nextTurn', 'debugging.command.nextTurn', '$(arrow-circle-right)'),
        // One of the two is on the toolbar. Its icon shows the way that is on, and a click changes to the other.
        command(byMachine.command, 'debugging.command.stepByMachine', '$(person)'),
        command(byCpu.command, 'debugging.command.stepByCpu', '$(organization)'),
      ],
      keybindings: [
        `debugType == ${DEBUG_TYPE} && debugState == running && ${SPENT_KEY}`,
        `debugState == inactive && activeWebviewPanelId == ${TIMELINE_PANEL}`,
      ].map((when) => ({ command: START_AFRESH, key: 'f5', when })),
      viewsContainers: { panel: [{ id: 'sopa', title: 'SOPA', icon: '$(circuit-board)' }] },
      views: {
        sopa: [
          {
            id: MACHINE_VIEW,
            type: 'webview',
            // Against the console's 20, which needs 600 pixels to keep its filter out of its few rows.
            initialSize: 13,
            name: text('machine.view'),
            icon: '$(circuit-board)',
            when: RUNNING_KEY,
          },
        ],
      },
      menus: {
        commandPalette: [...onMachine.map((name) => ({ command: name, when: RUNNING_KEY })), ...onToolBar],
        'debug/toolBar': onToolBar.map((item, index) => ({ ...item, group: `navigation@${100 + index}` })),
        'editor/title/run': onImage.map((name, index) => ({
          command: name,
          when: LANGUAGES.map((id) => `resourceLangId == ${id}`).join(' || '),
          group: `navigation@${index + 1}`,
        })),
      },
    },
  },
};
