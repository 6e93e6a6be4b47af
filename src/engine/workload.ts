import { findFiles } from '../image/files';
import type { ImageFile } from '../image/storage';
import { DISKS } from '../isa/word';
import { quote, UserError } from '../messages/errors';
import { basename } from '../messages/paths';
import { say } from '../messages/say';
import { MOST_TICKS, type Settings } from '../settings/settings';
import { times } from '../state/region';
import type { RunInfo } from '../trace/run';

export const MOST_LINES = 100_000;

/** Everything that a run starts from. */
export interface Workload {
  /** One or two. With one, both disks start as copies of it. */
  readonly images: readonly ImageFile[];
  readonly settings: Settings;
  /** Console lines, as `--exec` takes them. */
  readonly exec: readonly string[];
}

export interface TimedLine {
  /** When it is due. */
  readonly tick: number;
  readonly text: string;
}

/** `@50 0 10` is the line `0 10`, due in tick 50. Without `@` a line is due at once. */
export function readTimedLine(line: string): TimedLine {
  const text = line.trim();
  if (!text.startsWith('@')) return { tick: 0, text };
  const match = /^@(\d+)\s+(.+)$/s.exec(text);
  if (match && Number(match[1]) <= MOST_TICKS) return { tick: Number(match[1]), text: match[2] };
  throw new UserError(say('line.badTick', { line: quote(line), most: MOST_TICKS }));
}

export function checkLineCount(count: number): void {
  if (count > MOST_LINES) throw new UserError(say('line.tooManyGiven', { most: MOST_LINES }));
}

/** The image of each disk. */
export function imagesByDisk({ images }: Workload): ImageFile[] {
  return times(DISKS, (disk) => images[disk] ?? images[0]);
}

export function infoOf(workload: Workload): RunInfo {
  const programs = imagesByDisk(workload).flatMap(({ image }, disk) =>
    findFiles(image).flatMap(({ address, name }) => (name ? [{ disk, address, name }] : [])),
  );
  const title = [...new Set(workload.images.map(({ path }) => basename(path)))].join(', ');
  return { title, settings: workload.settings, programs };
}
