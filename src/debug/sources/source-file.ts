import type { Label, Statement, Symbols } from '../../assembly/symbols';
import { layOut, programAt, type Layout } from '../../image/layout';
import type { Role } from '../../image/program';
import { UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import { parseInput, type Input } from '../../workload/inputs';
import { bindingAt, spellingsOf, statementsIn, type Binding } from './lines';
import { pairWords } from './pairing';

/** Lines and columns count from 1. */
export interface SourcePlace {
  readonly path: string;
  readonly line: number;
  readonly column: number;
}

/**
 * A file as the machine booted it and as the editor has it now. Addresses are always those of the boot, and lines
 * those of the editor, so that editing moves neither a breakpoint nor the highlight to another word.
 */
export class SourceFile {
  /** As the client spells it. */
  path: string;
  /** Set once the client sends the editor's text, which is newer than the file. */
  followsEditor = false;
  /** Whether the user has been told that the text is `stale`. */
  toldStale = false;
  /** Where its breakpoints are. */
  bindings: readonly Binding[] = [];
  private readonly layout: Layout;
  private current: Input;
  /** By address at boot, the word's address in the current text. */
  private pairs: (number | undefined)[];

  constructor(private readonly booted: Input) {
    this.path = booted.path;
    this.layout = layOut(booted.image, booted.files);
    this.current = booted;
    this.pairs = booted.image.words.map((_, address) => address);
  }

  get symbols(): Symbols | undefined {
    return this.booted.symbols;
  }

  /** Whether the text now has other words than the machine booted with. */
  get stale(): boolean {
    const [before, now] = [this.booted.image.words, this.current.image.words];
    return before.length !== now.length || before.some((word, address) => word !== now[address]);
  }

  edit(text: string): void {
    if (text === this.current.text) return;
    this.current = parseInput(this.path, text);
    this.pairs = pairWords(spellingsOf(this.booted), spellingsOf(this.current));
  }

  /** Where a word is written, `level` macros deep; or, if it was deleted, the word that now stands there. */
  placeOf(address: number, level = 0): SourcePlace | undefined {
    if (!(address in this.pairs)) return undefined;
    const { places, lines } = this.current.image;
    const next = (): number => (this.pairs.slice(0, address).findLast((paired) => paired !== undefined) ?? -1) + 1;
    const now = Math.min(this.pairs[address] ?? next(), places.length - 1);
    const statement = statementsIn(this.current, now).at(level);
    const place = statement ?? places.at(now);
    if (!place) return undefined;
    // VS Code marks any other column with an arrow inside the line, which is of use only among several words.
    const isFirst = statement || places[lines[place.line - 1].address]?.column === place.column;
    return { path: this.path, line: place.line, column: isFirst ? 1 : place.column };
  }

  /** The statements that made a word, from the use of a macro inwards. Empty where the text is the words themselves. */
  statementsAt(address: number): Statement[] {
    return statementsIn(this.booted, address);
  }

  /** Those of them that a process before this word is shown in: it has not yet entered a macro that begins here. */
  statementsEnteredAt(address: number): Statement[] {
    const statements = this.statementsAt(address);
    const first = statements.findIndex((statement) => statement.address === address);
    if (first < 0) return statements;
    const bound = this.bindings.filter(({ addresses }) => addresses.includes(address)).map(({ level }) => level);
    return statements.slice(0, Math.max(first, ...bound) + 1);
  }

  /** The label of an address in the file that begins at disk address `file`. */
  labelAt(file: number, address: number): Label | undefined {
    return this.symbols?.labels.find((label) => label.file === file && label.at === address);
  }

  /** The words for a breakpoint, which is never on an instruction's second word. */
  bind(line: number, column: number): Binding {
    const now = bindingAt(this.current, line, column);
    if (now.addresses.length === 0) throw new UserError(say('breakpoint.noWord'));
    const addresses = now.addresses.map((address) => this.pairs.indexOf(address)).filter((address) => address >= 0);
    if (addresses.length === 0) throw new UserError(say('breakpoint.newWord'));
    return { ...now, addresses: addresses.map((address) => address - Number(this.roleOf(address) === 'operand')) };
  }

  /** As far as can be told without running it. Undefined outside a program, and for its end mark. */
  roleOf(address: number): Role | undefined {
    const program = programAt(this.layout, address);
    return program?.roles[address - program.file.address];
  }
}
