import { LEAST_URGENT, Verb, type Command } from '../hardware/command';
import type { Console } from '../hardware/console';
import { Interrupt } from '../isa/interrupts';
import { DISK_WORDS, DISKS } from '../isa/word';
import { Notice } from '../trace/notices';
import type { Recorder } from '../trace/recorder';
import { Kind } from '../trace/records';
import { DUMMY_PID } from '../trace/vocabulary';
import type { Core } from './core';
import type { Endings } from './endings';
import type { Input } from './input';
import type { Partitions } from './partitions';

/** Checks and obeys the lines that the operator enters. */
export class Operator {
  constructor(
    private readonly console: Console,
    private readonly input: Input,
    private readonly partitions: Partitions,
    private readonly endings: Endings,
    private readonly trace: Recorder,
  ) {}

  onInterrupt(core: Core): void {
    // The whole line is served inside the monitor, so that two CPUs cannot let a later line overtake an earlier one.
    this.input.monitor.guard(() => {
      const line = this.console.lines.take();
      this.trace.record(Kind.Entry, core.pid, core.cpu.index, Interrupt.Console, line.serial);
      const refusal = this.obey(line);
      if (refusal !== undefined) this.trace.notice(refusal, DUMMY_PID, line.serial);
    });
  }

  /** Returns the reason for refusing the line, if there is one. */
  private obey({ verb, first, second, third }: Command): Notice | undefined {
    switch (verb) {
      case Verb.Run:
        return this.start(first, second, third);
      case Verb.Input:
        return this.input.give(first) ? undefined : Notice.LineInputFull;
      case Verb.Kill:
        return this.endings.kill(first) ? undefined : Notice.LineNoProcess;
      case Verb.BadInput:
        return Notice.LineBadInput;
      case Verb.BadKill:
        return Notice.LineBadKill;
      default:
        return Notice.LineUnknown;
    }
  }

  private start(disk: number, address: number, priority: number): Notice | undefined {
    if (disk < 0 || disk >= DISKS) return Notice.LineNoDisk;
    if (address < 0 || address >= DISK_WORDS) return Notice.LineBadAddress;
    if (priority < 0 || priority > LEAST_URGENT) return Notice.LineBadPriority;
    return this.partitions.create(disk, address, priority) ? undefined : Notice.LineTooMany;
  }
}
