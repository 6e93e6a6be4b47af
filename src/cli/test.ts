import type { Command } from 'commander';
import { say } from '../messages/say';
import { collect } from './options';

export interface TestFlags {
  readonly image?: string[];
  readonly submissions?: string[];
  readonly allowCode?: boolean;
  readonly junit?: string;
  readonly json?: boolean;
}

export function addTest(program: Command): void {
  program
    .command('test')
    .description(say('test.about'))
    .argument('[scenario...]', say('test.scenarios'))
    .option('--image <file>', say('test.image'), collect)
    .option('--submissions <path...>', say('test.submissions'))
    .option('--allow-code', say('test.allowCode'))
    .option('--junit <file>', say('test.junit'))
    .option('--json', say('lab.json'))
    // Loaded on demand, so that no other command pays for building the scenario format.
    .action(async (paths: string[], flags: TestFlags) => (await import('./grading')).testCommand(paths, flags));
}
