import type { Image } from '../../image/image';
import { addressAt, layOut, programAt, type Layout } from '../../image/layout';
import type { Role } from '../../image/program';
import { parseInput, type Input } from '../../workload/inputs';
import { UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import { pairWords } from './pairing';

/** Lines and columns count from 1. */
export interface SourcePlace {
  readonly path: string;
  readonly line: number;
  readonly column: number;
}

/**
 * An image as the machine booted it and as the editor has it now. Addresses are always those of the boot, and lines
 * those of the editor, so that editing moves neither a breakpoint nor the highlight to another word.
 */
export class SourceFile {
  /** As the client spells it. */
  path: string;
  /** Set once the client sends the editor's text, which is newer than the file. */
  followsEditor = false;
  /** Whether the user has been told that the text is `stale`. */
  toldStale = false;
  private readonly booted: Layout;
  private text: string;
  private current: Image;
  /** By address at boot, the word's address in the current text. */
  private pairs: (number | undefined)[];

  constructor({ path, text, image }: Input) {
    this.path = path;
    this.text = text;
    this.booted = layOut(image);
    this.current = image;
    this.pairs = image.words.map((_, address) => address);
  }

  /** Whether the text now has other words than the machine booted with. */
  get stale(): boolean {
    const [before, now] = [this.booted.image.words, this.current.words];
    return before.length !== now.length || before.some((word, address) => word !== now[address]);
  }

  edit(text: string): void {
    if (text === this.text) return;
    this.text = text;
    this.current = parseInput(this.path, text).image;
    this.pairs = pairWords(this.booted.image.words, this.current.words);
  }

  /** Where a word is written or, if it was deleted, the word that now stands there. */
  placeOf(address: number): SourcePlace | undefined {
    if (!(address in this.pairs)) return undefined;
    const { places } = this.current;
    const next = (this.pairs.slice(0, address).findLast((paired) => paired !== undefined) ?? -1) + 1;
    const place = places.at(Math.min(this.pairs[address] ?? next, places.length - 1));
    return place && { path: this.path, line: place.line, column: place.column };
  }

  /** The address for a breakpoint: of the word there or the next one, and never of an instruction's second word. */
  bind(line: number, column: number): number {
    const now = addressAt(this.current, line, column) ?? this.current.lines[line - 1]?.address ?? Infinity;
    if (now >= this.current.words.length) throw new UserError(say('breakpoint.noWord'));
    const address = this.pairs.indexOf(now);
    if (address < 0) throw new UserError(say('breakpoint.newWord'));
    return this.roleOf(address) === 'operand' ? address - 1 : address;
  }

  /** As far as can be told without running it. Undefined outside a program, and for its end mark. */
  roleOf(address: number): Role | undefined {
    const program = programAt(this.booted, address);
    return program?.roles[address - program.file.address];
  }
}
