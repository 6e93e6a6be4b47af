import { text, type Part } from './part';

const category = 'SOPA';
const exporters = [
  { command: 'sopa.exportSvg', title: text('timeline.command.svg') },
  { command: 'sopa.exportPng', title: text('timeline.command.png') },
  { command: 'sopa.exportTrace', title: text('timeline.command.trace') },
];

export const part: Part = {
  manifest: {
    contributes: {
      commands: [
        { command: 'sopa.showTimeline', category, title: text('timeline.command.show'), icon: '$(graph-left)' },
        ...exporters.map((command) => ({ ...command, category })),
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
