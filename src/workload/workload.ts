import type { Input } from './inputs';
import { DISKS } from '../isa/word';
import { basename } from '../messages/paths';
import { type Settings } from '../settings/settings';
import { times } from '../state/region';
import type { RunInfo } from '../trace/run';

/** Everything that a run starts from. */
export interface Workload {
  /** One or two. With one, both disks start as copies of it. */
  readonly images: readonly Input[];
  readonly settings: Settings;
  /** Console lines, as `--exec` takes them. */
  readonly exec: readonly string[];
}

/** The image of each disk. */
export function imagesByDisk({ images }: Workload): Input[] {
  return times(DISKS, (disk) => images[disk] ?? images[0]);
}

export function infoOf(workload: Workload): RunInfo {
  const programs = imagesByDisk(workload).flatMap(({ files }, disk) =>
    files.flatMap(({ address, name }) => (name ? [{ disk, address, name }] : [])),
  );
  const title = [...new Set(workload.images.map(({ path }) => basename(path)))].join(', ');
  return { title, settings: workload.settings, programs };
}
