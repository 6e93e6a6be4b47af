import * as vscode from 'vscode';
import type { Analysis } from '../../image/analyse';
import { meaningIn, titleOf } from '../../image/describe';
import { fileAt } from '../../image/files';
import { commentText } from '../../image/image';
import { programAt, referenceOf } from '../../image/layout';
import type { Program, Reference } from '../../image/program';
import { systemCall, type SystemCall } from '../../isa/calls';
import { spell } from '../../isa/disassemble';
import type { Instruction } from '../../isa/instructions';
import { errorsOf, generalEffect, generalForm, inputsOf, outputsOf } from '../../isa/reference';
import { END_MARK, hexOf, PARTITION_WORDS, printed } from '../../isa/word';
import { language, say, sayWith } from '../../messages/say';
import { analysisOf, isAt, rangeOf, wordAt } from './documents';

export function aboutInstruction(instruction: Instruction): vscode.MarkdownString {
  const paragraphs = [
    `\`${generalForm(instruction)}\` — ${generalEffect(instruction)}`,
    sayWith(instruction.about, {}),
  ];
  if (instruction.size === 2) paragraphs.push(say('hover.twoWords'));
  return new vscode.MarkdownString(paragraphs.join('\n\n'));
}

export function aboutCall(call: SystemCall): vscode.MarkdownString {
  const [inputs, outputs] = [inputsOf(call).join('; '), outputsOf(call).join('; ')];
  const errors = new Intl.ListFormat(language(), { type: 'disjunction' }).format(errorsOf(call));
  const rows = [
    inputs && say('hover.takes', { inputs }),
    outputs && say('hover.gives', { outputs }),
    errors && say('hover.errors', { errors }),
  ];
  const list = rows.flatMap((row) => (row ? `- ${row}` : [])).join('\n');
  return new vscode.MarkdownString(
    [say('hover.call', { name: call.name, number: call.number }), sayWith(call.about, {}), list].join('\n\n'),
  );
}

/** As text and never as Markdown, since it holds what the user wrote. */
export function text(value: string): vscode.MarkdownString {
  return new vscode.MarkdownString().appendText(value);
}

/** A word of a program as it reads in the image, with its comment. */
export function preview({ image }: Analysis, { file, words }: Program, at: number): string {
  const { comment } = image.lines[image.places[file.address + at].line - 1];
  return comment ? `${spell(words[at])}  // ${commentText(comment).slice(0, 80)}` : spell(words[at]);
}

function aboutReference(analysis: Analysis, program: Program, { to: address }: Reference): vscode.MarkdownString {
  if (address in program.words) {
    const { line } = analysis.image.places[program.file.address + address];
    return text(say('hover.refersTo', { address, line, word: preview(analysis, program, address) }));
  }
  return text(say(address >= 0 && address < PARTITION_WORDS ? 'hover.behindProgram' : 'hover.outside', { address }));
}

function aboutWord(analysis: Analysis, address: number): vscode.MarkdownString[] {
  const word = analysis.image.words[address];
  if (word === END_MARK) return [text(say('hover.endMark'))];
  const program = programAt(analysis, address);
  const at = address - (program?.file.address ?? 0);
  const reference = program && referenceOf(program, at);
  const target = program && reference ? [aboutReference(analysis, program, reference)] : [];
  const instruction = program?.roles[at] === 'instruction' ? program.flow.decoded[at] : undefined;
  if (!instruction) {
    const values = { value: word, hex: hexOf(word), printed: printed(word) };
    return [text(say(program?.roles[at] === 'operand' ? 'hover.operand' : 'hover.data', values)), ...target];
  }
  const call = instruction.flow === 'system' ? systemCall(instruction.operands[0]) : undefined;
  if (call) return [aboutCall(call)];
  return [
    new vscode.MarkdownString(`**${meaningIn(program, at, word)}**\n\n${aboutInstruction(instruction).value}`),
    ...target,
  ];
}

/** All three numberings at once, because students mix them up. */
export function whereabouts({ image, files }: Analysis, address: number): string {
  const file = fileAt(files, address);
  const { line } = image.places[address];
  if (!file || address === file.address + file.length) return say('hover.onDisk', { line, address });
  const values = { line, address, at: address - file.address, title: titleOf(file) };
  return say(file.kind === 'program' ? 'hover.inProgram' : 'hover.inFile', values);
}

export function provideHover(document: vscode.TextDocument, position: vscode.Position): vscode.Hover | undefined {
  const analysis = analysisOf(document);
  const address = wordAt(analysis, position);
  if (address === undefined) return undefined;
  const place = analysis.image.places[address];
  if (place.broken || !isAt(place, position)) return undefined;
  return new vscode.Hover([...aboutWord(analysis, address), text(whereabouts(analysis, address))], rangeOf(place));
}
