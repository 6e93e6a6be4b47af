// Why a system call gave an error.
import { interruptName } from '../isa/interrupts';
import { say } from '../messages/say';
import type { TraceRecord } from './records';

export enum Failure {
  EndOfFile,
  NotOpen,
  OpenToRead,
  OpenToWrite,
  ConsoleBlock,
  NoSuchMode,
  NoSuchDisk,
  NoSuchAddress,
  NoSuchProcess,
  NoFreeDescriptor,
  DiskFull,
}

const REASONS = [
  'failed.endOfFile',
  'failed.notOpen',
  'failed.openToRead',
  'failed.openToWrite',
  'failed.consoleBlock',
  'failed.noSuchMode',
  'failed.noSuchDisk',
  'failed.noSuchAddress',
  'failed.noSuchProcess',
  'failed.noFreeDescriptor',
  'failed.diskFull',
] as const;

/** What the program finds in R0: 0 for the end of a file, 1 for a wrong file or argument, 2 for no room. */
export function errorNumberOf(failure: Failure): number {
  if (failure === Failure.EndOfFile) return 0;
  return failure < Failure.NoFreeDescriptor ? 1 : 2;
}

/** A `Kind.Failed` record as a sentence. */
export function explainFailure({ pid, unit, detail, value }: TraceRecord): string {
  const why = say(REASONS[detail as Failure], { value });
  return say('failed.call', { pid, call: interruptName(unit), error: errorNumberOf(detail), why });
}
