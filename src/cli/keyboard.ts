// Console lines from standard input.
import { fstatSync } from 'node:fs';
import { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { finished } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Engine } from '../engine/engine';
import type { Run } from '../engine/run';
import { asksForHelp, MOST_LINES } from '../workload/lines';
import { decodeText } from '../image/decode';
import { messageOf, UserError } from '../messages/errors';
import { say } from '../messages/say';
import type { Input } from '../workload/inputs';
import type { MachineFlags } from './options';

const MOST_PIPED_BYTES = 64 * MOST_LINES;
const LOOK_MILLISECONDS = 10;
/** A hundred ticks a second: slow enough that a second line can be typed while the first program still runs. */
const BEAT_TICKS = 5;
const BEAT_MILLISECONDS = 50;

/** Reads a pipe to its end. It is decoded as an image is, since PowerShell pipes a byte-order mark or UTF-16. */
export async function readPipedLines(): Promise<string[]> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    if ((bytes += chunk.length) > MOST_PIPED_BYTES) throw new UserError(say('line.tooManyGiven', { most: MOST_LINES }));
  }
  return decodeText(Buffer.concat(chunks))
    .split(/[\r\n]+/)
    .filter((line) => line.trim() !== '');
}

/** Whether the console lines are to come from standard input. If not, it warns of any that do. */
export async function needsLines({ exec, all }: MachineFlags, [{ table }]: readonly Input[]): Promise<boolean> {
  if (table) return false;
  if (!exec && !all) return true;
  await ifPiped(() => process.stderr.write(`${say('cli.pipeIgnored', { flag: exec ? '--exec' : '--all' })}\n`));
  return false;
}

/** Calls `warn` once, now or later, if lines come down standard input. It never waits for an end, which may not come. */
async function ifPiped(warn: () => void): Promise<void> {
  const input = fstatSync(0);
  // To look into a shell's pipe is to empty it, and it may feed a loop around this command.
  if (input.isFile() ? input.size > 0 : input.isFIFO() && process.platform !== 'win32') return warn();
  if (process.stdin.isTTY || !(process.stdin instanceof Socket)) return;
  const ended = finished(process.stdin.once('data', warn)).catch(() => undefined);
  await Promise.race([ended, sleep(LOOK_MILLISECONDS)]);
  process.stdin.unref();
}

/**
 * Runs at a human pace behind a prompt, until the user ends the input or the ticks run out. `news` gives the console's
 * output since it was last called. Returns false if the user broke off with Ctrl+C.
 */
export async function converse(run: Run, engine: Engine, news: () => Iterable<string>): Promise<boolean> {
  const prompt = createInterface({ input: process.stdin, output: process.stdout, prompt: 'sopa> ' });
  const typed: string[] = [];
  let state = 'open' as 'open' | 'closed' | 'interrupted';
  let wake = (): void => undefined;
  const show = (text: string): void => {
    if (text === '') return;
    process.stdout.write(`\r\x1b[K${text}`);
    if (state === 'open') prompt.prompt(true);
  };
  prompt.on('line', (line) => {
    if (/^\s*(quit|exit|sair)\s*$/i.test(line)) return prompt.close();
    if (asksForHelp(line)) return show(`${say('cli.welcome')}\n`);
    if (line.trim() !== '') typed.push(line);
    prompt.prompt();
    wake();
  });
  prompt.on('SIGINT', () => {
    state = 'interrupted';
    prompt.close();
  });
  prompt.on('close', () => {
    if (state === 'open') state = 'closed';
    wake();
  });

  show(`${say('cli.welcome')}\n`);
  try {
    for (;;) {
      for (const line of typed.splice(0)) {
        try {
          run.simulation.enter(line);
        } catch (error) {
          show(`${messageOf(error)}\n`);
        }
      }
      if (state !== 'open' || run.ticks >= run.tickLimit) return state !== 'interrupted';
      if (run.simulation.exhausted) {
        await new Promise<void>((resolve, reject) => ([wake, engine.onFailure] = [resolve, reject]));
      } else {
        await run.simulation.advance(engine, Math.min(run.tickLimit, run.ticks + BEAT_TICKS));
        show([...news()].join(''));
        await sleep(BEAT_MILLISECONDS);
      }
    }
  } finally {
    prompt.close();
    process.stdout.write('\r\x1b[K');
  }
}
