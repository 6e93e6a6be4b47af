import type { Command } from 'commander';
import { NEUTRAL_POLICY } from '../lab/variants';
import { TERMINAL_DETAIL, verdictLines } from '../lab/verify/text';
import { verdictOn } from '../lab/verify/verdict';
import { isBad, reportChunks, type Verification } from '../lab/verify/verification';
import { MAX_STATES, verify, type VerifyOptions } from '../lab/verify/verify';
import { say } from '../messages/say';
import { readNumber, SETTINGS } from '../settings/settings';
import { figure } from '../timeline/words';
import type { Workload } from '../workload/workload';
import { readExperiment } from './experiment';
import { addRule, addStartOptions, type MachineFlags } from './options';
import { screen, writeLines, writePieces } from './output';

const PROGRESS_MILLISECONDS = 250;
const WIPE_LINE = '\r\x1b[K';

interface VerifyFlags extends MachineFlags {
  readonly order?: boolean;
  readonly maxStates?: string;
  readonly json?: boolean;
}

export function addVerify(program: Command): void {
  const command = addStartOptions(program.command('verify').description(say('verify.about')), say('verify.files'));
  command.option('--order', say('verify.order'));
  addRule(command, 'partitions', SETTINGS.partitions);
  addRule(command, 'maxStates', MAX_STATES).option('--json', say('lab.json')).action(verifyCommand);
}

async function verifyCommand(paths: string[], flags: VerifyFlags): Promise<void> {
  const { order } = flags;
  const maxStates = readNumber(MAX_STATES, '--max-states', flags.maxStates);
  // Under the default policy a job table would be refused for want of a quantum, which is not the reason.
  const { workload } = await readExperiment(paths, { ...flags, policy: NEUTRAL_POLICY });
  const verification = await verifyInTerminal(workload, { order, maxStates });
  process.exitCode = verification.complete && !verification.outcomes.some(isBad) ? 0 : 1;
  if (flags.json) return writePieces(reportChunks(verification));
  const verdict = await verdictOn(verification, workload, { ...TERMINAL_DETAIL, order });
  await writeLines(verdictLines(verdict, screen().columns));
}

/** Shows progress if standard error is a terminal. The first Ctrl+C ends the search, and a second the command. */
async function verifyInTerminal(workload: Workload, options: VerifyOptions): Promise<Verification> {
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  const show = (text: string): unknown => process.stderr.isTTY && process.stderr.write(WIPE_LINE + text);
  let shownAt = performance.now();
  const onProgress = (states: number): void => {
    if (performance.now() - shownAt < PROGRESS_MILLISECONDS) return;
    shownAt = performance.now();
    show(say('verify.progressLine', { states: figure(states) }));
  };
  process.once('SIGINT', cancel);
  try {
    return await verify(workload, { ...options, signal: controller.signal, onProgress });
  } finally {
    process.off('SIGINT', cancel);
    show('');
  }
}
