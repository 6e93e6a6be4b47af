import { command, text, type JsonObject, type Part } from './part';

const LANGUAGE = 'sopa-disk';
const IN_IMAGE = `editorLangId == ${LANGUAGE}`;
const EDITING = `${IN_IMAGE} && !editorReadonly`;

function step(id: 'samples' | 'image' | 'run' | 'debug', completionEvents: string[]): JsonObject {
  return {
    id,
    title: text(`walkthrough.${id}`),
    description: text(`walkthrough.${id}.text`),
    media: { markdown: text(`walkthrough.${id}.page`) },
    completionEvents,
  };
}

export const part: Part = {
  manifest: {
    activationEvents: [`onLanguage:${LANGUAGE}`],
    contributes: {
      languages: [
        {
          id: LANGUAGE,
          aliases: [text('editor.language')],
          extensions: ['.disk'],
          filenamePatterns: ['disk*.txt'],
          configuration: './syntaxes/language-configuration.json',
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
          // Enter must end the line when a word has been typed in full.
          'editor.acceptSuggestionOnEnter': 'smart',
          'editor.wordBasedSuggestions': 'off',
          'editor.guides.indentation': false,
          // Saving a Windows-1252 image that was read as UTF-8 would destroy its accents.
          'files.autoGuessEncoding': true,
          'files.candidateGuessEncodings': ['utf8', 'windows1252'],
        },
      },
      commands: [
        command('sopa.newImage', 'start.newImage'),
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
        ],
        'editor/context': [
          { command: 'sopa.insertWord', when: EDITING, group: '1_modification@0.1' },
          { command: 'sopa.deleteWord', when: EDITING, group: '1_modification@0.2' },
        ],
        'editor/title': [
          { command: 'sopa.toggleMeanings', when: `resourceLangId == ${LANGUAGE}`, group: 'navigation' },
        ],
        'explorer/context': [{ command: 'sopa.newImage', when: 'explorerResourceIsFolder', group: 'navigation@9' }],
        'file/newFile': [{ command: 'sopa.newImage' }],
      },
      walkthroughs: [
        {
          id: 'start',
          title: text('walkthrough.title'),
          description: text('walkthrough.about'),
          steps: [
            step('samples', ['onCommand:sopa.openSamples']),
            step('image', ['onCommand:sopa.newImage']),
            step('run', ['onCommand:sopa.runProgram', 'onContext:debugType == sopa']),
            step('debug', ['onContext:debugType == sopa && debugState == stopped']),
          ],
        },
      ],
    },
  },
};
