import { runToSvg } from '../../src/timeline/export/svg';
import { textbookRun } from '../tools/textbook';
import { command, text, type Part } from './part';

export const part: Part = {
  files: { 'docs/round-robin.svg': runToSvg(textbookRun()) },
  manifest: {
    contributes: {
      commands: [
        command('sopa.showTimeline', 'timeline.command.show', '$(graph-left)'),
        command('sopa.exportSvg', 'timeline.command.svg'),
        command('sopa.exportPng', 'timeline.command.png'),
        command('sopa.exportTrace', 'timeline.command.trace'),
      ],
      menus: {
        'editor/title': [{ command: 'sopa.showTimeline', when: 'resourceLangId == sopa-disk', group: 'navigation' }],
      },
      configuration: {
        properties: {
          'sopa.timeline.openOnLaunch': { type: 'boolean', default: true, description: text('timeline.setting.open') },
        },
      },
    },
  },
};
