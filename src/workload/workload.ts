import { DISKS, SYSTEM_PARTITIONS } from '../isa/word';
import { timed } from '../jobs/residents';
import { basename } from '../messages/paths';
import { JOB_SETTINGS, type Settings } from '../settings/settings';
import { times } from '../state/region';
import type { RunInfo, TimedTable } from '../trace/run';
import type { Input } from './inputs';
import type { PolicyModule } from './policy/module';
import { Questions } from './policy/questions';

/** Everything that a run starts from. */
export interface Workload {
  /** One or two. With one, both disks start as copies of it. A job table is always alone. */
  readonly images: readonly Input[];
  /** As the user chose them. */
  readonly settings: Settings;
  /** Console lines, as `--exec` takes them. */
  readonly exec: readonly string[];
  /** Programs that run alone, in order, before those lines. */
  readonly setup?: readonly string[];
  /** The PIDs that take the first steps. */
  readonly schedule?: readonly number[];
  /** Set if the policy is a user's file. */
  readonly policyModule?: PolicyModule;
}

/** The image of each disk. */
export function imagesByDisk({ images }: Workload): Input[] {
  return times(DISKS, (disk) => images[disk] ?? images[0]);
}

export function timedTableOf({
  images: [{ table }],
  settings: { quantum },
  policyModule,
}: Workload): TimedTable | undefined {
  if (!table) return undefined;
  return timed(table, [quantum ?? 1, ...(policyModule ? Questions.of(policyModule).firstSlices(table, quantum) : [])]);
}

/** The settings that the machine runs with. Where a slice is given in ticks, the timer fires in every one. */
export function machineSettingsOf({ settings, policyModule }: Workload, table: TimedTable | undefined): Settings {
  const { quantum, slice, timerPeriod } = settings;
  if (!table && !policyModule && quantum === undefined) return settings;
  const ticks = Math.round((quantum ?? slice * timerPeriod) * (table?.ticksPerUnit ?? 1));
  if (!table) return { ...settings, timerPeriod: 1, slice: ticks };
  const { urgent, requeue, io } = JOB_SETTINGS;
  const conventions = { urgent: urgent.default, requeue: requeue.default, io: io.default };
  return {
    ...conventions,
    ...settings,
    timerPeriod: 1,
    slice: ticks,
    partitions: SYSTEM_PARTITIONS + table.jobs.length,
  };
}

export function infoOf(workload: Workload): RunInfo {
  const { images, schedule } = workload;
  const programs = imagesByDisk(workload).flatMap(({ files }, disk) =>
    files.flatMap(({ address, name }) => (name ? [{ disk, address, name }] : [])),
  );
  const title = [...new Set(images.map(({ path }) => basename(path)))].join(', ');
  const table = timedTableOf(workload);
  const names = images.find(({ symbols }) => symbols?.semaphores.some(Boolean))?.symbols?.semaphores;
  return {
    title,
    settings: machineSettingsOf(workload, table),
    programs,
    ...(table && { table }),
    ...(names && { semaphores: Array.from(names, (name) => name ?? null) }),
    ...(schedule && { schedule }),
  };
}
