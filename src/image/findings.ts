// What would go wrong if a program ran. All are warnings: a program that faults is a fair lesson, and must boot.
import { inCapitals, spell, whyIllegal } from '../isa/disassemble';
import { illegalOperand, privilegedForm, recognise, type Decoded } from '../isa/instructions';
import { Interrupt } from '../isa/interrupts';
import { END_MARK, PARTITION_WORDS, STACK_POINTER } from '../isa/word';
import { say } from '../messages/say';
import { callsOf } from './flow';
import type { Fix, Note, Place } from './image';
import type { Layout } from './layout';
import { changeTo, warning, withFixes } from './notes';
import type { Program, Reference } from './program';
import { insertWord, pointAt } from './shift';
import { addressRegister, type Values } from './values';

const EXIT = 'I N T 32';

/** Offers the fix that adds a word at an address of the program. */
type Adding = (at: number, word: string) => Fix | undefined;

export function findingsIn(layout: Layout, program: Program, adding = inserting(layout, program)): Note[] {
  const { flow, references } = program;
  const notes = [...flow.reached].map(([at, values]) => {
    const instruction = flow.decoded[at];
    return instruction
      ? badRegisterAddress(layout, program, at, instruction, values)
      : illegalWord(layout, program, at, adding);
  });
  const stray = references.filter((reference) => isStray(program, reference));
  // Once one jump proves to be a disk address, those that it keeps from being reached are likely to be so too.
  const confused = stray.filter((reference) => addressMeant(program, reference) !== undefined);
  const all = confused.length > 1 ? toProgramAddresses(program, confused) : undefined;
  for (const reference of stray) {
    if (flow.reached.has(reference.from)) notes.push(strayReference(program, reference, all));
  }
  notes.push(
    lostDescriptor(layout, program),
    runningOff(layout, program, adding),
    missingMark(layout, program, adding),
    tooLong(layout, program),
  );
  return notes.filter((note) => note !== undefined);
}

function placeOf({ image }: Layout, { file }: Program, at: number): Place {
  return image.places[file.address + at];
}

function inserting(layout: Layout, { file }: Program): Adding {
  return (at, word) => {
    const shift = insertWord(layout, file.address + at, word);
    return shift && { title: say(shift.moved.length > 0 ? 'fix.addAndMove' : 'fix.add', { word }), edits: shift.edits };
  };
}

function illegalWord(layout: Layout, program: Program, at: number, adding: Adding): Note {
  const [word, place] = [program.words[at], placeOf(layout, program, at)];
  const [named, capitals] = [recognise(word), inCapitals(word)];
  if (named || privilegedForm(word) || capitals !== undefined) {
    const span = named ? place.bytes[4 - named.operands.length + illegalOperand(named)] : place;
    const note = warning(span, 'finding.illegal', { reason: whyIllegal(word) });
    return withFixes(note, capitals === undefined ? undefined : changeTo(place, spell(capitals)));
  }
  // Data is small numbers far more often than not, and a slip of the finger starts with a letter.
  if (/^[A-Za-z]$/.test(place.bytes[0].text)) return warning(place, 'finding.unknownInstruction');
  if (at === 0) return warning(place, 'finding.startsWithData');
  if (!program.flow.fallsFrom.has(at)) return warning(place, 'finding.jumpToData', { address: at });
  const endsTheCode = !program.roles.includes('instruction', at);
  return withFixes(warning(place, 'finding.runsIntoData'), endsTheCode ? adding(at, EXIT) : undefined);
}

function isInPartition(address: number): boolean {
  return address >= 0 && address < PARTITION_WORDS;
}

function isInProgram({ words, flow }: Program, address: number): boolean {
  return address in words || flow.isPatched(address);
}

/** Memory behind the program is its own to use as far as the partition's end, but holds no code. */
function isStray(program: Program, { kind, to }: Reference): boolean {
  return kind === 'target' ? !isInProgram(program, to) : kind === 'address' && !isInPartition(to);
}

/** The address in the program, if the operand makes sense as an address on the disk. */
function addressMeant({ file, words }: Program, { to }: Reference): number | undefined {
  return file.address > 0 && to - file.address in words ? to - file.address : undefined;
}

function toProgramAddresses({ file }: Program, references: Reference[]): Fix {
  const edits = references.map((reference) => pointAt(reference, reference.to - file.address));
  return { title: say('fix.allAddresses', { count: edits.length }), edits };
}

function strayReference(program: Program, reference: Reference, all: Fix | undefined): Note {
  const { span, kind, to: address } = reference;
  const note =
    kind === 'target'
      ? warning(span, 'finding.jumpOutside', { address, last: program.file.length - 1 })
      : warning(span, 'finding.pastPartition', { address });
  const meant = addressMeant(program, reference);
  if (meant === undefined) return note;
  const text = `${note.text} ${say('finding.diskAddress', { address, meant })}`;
  const edit = pointAt(reference, meant);
  return withFixes({ ...note, text }, changeTo(edit, edit.text), all);
}

/** An address in a register that is known, and wrong, whenever the instruction runs. */
function badRegisterAddress(
  layout: Layout,
  program: Program,
  at: number,
  instruction: Decoded,
  values: Values,
): Note | undefined {
  const place = placeOf(layout, program, at);
  const pops = instruction.flow === 'return' || instruction.mnemonic === 'P O P';
  if (pops) return values[STACK_POINTER]?.value === PARTITION_WORDS ? warning(place, 'finding.emptyStack') : undefined;
  const register = addressRegister(instruction);
  const address = register === undefined ? undefined : values[register]?.value;
  if (address === undefined || instruction.flow === 'system') return undefined;
  if (instruction.flow === 'next') {
    return isInPartition(address) ? undefined : warning(place, 'finding.pastPartition', { address });
  }
  const last = program.file.length - 1;
  return isInProgram(program, address) ? undefined : warning(place, 'finding.jumpOutside', { address, last });
}

/** The program opens a file, and then gives every transfer the console's descriptor. */
function lostDescriptor(layout: Layout, program: Program): Note | undefined {
  const { flow } = program;
  const transfers = callsOf(flow, Interrupt.Get, Interrupt.Put, Interrupt.Read, Interrupt.Write);
  const allOnConsole = transfers.length > 0 && transfers.every((at) => flow.withZeroInR0.has(at));
  if (!allOnConsole || callsOf(flow, Interrupt.Open).length === 0) return undefined;
  return warning(placeOf(layout, program, transfers[0]), 'finding.consoleDescriptor');
}

function runningOff(layout: Layout, program: Program, adding: Adding): Note | undefined {
  const { file, flow } = program;
  const last = file.length - 1;
  if (flow.reached.has(last) && flow.decoded[last]?.size === 2) {
    return warning(placeOf(layout, program, last), 'finding.missingOperand');
  }
  const from = flow.fallsFrom.get(file.length);
  if (from === undefined || flow.isPatched(file.length)) return undefined;
  // An instruction that is sure to fault has a warning already, and nothing runs after it.
  const faults = (reference: Reference): boolean => reference.kind === 'address' && isStray(program, reference);
  if (program.references.some((reference) => reference.from === from && faults(reference))) return undefined;
  const note = warning(placeOf(layout, program, from), 'finding.runsOff');
  return withFixes(note, adding(file.length, EXIT));
}

function missingMark(layout: Layout, program: Program, adding: Adding): Note | undefined {
  const { hasMark, length } = program.file;
  const place = placeOf(layout, program, length - 1);
  // A last line that cannot be read may well be the mark, half typed.
  if (hasMark || place.broken) return undefined;
  return withFixes(warning(place, 'finding.noMark'), adding(length, spell(END_MARK)));
}

function tooLong(layout: Layout, program: Program): Note | undefined {
  const { length } = program.file;
  if (length <= PARTITION_WORDS) return undefined;
  return warning(placeOf(layout, program, PARTITION_WORDS), 'finding.tooLong', { length });
}
