// The kernel records what it tells the operator as numbers. Here they become sentences.
import { distance } from 'fastest-levenshtein';
import { basename } from '../messages/paths';
import { whyIllegal, spell } from '../isa/disassemble';
import { DISK_WORDS, PARTITION_WORDS } from '../isa/word';
import { plain, quote } from '../messages/errors';
import { say } from '../messages/say';
import { Kind } from './records';
import type { Trace } from './trace';

export enum Notice {
  // The console line with this serial number was refused.
  LineUnknown,
  LineNoDisk,
  LineBadAddress,
  LineBadPriority,
  LineBadInput,
  LineBadKill,
  LineNoProcess,
  LineTooMany,
  LineInputFull,
  // A load from this disk and address failed.
  LoadEmpty,
  LoadTooLong,
  LoadNoMark,
  // Warnings: a descriptor; a disk and an address.
  NotOpen,
  Overwrote,
  // A process ended. The arguments are its disk, address and length, the address in the program, and then details.
  IllegalInstruction,
  IllegalAccess,
  IllegalFetch,
  BadBuffer,
  BadSemaphore,
  BadInitialValue,
  Killed,
}

/** The users' texts that the numbers in a notice refer to. */
export interface Sources {
  /** By disk. */
  readonly images: readonly {
    readonly path: string;
    readonly files: readonly { readonly name?: string }[];
    readonly image: { readonly places: readonly { readonly line: number }[] };
  }[];
  /** The console line with this serial number. */
  line(serial: number): string;
}

export interface KernelMessage {
  readonly tick: number;
  readonly pid: number;
  readonly text: string;
}

const REFUSALS = {
  [Notice.LineUnknown]: 'line.unknown',
  [Notice.LineNoDisk]: 'line.noDisk',
  [Notice.LineBadAddress]: 'line.badAddress',
  [Notice.LineBadPriority]: 'line.badPriority',
  [Notice.LineBadInput]: 'line.badInput',
  [Notice.LineBadKill]: 'line.badKill',
  [Notice.LineNoProcess]: 'line.noProcess',
  [Notice.LineTooMany]: 'line.tooMany',
  [Notice.LineInputFull]: 'line.inputFull',
} as const;

const LOAD_FAILURES = {
  [Notice.LoadEmpty]: 'load.empty',
  [Notice.LoadTooLong]: 'load.tooLong',
  [Notice.LoadNoMark]: 'load.noMark',
} as const;

function isRefusal(notice: Notice): notice is keyof typeof REFUSALS {
  return notice in REFUSALS;
}

function isLoadFailure(notice: Notice): notice is keyof typeof LOAD_FAILURES {
  return notice in LOAD_FAILURES;
}

/** The message of the `Kind.Notice` record at `index`. */
export function messageAt(trace: Trace, index: number, sources: Sources): KernelMessage {
  const { tick, pid, detail, value } = trace.at(index);
  const values = [value];
  for (let next = index + 1; next < trace.length && trace.kind(next) === Kind.Argument; next++) {
    values.push(trace.value(next));
  }
  return { tick, pid, text: textOf(detail, pid, values, sources) };
}

/** Why an instruction or a system call ends its process, as a clause. */
export function causeOf(notice: Notice, [first, second]: readonly number[]): string {
  const last = PARTITION_WORDS - 1;
  switch (notice) {
    case Notice.IllegalInstruction:
      return say('cause.instruction', { word: spell(first), why: whyIllegal(first) });
    case Notice.IllegalAccess:
      return say('cause.access', { address: first, last });
    case Notice.IllegalFetch:
      return say('cause.fetch', { address: first, last });
    case Notice.BadBuffer:
      return say('cause.buffer', { address: first, count: second, last });
    case Notice.BadSemaphore:
      return say('cause.semaphore', { number: first });
    case Notice.BadInitialValue:
      return say('cause.initialValue', { value: first });
    default:
      return say('cause.killed');
  }
}

function textOf(notice: Notice, pid: number, values: number[], sources: Sources): string {
  if (isRefusal(notice)) {
    const line = sources.line(values[0]);
    const meant = notice === Notice.LineUnknown ? nearestLine(line, sources) : undefined;
    const refusal = say('line.refused', { line: quote(line), why: say(REFUSALS[notice]) });
    return meant ? `${refusal} ${say('line.meant', { line: quote(meant) })}` : refusal;
  }
  if (notice === Notice.NotOpen) return say('warning.notOpen', { pid, descriptor: values[0] });
  if (notice === Notice.Overwrote) return say('warning.overwrote', { pid, disk: values[0], address: values[1] });

  const [disk, start, length, address, ...details] = values;
  if (isLoadFailure(notice)) {
    return say('load.failed', { pid, why: say(LOAD_FAILURES[notice]), place: placeOf(sources, disk, start) });
  }
  // A program's end mark is not loaded, but its line is the best place to show for running off the end.
  const loaded = address >= 0 && address <= length && start + address < DISK_WORDS;
  const place = loaded
    ? placeOf(sources, disk, start + address)
    : say('place.beyond', { place: placeOf(sources, disk, start) });
  return say('ended.because', { pid, address, place, cause: causeOf(notice, details) });
}

/** The line that starts a named program, if what was typed comes near one. */
function nearestLine(typed: string, { images }: Sources): string | undefined {
  const text = typed.slice(0, 80).trim().toLowerCase();
  const [, disk = '', name = text, priority = ''] = /^([01] )?(.+?)( \d+)?$/.exec(text) ?? [];
  const near = images.flatMap(({ files }, own) =>
    files.flatMap((file) => {
      const slips = Math.min(...[name, name + priority].map((each) => distance(each, file.name?.toLowerCase() ?? '')));
      const line = own > 0 || disk || priority ? `${own} ${file.name}` : file.name;
      return file.name && slips <= file.name.length / 3
        ? { line, slips: slips + (own === Number(disk) ? 0 : 0.5) }
        : [];
    }),
  );
  return near.sort((a, b) => a.slips - b.slips).at(0)?.line;
}

function placeOf({ images }: Sources, disk: number, address: number): string {
  const { path, image } = images[disk];
  const onDisk = say('place.disk', { disk, address });
  return address < image.places.length ? `${plain(basename(path))}:${image.places[address].line}, ${onDisk}` : onDisk;
}
