// Gives every step its address. Sizes can depend on addresses (`MOV` of a far file, `space` of a difference of labels),
// so the source is gone over again, with the last pass's addresses, until nothing moves.
import type { Note, Token } from '../image/image';
import { error, START } from '../image/notes';
import { DISK_WORDS } from '../isa/word';
import { Encoder, type Words } from './encode';
import { Evaluator } from './evaluate';
import type { Expanded, Step } from './expand';
import { registerOf } from './operands';
import type { Outline, Section } from './outline';
import { Problems } from './problems';

const MOST_PASSES = 40;

export interface PlacedStep {
  readonly step: Step;
  /** The address in its file. */
  readonly at: number;
  readonly size: number;
  /** Those of `space` are left out. */
  readonly words: Words;
}

export interface PlacedFile {
  readonly section: Section;
  readonly address: number;
  readonly steps: readonly PlacedStep[];
  /** The values that `MOV` keeps after the last statement, each with the first step that needs it. */
  readonly kept: ReadonlyMap<number, { readonly at: number; readonly step: Step }>;
  /** Without the end mark. */
  readonly length: number;
}

export interface Placement {
  readonly files: readonly PlacedFile[];
  readonly evaluator: Evaluator;
  /** Whether an address or a size was not known, and so was made up. */
  readonly guessed: boolean;
}

function wordsOf(step: Step, encoder: Encoder): Words {
  const { form, operands, line } = step;
  if (!form || !operands) return line.head && !step.expands ? [undefined] : [];
  if (form.kind === 'instruction') return encoder.instruction(form.name, form.instruction);
  if (form.kind === 'call') return encoder.call(form.call, line.statement as Token);
  if (form.kind === 'move') return encoder.move(registerOf(operands[0].operand), 1);
  return form.kind === 'text' ? encoder.text() : encoder.words();
}

/** @param guess Stands for a count that is not known yet, and for the gap before a file whose address is not. */
function pass(
  outline: Outline,
  expanded: readonly Expanded[],
  before: Placement | undefined,
  guess: number,
): Placement {
  const evaluator = new Evaluator(new Problems());
  for (const binding of outline.globals.own.values()) evaluator.binding(binding);
  let [next, guessed] = [0, false];
  const guessing = (): number => ((guessed = true), guess);
  const addressOf = ({ at }: Section): number => {
    const value = at ? (evaluator.value(at) ?? next + guessing()) : next;
    if (!at || (value >= 0 && value < DISK_WORDS)) return value;
    return evaluator.problems.add(error(at.operand, 'assembly.badAddress', { value })) ?? next;
  };
  const files = expanded.map(({ section, steps }, index): PlacedFile => {
    const address = (section.name.value = addressOf(section));
    const earlier = before?.files[index];
    const keptFrom = earlier ? earlier.length - earlier.kept.size : 0;
    const kept = new Map<number, { at: number; step: Step }>();
    const keep = (value: number, step: Step): number => {
      const entry = kept.get(value) ?? { at: keptFrom + kept.size, step };
      kept.set(value, entry);
      return entry.at;
    };
    let end = 0;
    const placed = steps.map((step): PlacedStep => {
      const at = end;
      if (step.label) step.label.value = at;
      const encoder = new Encoder(step, step.operands ?? [], evaluator, keep);
      const isSpace = step.operands && step.form?.kind === 'space';
      const words = isSpace ? [] : wordsOf(step, encoder);
      end += isSpace ? (encoder.count() ?? guessing()) : words.length;
      return { step, at, size: end - at, words };
    });
    next = address + end + kept.size + 1;
    return { section, address, steps: placed, kept, length: end + kept.size };
  });
  return { files, evaluator, guessed };
}

/** The error for the first thing that two passes placed differently. */
function difference(one: Placement, other: Placement): Note | undefined {
  for (const [index, { section, address, steps, kept }] of one.files.entries()) {
    const file = other.files[index];
    const moved =
      steps.find(({ size }, at) => size !== file.steps[at].size)?.step ??
      (kept.size !== file.kept.size ? steps[0].step : undefined);
    if (address !== file.address) return error(section.at?.operand ?? START, 'assembly.unsettled');
    if (moved) return error(moved.line.statement ?? START, 'assembly.unsettled');
  }
  return undefined;
}

function settle(outline: Outline, expanded: readonly Expanded[], guess: number): Placement & { unsettled?: Note } {
  for (const { section, steps } of expanded) {
    section.name.value = undefined;
    for (const { label } of steps) if (label) label.value = undefined;
  }
  const first = pass(outline, expanded, undefined, guess);
  for (let [passes, before] = [2, first]; ; passes++) {
    const now = pass(outline, expanded, before, guess);
    const unsettled = difference(now, before);
    // What is still unknown at the end has an error of its own.
    if (!unsettled || passes === MOST_PASSES) return { ...now, unsettled, guessed: first.guessed && !now.guessed };
    before = now;
  }
}

/** The errors in values are among the evaluator's problems. */
export function place(outline: Outline, expanded: readonly Expanded[]): Placement {
  let placement = settle(outline, expanded, 0);
  let { unsettled } = placement;
  // `a: space b - a` before `b:` stays at whatever size it is first given, which another guess shows.
  if (placement.guessed && !unsettled) {
    const other = settle(outline, expanded, 1);
    placement = settle(outline, expanded, 0);
    unsettled = difference(placement, other);
  }
  if (unsettled) placement.evaluator.problems.add(unsettled);
  return placement;
}
