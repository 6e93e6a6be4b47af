import { runInline } from '../../src/engine/run';
import { TABLE_KEY } from '../../src/extension/tables/contract';
import { runToSvg } from '../../src/timeline/export/svg';
import { parseInput } from '../../src/workload/inputs';
import { workloadOn } from '../../src/workload/read';
import { IN_PROGRAMS } from './laboratory';
import { command, text, type Part } from './part';

const EXAMPLE = workloadOn([parseInput('jobs.csv', 'burst\n24\n3\n3')], { policy: 'rr', quantum: 4 });

export const part: Part = {
  files: { 'docs/round-robin.svg': runToSvg(runInline(EXAMPLE)) },
  manifest: {
    contributes: {
      commands: [
        command('sopa.showTimeline', 'timeline.command.show', '$(graph-left)'),
        command('sopa.exportSvg', 'timeline.command.svg'),
        command('sopa.exportPng', 'timeline.command.png'),
        command('sopa.exportTrace', 'timeline.command.trace'),
      ],
      menus: {
        'editor/title': [{ command: 'sopa.showTimeline', when: `${IN_PROGRAMS} || ${TABLE_KEY}`, group: 'navigation' }],
      },
      configuration: {
        properties: {
          'sopa.timeline.openOnLaunch': { type: 'boolean', default: true, description: text('timeline.setting.open') },
        },
      },
    },
  },
};
