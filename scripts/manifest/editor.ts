import { STATEMENT_COLUMN } from '../../src/assembly/format';
import { IN_USE_KEY } from '../../src/extension/debugging/contract';
import { command, text, type Part } from './part';

const LANGUAGE = 'sopa-disk';
const SOURCE = 'sopa-assembly';
const IN_SOURCE = `editorLangId == ${SOURCE}`;
const IN_IMAGE = `editorLangId == ${LANGUAGE}`;
const EDITING = `${IN_IMAGE} && !editorReadonly`;
const NEW_FILES = ['sopa.newSource', 'sopa.newImage'];

const DEFAULTS = {
  'editor.wordBasedSuggestions': 'off',
  'editor.guides.indentation': false,
  // Beside the timeline, its width is needed for the comments.
  'editor.minimap.enabled': false,
  // Saving a Windows-1252 file that was read as UTF-8 would destroy its accents.
  'files.autoGuessEncoding': true,
  'files.candidateGuessEncodings': ['utf8', 'windows1252'],
};

export const part: Part = {
  manifest: {
    activationEvents: [`onLanguage:${LANGUAGE}`, `onLanguage:${SOURCE}`],
    contributes: {
      languages: [
        {
          id: LANGUAGE,
          aliases: [text('editor.language')],
          extensions: ['.disk'],
          // Any other text is known by what it holds.
          filenamePatterns: ['disk.txt', 'disk[0-9].txt'],
          configuration: './syntaxes/language-configuration.json',
        },
        {
          id: SOURCE,
          aliases: [text('source.language')],
          extensions: ['.sopa'],
          configuration: './syntaxes/sopa-assembly.configuration.json',
        },
      ],
      configuration: {
        title: 'SOPA',
        properties: {
          'sopa.editor.addresses': { type: 'boolean', default: true, description: text('editor.addressesSetting') },
          'sopa.editor.meanings': { type: 'boolean', default: true, description: text('editor.meaningsSetting') },
        },
      },
      configurationDefaults: {
        [`[${LANGUAGE}]`]: {
          ...DEFAULTS,
          // Enter must end the line when a word has been typed in full.
          'editor.acceptSuggestionOnEnter': 'smart',
        },
        [`[${SOURCE}]`]: {
          ...DEFAULTS,
          // A line ends in a name, which may be a label that is yet to be written.
          'editor.acceptSuggestionOnEnter': 'off',
          'editor.tabSize': STATEMENT_COLUMN,
          'editor.detectIndentation': false,
        },
      },
      commands: [
        command('sopa.newImage', 'start.newImage'),
        command('sopa.newSource', 'start.newSource'),
        command('sopa.assemble', 'source.assemble'),
        command('sopa.disassemble', 'source.disassemble'),
        command('sopa.showImage', 'source.showImage', '$(open-preview)'),
        command('sopa.openSamples', 'start.openSamples'),
        command('sopa.gettingStarted', 'start.gettingStarted'),
        command('sopa.insertWord', 'editor.insertWord'),
        command('sopa.deleteWord', 'editor.deleteWord'),
        command('sopa.toggleMeanings', 'editor.toggleMeanings', '$(eye)'),
      ],
      keybindings: [
        { command: 'sopa.insertWord', key: 'alt+insert', mac: 'ctrl+alt+i', when: `editorTextFocus && ${EDITING}` },
        { command: 'sopa.deleteWord', key: 'alt+delete', mac: 'ctrl+alt+d', when: `editorTextFocus && ${EDITING}` },
      ],
      menus: {
        commandPalette: [
          { command: 'sopa.insertWord', when: EDITING },
          { command: 'sopa.deleteWord', when: EDITING },
          { command: 'sopa.toggleMeanings', when: IN_IMAGE },
          { command: 'sopa.disassemble', when: IN_IMAGE },
          { command: 'sopa.assemble', when: IN_SOURCE },
          { command: 'sopa.showImage', when: IN_SOURCE },
        ],
        'editor/context': [
          { command: 'sopa.insertWord', when: EDITING, group: '1_modification@0.1' },
          { command: 'sopa.deleteWord', when: EDITING, group: '1_modification@0.2' },
          { command: 'sopa.disassemble', when: IN_IMAGE, group: '1_modification@0.3' },
          { command: 'sopa.assemble', when: IN_SOURCE, group: '1_modification@0.1' },
        ],
        'editor/title': [
          { command: 'sopa.toggleMeanings', when: `resourceLangId == ${LANGUAGE}`, group: 'navigation' },
          { command: 'sopa.showImage', when: `resourceLangId == ${SOURCE}`, group: 'navigation' },
        ],
        'explorer/context': NEW_FILES.map((id) => ({
          command: id,
          when: `explorerResourceIsFolder && ${IN_USE_KEY}`,
          group: 'navigation@9',
        })),
        'file/newFile': NEW_FILES.map((id) => ({ command: id })),
      },
    },
  },
};
