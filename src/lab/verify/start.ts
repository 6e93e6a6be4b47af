// Where a search begins. The real machine runs the setup and reads the console lines.
import { disksOf, messagesOf, printsOf, processesOf } from '../../engine/report';
import type { Run } from '../../engine/run';
import { Verb } from '../../hardware/command';
import { SYSTEM_PARTITIONS } from '../../isa/word';
import { quote, UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import { readSettings, SETTINGS, TICKS } from '../../settings/settings';
import { readCommand, readTimedLine } from '../../workload/lines';
import { imagesByDisk, type Workload } from '../../workload/workload';
import { Runner } from '../runner';
import type { Course, ProcessEnding } from './verification';

export interface Start {
  /** The words of each disk in its image, and after the setup. */
  readonly images: readonly (readonly number[])[];
  readonly disks: readonly (readonly number[])[];
  readonly semaphores: readonly number[];
  /** The setup's processes, which have all exited, and their prints. */
  readonly setup: readonly Omit<ProcessEnding, 'prints'>[];
  readonly prints: Course['prints'];
  /** The processes of the search, in the order of their PIDs. */
  readonly programs: readonly { readonly disk: number; readonly address: number }[];
  readonly input: readonly number[];
}

export async function startOf(workload: Workload): Promise<Start> {
  if (workload.images[0].table) throw new UserError(say('verify.table'));
  const typed = await typeLines(workload);
  const programs = processesOf(typed).map(({ disk, address }) => ({ disk, address }));
  checkCount(programs.length, workload);
  const prepared = await runSetup(workload);
  return {
    images: imagesByDisk(workload).map(({ image }) => image.words),
    disks: disksOf(prepared),
    semaphores: prepared.simulation.machine.kernel.semaphores.all.map(({ value }) => value),
    setup: processesOf(prepared),
    prints: Array.from(printsOf(prepared), ({ pid, word }) => ({ pid, word })),
    programs,
    input: typed.simulation.machine.kernel.input.words.toArray(),
  };
}

/** Gives the lines to a kernel, a tick for each. Its disks are so slow that no program begins meanwhile. */
async function typeLines({ images, exec }: Workload): Promise<Run> {
  const lines = exec.map((line) => readTimedLine(line).text);
  const kill = lines.find((line) => readCommand(line).verb === Verb.Kill);
  if (kill !== undefined) throw new UserError(say('verify.killLine', { line: quote(kill) }));
  const settings = readSettings({ diskLatency: SETTINGS.diskLatency.most });
  const ticks = Math.min(lines.length, settings.diskLatency);
  const run = await new Runner().run({ workload: { images, settings, exec: lines }, ticks });
  const [refusal] = messagesOf(run);
  if (refusal) throw new UserError(refusal.text);
  return run;
}

function checkCount(count: number, { settings }: Workload): void {
  const most = SETTINGS.partitions.most - SYSTEM_PARTITIONS;
  const room = settings.partitions - SYSTEM_PARTITIONS;
  if (count === 0) throw new UserError(say('verify.noProgram'));
  if (count > most) throw new UserError(say('verify.farTooMany', { count, most }));
  if (count > room) throw new UserError(say('verify.tooMany', { count, room, needed: count + SYSTEM_PARTITIONS }));
}

function runSetup({ images, setup }: Workload): Promise<Run> {
  const workload = { images, settings: readSettings({ cpus: 1, diskLatency: 1 }), setup, exec: [] };
  return new Runner().run({ workload, ticks: TICKS.default });
}
