import type { Command } from 'commander';
import { Adapter } from '../debug/adapter';
import { say } from '../messages/say';

export function addDap(program: Command): void {
  program
    .command('dap')
    .description(say('cli.dap'))
    .action(() => {
      // The adapter must end its run, and save it if asked to, even when nobody reads its output any more.
      process.stdout.removeAllListeners('error');
      const adapter = new Adapter(() => process.stdout.write('', () => process.exit()));
      process.on('SIGTERM', () => adapter.shutdown());
      adapter.start(process.stdin, process.stdout);
    });
}
