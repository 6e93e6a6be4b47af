import { DISK_WORDS, END_MARK } from '../../isa/word';
import { plain } from '../../messages/errors';
import { processTitle, programName, type RunInfo } from '../../trace/run';
import { Wait } from '../../trace/vocabulary';
import { waitText } from '../../trace/wording';
import type { Input } from '../../workload/inputs';
import { imagesByDisk, infoOf, type Workload } from '../../workload/workload';
import type { Start } from './start';

/** `FORK+1`. */
const OFFSET_NAME = /^([^+]+?)\s*\+\s*(\d+)$/;

export interface SourceLine {
  readonly disk: number;
  readonly line: number;
}

/** What the user's files call the things that a schedule touches. */
export class Names {
  private readonly inputs: readonly Input[];
  private readonly info: RunInfo;

  constructor(
    workload: Workload,
    private readonly start: Start,
  ) {
    this.inputs = imagesByDisk(workload);
    this.info = infoOf(workload);
  }

  /** `P2 philosopher`. */
  process(pid: number): string {
    return processTitle(this.info, { ...this.programOf(pid), pid });
  }

  /** `philosopher`, or nothing. */
  program(pid: number): string {
    return plain(programName(this.info, this.programOf(pid)) ?? '');
  }

  /** `mutex`, `fork 0` for the first of several with one name, or `semaphore 0`. */
  semaphore(unit: number): string {
    const names = this.inputs.find(({ symbols }) => symbols?.semaphores[unit])?.symbols?.semaphores ?? [];
    const name = names[unit];
    if (name === undefined) return waitText(Wait.Semaphore, unit);
    const isFirst = names.some((other) => OFFSET_NAME.exec(other ?? '')?.[1] === name);
    return plain(isFirst ? `${name} 0` : name.replace(OFFSET_NAME, '$1 $2'));
  }

  /** `counter`, `buffer[2]` or `disk0[39]`. An image's comments make poor names, so only a source's are used. */
  diskWord(disk: number, address: number): string {
    const { files, symbols } = this.inputs[disk];
    const file = files.find((each) => address >= each.address && address < each.address + Math.max(1, each.length));
    if (!symbols || !file?.name) return `disk${disk}[${address}]`;
    return plain(file.length <= 1 ? file.name : `${file.name}[${address - file.address}]`);
  }

  /** Of an address that runs through both disks. */
  word(address: number): string {
    return this.diskWord(Math.floor(address / DISK_WORDS), address % DISK_WORDS);
  }

  /**
   * Where the word at an address of a process's memory is written. For a word of a macro that is the line that uses it,
   * unless the macro is most of the program: then every step would have the same line.
   */
  lineOf(pid: number, offset: number): SourceLine | undefined {
    const { disk, address } = this.programOf(pid);
    const { image, symbols } = this.inputs[disk];
    const length = this.start.disks[disk].indexOf(END_MARK, address) - address;
    let statement = symbols?.statements[address + offset];
    while (statement?.use && statement.use.length <= length / 2) statement = statement.use;
    const line = (statement ?? image.places[address + offset])?.line;
    return line === undefined || offset > length ? undefined : { disk, line };
  }

  private programOf(pid: number): { disk: number; address: number } {
    const { setup, programs } = this.start;
    return setup[pid - 1] ?? programs[pid - 1 - setup.length];
  }
}
