import * as vscode from 'vscode';
import type { Analysis } from '../../image/analyse';
import type { Program } from '../../image/program';
import { SYSTEM_CALLS } from '../../isa/calls';
import { spell } from '../../isa/disassemble';
import { INSTRUCTIONS, type Instruction, type OperandKind } from '../../isa/instructions';
import { generalEffect, generalForm } from '../../isa/reference';
import { END_MARK, REGISTERS, STACK_POINTER } from '../../isa/word';
import { say } from '../../messages/say';
import { analysisOf } from './documents';
import { aboutCall, aboutInstruction, preview } from './hover';
import { codeSnippets, fileSnippets } from './snippets';

type Item = vscode.CompletionItem;
const Kind = vscode.CompletionItemKind;

export function item(
  label: string,
  description: string,
  kind: vscode.CompletionItemKind,
  more: Partial<Item> = {},
): Item {
  return Object.assign(new vscode.CompletionItem({ label, description }, kind), more);
}

/** The instruction with a stop for each operand. */
function template({ mnemonic, operandKinds, size }: Instruction): vscode.SnippetString {
  const operands = operandKinds.map((_, index) => ` \${${index + 1}:0}`).join('');
  return new vscode.SnippetString(`${mnemonic}${operands}${size === 2 ? '\n0 0 0 ${9:0}' : ''}`);
}

function wholeWords(at: number | undefined): Item[] {
  const instructions = INSTRUCTIONS.filter(({ flow }) => flow !== 'system').map((instruction) =>
    item(generalForm(instruction), generalEffect(instruction), Kind.Keyword, {
      insertText: template(instruction),
      filterText: instruction.mnemonic,
      documentation: aboutInstruction(instruction),
    }),
  );
  const calls = SYSTEM_CALLS.map((call) =>
    item(`I N T ${call.number}`, call.name, Kind.Function, {
      filterText: `I N T ${call.number} ${call.name}`,
      documentation: aboutCall(call),
    }),
  );
  const ending = say('layout.endMark');
  const mark = item(spell(END_MARK), ending, Kind.Constant, { filterText: ending });
  const snippets = [...(at === undefined ? fileSnippets() : []), ...codeSnippets(at ?? 0)].map(
    ({ label, about, body }) => item(label, about, Kind.Snippet, { insertText: new vscode.SnippetString(body) }),
  );
  return [...instructions, ...calls, mark, ...snippets];
}

/** The words that make sense for the operand: instructions for a jump, data for a load or store. */
function addresses(analysis: Analysis, program: Program, kind: OperandKind): Item[] {
  const role = kind === 'target' ? 'instruction' : 'data';
  return program.words.slice(0, 256).flatMap((_, at) => {
    if (program.roles[at] !== role || analysis.image.places[program.file.address + at].broken) return [];
    return new vscode.CompletionItem(
      { label: String(at), detail: `  ${preview(analysis, program, at)}` },
      Kind.Reference,
    );
  });
}

function operands(analysis: Analysis, program: Program | undefined, kind: OperandKind | undefined): Item[] {
  if (kind === 'call') {
    return SYSTEM_CALLS.map((call) =>
      item(String(call.number), call.name, Kind.Function, {
        filterText: `${call.number} ${call.name}`,
        documentation: aboutCall(call),
      }),
    );
  }
  if (kind === 'register') {
    const name = (number: number): string => (number === STACK_POINTER ? say('editor.stackPointer') : `R${number}`);
    return Array.from({ length: REGISTERS }, (_, number) => item(String(number), name(number), Kind.Variable));
  }
  return program && (kind === 'address' || kind === 'target') ? addresses(analysis, program, kind) : [];
}

/** The program that a word written on this line would be part of. */
function programAround({ image, programs }: Analysis, line: number): Program | undefined {
  const { address } = image.lines[line - 1];
  return programs.find(({ file }) => line >= file.line && address <= file.address + file.length);
}

function itemsAt(document: vscode.TextDocument, position: vscode.Position, invoked: boolean): Item[] {
  const analysis = analysisOf(document);
  const line = analysis.image.lines[position.line];
  if (analysis.foreign || !line || (line.comment && position.character >= line.comment.column)) return [];
  const typed = line.text.slice(0, position.character).trimStart();
  const bytes = typed.split(/\s+/);
  const last = bytes.pop() ?? '';
  const program = programAround(analysis, position.line + 1);
  const named = INSTRUCTIONS.find(({ mnemonic }) => `${bytes.join(' ')} `.startsWith(`${mnemonic} `));

  const replacing = (text: string, items: Item[]): Item[] => {
    const range = new vscode.Range(position.translate(0, -text.length), position);
    return items.map((each, index) => Object.assign(each, { range, sortText: String(index).padStart(3, '0') }));
  };
  if (named) {
    const kind = named.operandKinds[bytes.length - (4 - named.operandKinds.length)];
    // Sixteen plain numbers after every space would only be in the way.
    if (kind === 'register' && !invoked) return [];
    // Any number is an operand, so Enter after `J P A 1` must not make it `J P A 12`.
    return last && kind !== 'call' ? [] : replacing(last, operands(analysis, program, kind));
  }
  const isWhole = bytes.length > 3 || (bytes.length === 3 && last);
  if (isWhole || /^[^\p{L}]/u.test(typed) || (!invoked && !typed)) return [];
  return replacing(typed, wholeWords(program && line.address - program.file.address));
}

/** The list is marked incomplete, so that VS Code asks again after every key. */
export function provideCompletionItems(
  document: vscode.TextDocument,
  position: vscode.Position,
  _: vscode.CancellationToken,
  { triggerKind }: vscode.CompletionContext,
): vscode.CompletionList {
  const items = itemsAt(document, position, triggerKind === vscode.CompletionTriggerKind.Invoke);
  return new vscode.CompletionList(items, items.length > 0);
}
