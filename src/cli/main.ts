#!/usr/bin/env node
import { CommanderError } from 'commander';
import { EngineError } from '../engine/threads/crew';
import { fileError, UserError } from '../messages/errors';
import { say, setLanguage } from '../messages/say';
import { addAssemble } from './assemble';
import { addCheck } from './check';
import { addCompare } from './compare';
import { addExplore } from './explore';
import { addDap } from './dap';
import { createProgram } from './program';
import { addRun } from './run';
import { addTest } from './test';
import { addVerify } from './verify';

const BAD_INPUT = 2;
const BROKEN = 3;
/** A reader that has seen enough, such as `head`, closes the pipe. That is no fault. Windows calls it `EOF`. */
const CLOSED_PIPE = ['EPIPE', 'EOF', 'ECONNRESET'];

function exitStatusOf(error: unknown): number {
  // Commander has already printed its help, version or complaint.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  console.error(error instanceof UserError || error instanceof EngineError ? error.message : error);
  return error instanceof UserError ? BAD_INPUT : BROKEN;
}

const { LC_ALL, LC_MESSAGES, LANG } = process.env;
setLanguage(LC_ALL || LC_MESSAGES || LANG || Intl.DateTimeFormat().resolvedOptions().locale);

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (CLOSED_PIPE.includes(error.code ?? '')) process.exit();
  process.exit(exitStatusOf(fileError('write', say('cli.standardOutput'), error)));
});
// There is nowhere to tell of it, and the work may still be of use.
process.stderr.on('error', () => undefined);

const program = createProgram();
for (const addCommand of [addRun, addCheck, addAssemble, addCompare, addExplore, addVerify, addTest, addDap])
  addCommand(program);
program.parseAsync(process.argv).catch((error: unknown) => (process.exitCode = exitStatusOf(error)));
