import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { keyOf, valueOfName } from '../../assembly/symbols';
import { isSameFile } from '../../image/host-files';
import { readInput, type Input } from '../../workload/inputs';
import type { Pcb } from '../../kernel/process';
import { DUMMY_PID } from '../../trace/vocabulary';
import { UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import type { Names } from '../expressions/names';
import { SourceFile } from './source-file';

/** On Windows one file arrives both as `C:\…` and as `c:\…`. It may have been deleted since, and so have no identity. */
function normalPath(path: string): string {
  return process.platform === 'win32' ? resolve(path).toLowerCase() : resolve(path);
}

/** The images that the client has spoken of. Breakpoints may come before the launch, so not all are on a disk. */
export class Sources implements Names {
  /** Empty until the launch. */
  byDisk: readonly SourceFile[] = [];
  private readonly files: SourceFile[] = [];

  boot(images: readonly Input[]): void {
    this.byDisk = images.map((image) => this.find(image.path) ?? this.add(image));
  }

  find(path: string): SourceFile | undefined {
    return this.files.find((file) => normalPath(file.path) === normalPath(path) || isSameFile(file.path, path));
  }

  /** The file with its newest text, from now on under the client's spelling of its path. After the launch, only a disk's. */
  open(path: string): SourceFile {
    const file = this.find(path);
    const isLaunched = this.byDisk.length > 0;
    if (isLaunched && !this.byDisk.some((booted) => booted === file)) throw new UserError(say('breakpoint.notBooted'));
    if (!file) return this.add(readInput(path));
    file.path = path;
    if (!file.followsEditor && existsSync(path)) file.edit(readInput(path).text);
    return file;
  }

  get names(): string[] {
    const named = this.files.flatMap(({ symbols }) =>
      symbols ? [...symbols.labels.filter(({ macro }) => !macro), ...symbols.constants] : [],
    );
    return [...new Set(named.map(({ name }) => name))];
  }

  has(name: string): boolean {
    return this.names.some((known) => keyOf(known) === keyOf(name));
  }

  /** A label is that of the process's own program. A constant may be the other disk's. */
  valueFor(name: string, { pid, disk, address }: Pcb): number | undefined {
    const [own, other] = [this.byDisk[disk].symbols, this.byDisk[1 - disk].symbols];
    return (
      (own && valueOfName(own, name, pid === DUMMY_PID ? undefined : address)) ?? (other && valueOfName(other, name))
    );
  }

  private add(image: Input): SourceFile {
    const file = new SourceFile(image);
    this.files.push(file);
    return file;
  }
}
