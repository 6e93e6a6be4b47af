import * as z from 'zod/mini';
import { TABLE_KEY } from '../../src/extension/tables/contract';
import { SCENARIO_ENDING } from '../../src/lab/scenario/find';
import { descriptions, scenarioFile } from '../../src/lab/scenario/format';
import { SEEDS } from '../../src/lab/seeds';
import { catalogue } from '../../src/messages/catalogue';
import { TICKS } from '../../src/settings/settings';
import { command, schemaOf, text, type Part } from './part';

export const IN_PROGRAMS = 'resourceLangId == sopa-disk || resourceLangId == sopa-assembly';
const SCENARIOS = `*${SCENARIO_ENDING}`;
const COMMANDS = [
  command('sopa.compare', 'laboratory.compareCommand'),
  command('sopa.explore', 'laboratory.exploreCommand'),
];

/** In the language of one column of the catalogue. */
function scenarioSchema(column: number): string {
  const schema = z.toJSONSchema(scenarioFile, {
    target: 'draft-7',
    reused: 'ref',
    override({ zodSchema, jsonSchema }) {
      const about = descriptions.get(zodSchema)?.about;
      if (about) jsonSchema.description = catalogue[about][column];
    },
  });
  const body = { format: 1, disks: ['${1:program.disk}'], exec: ['${2:0 0}'], expect: { prints: ['${3:OK!!}'] } };
  const defaultSnippets = [{ label: catalogue['scenario.whole'][column], body }];
  return JSON.stringify({ ...schema, allowComments: true, allowTrailingCommas: true, defaultSnippets });
}

export const part: Part = {
  manifest: {
    // The second is for a VS Code that cannot search for files, as the code-server of `npm start` cannot.
    activationEvents: [`workspaceContains:**/${SCENARIOS}`, 'onLanguage:jsonc'],
    contributes: {
      commands: COMMANDS.map((each) => ({ ...each, enablement: 'isWorkspaceTrusted' })),
      menus: {
        'editor/title/run': COMMANDS.map((each, index) => ({
          command: each.command,
          when: each.command === 'sopa.compare' ? `${IN_PROGRAMS} || ${TABLE_KEY}` : IN_PROGRAMS,
          group: `laboratory@${index + 1}`,
        })),
      },
      configuration: {
        properties: {
          'sopa.laboratory.seeds': { ...schemaOf(SEEDS), description: text('laboratory.seedsSetting') },
          'sopa.laboratory.ticks': { ...schemaOf(TICKS), description: text('laboratory.ticksSetting') },
        },
      },
      languages: [{ id: 'jsonc', filenamePatterns: [SCENARIOS] }],
      jsonValidation: [{ fileMatch: SCENARIOS, url: text('laboratory.schema') }],
    },
  },
  files: Object.fromEntries(catalogue['laboratory.schema'].map((path, column) => [path, scenarioSchema(column)])),
};
