import { DISK_WORDS, DISKS } from '../isa/word';
import { Failure } from '../trace/failures';
import { Notice } from '../trace/notices';
import type { Recorder } from '../trace/recorder';
import { DiskOperation } from '../trace/vocabulary';
import type { Core } from './core';
import type { DiskQueue } from './disk-queue';
import { CONSOLE_DESCRIPTOR, IN_REGISTER, Mode, type OpenFile } from './process';
import { fail, succeed } from './results';

/** By OPEN's R0. The order suits programs that assume the assignment's 1 and 2 for input and 3 for output. */
const OPENINGS = [
  { mode: Mode.Reading, descriptors: [1, 2, 4, 5, 6, 7] },
  { mode: Mode.Writing, descriptors: [3, 4, 5, 6, 7] },
];

/** The system calls on files. Open files belong to one process, so they need no monitor. */
export class Files {
  constructor(
    private readonly disks: readonly DiskQueue[],
    private readonly trace: Recorder,
  ) {}

  open(core: Core): void {
    const [{ registers }, { files }] = [core.cpu, core.process];
    const { 0: mode, 1: disk, 2: address } = registers;
    if (!(mode in OPENINGS)) return this.refuse(core, Failure.NoSuchMode);
    if (disk < 0 || disk >= DISKS) return this.refuse(core, Failure.NoSuchDisk);
    if (address < 0 || address >= DISK_WORDS) return this.refuse(core, Failure.NoSuchAddress);
    const descriptor = OPENINGS[mode].descriptors.find((candidate) => files[candidate].mode === Mode.Closed);
    if (descriptor === undefined) return this.refuse(core, Failure.NoFreeDescriptor);
    const file = files[descriptor];
    file.mode = OPENINGS[mode].mode;
    file.disk = disk;
    file.start = file.position = address;
    succeed(registers, descriptor);
  }

  close(core: Core): void {
    const file = this.fileOf(core);
    if (file) file.reset();
    else this.trace.notice(Notice.NotOpen, core.pid, core.cpu.registers[0]);
  }

  /** GET and PUT. */
  moveWord(core: Core, operation: DiskOperation): void {
    const file = this.fileFor(core, operation);
    if (file) this.request(core, file, operation, IN_REGISTER, 1);
  }

  /** READ and WRITE. `rejectionOf` has checked the buffer. */
  moveBlock(core: Core, operation: DiskOperation): void {
    const file = this.fileFor(core, operation);
    if (!file) return;
    const { 1: address, 2: count } = core.cpu.registers;
    if (count === 0) succeed(core.cpu.registers, 0);
    else this.request(core, file, operation, core.process.base + address, count);
  }

  private request(core: Core, file: OpenFile, operation: DiskOperation, memoryAddress: number, count: number): void {
    const markFits = file.position + count < DISK_WORDS;
    if (operation === DiskOperation.Write && !markFits) return this.refuse(core, Failure.DiskFull);
    this.disks[file.disk].transfer(core, operation, core.cpu.registers[0], memoryAddress, count);
  }

  /** The file that R0 names, if it is open the right way. Otherwise the call fails. */
  private fileFor(core: Core, operation: DiskOperation): OpenFile | undefined {
    const file = this.fileOf(core);
    if (file?.mode === (operation === DiskOperation.Read ? Mode.Reading : Mode.Writing)) return file;
    if (file) this.refuse(core, file.mode === Mode.Reading ? Failure.OpenToRead : Failure.OpenToWrite);
    else this.refuse(core, core.cpu.registers[0] === CONSOLE_DESCRIPTOR ? Failure.ConsoleBlock : Failure.NotOpen);
    return undefined;
  }

  private refuse({ pid, cpu }: Core, failure: Failure): void {
    this.trace.failure(pid, cpu.trap, failure, cpu.registers);
    fail(cpu.registers, failure);
  }

  private fileOf({ cpu, process }: Core): OpenFile | undefined {
    const file: OpenFile | undefined = process.files[cpu.registers[0]];
    return file?.mode === Mode.Closed ? undefined : file;
  }
}
