import * as vscode from 'vscode';
import { FORMS, isDirective } from '../../../assembly/forms';
import { mentionAt, type Mention } from '../../../assembly/lookup';
import { meaningIn } from '../../../image/describe';
import { programAt } from '../../../image/layout';
import { spell } from '../../../isa/disassemble';
import { say } from '../../../messages/say';
import { analysisOf, assemblyOf, isAt, rangeOf } from '../documents';
import { text, whereabouts } from '../hover';
import { aboutDirective, aboutForm, code, commentOn, describeName } from './about';

const MOST_WORDS = 8;

/** The words that a line became, each with its disk address and meaning. */
function wordsOf(document: vscode.TextDocument, line: number): vscode.MarkdownString[] {
  const analysis = analysisOf(document);
  const { words, places, lines } = analysis.image;
  const { address, wordCount } = lines[line];
  if (wordCount === 0 || places.slice(address, address + wordCount).some(({ broken }) => broken)) return [];
  const program = programAt(analysis, address);
  const shown = words.slice(address, address + Math.min(wordCount, MOST_WORDS));
  const width = Math.max(...shown.map((word) => spell(word).length));
  const rows = shown.map((word, index) => {
    const meaning = meaningIn(program, address + index - (program?.file.address ?? 0), word);
    return `${spell(word).padEnd(width)}  // ${meaning}`;
  });
  if (wordCount > MOST_WORDS) rows.push(`// ${say('shift.more', { count: wordCount - MOST_WORDS })}`);
  return [code(rows.join('\n'), 'sopa-disk'), text(whereabouts(analysis, address))];
}

function aboutName(document: vscode.TextDocument, { bindings: [binding] }: Mention): vscode.MarkdownString[] {
  const assembly = assemblyOf(document);
  const { definition } = binding;
  const header = definition.kind === 'macro' && definition.token && assembly.lines[definition.token.line - 1].statement;
  const heading = header ? code(header.text) : text(`${definition.name}: ${describeName(binding)}`);
  return [heading, text(commentOn(assembly, definition))];
}

export function provideHover(document: vscode.TextDocument, position: vscode.Position): vscode.Hover | undefined {
  const assembly = assemblyOf(document);
  const { head, statement } = assembly.lines[position.line] ?? {};
  const mention = mentionAt(assembly, position.line + 1, position.character + 1);
  if (mention && mention.token !== head) return new vscode.Hover(aboutName(document, mention), rangeOf(mention.token));
  if (!head || !statement || !isAt(statement, position)) return undefined;
  const form = FORMS.get(head.key);
  const about = mention
    ? aboutName(document, mention)
    : form
      ? [aboutForm(form)]
      : isDirective(head.key)
        ? [aboutDirective(head.key)]
        : [];
  const parts = [...wordsOf(document, position.line), ...about];
  return parts.length > 0 ? new vscode.Hover(parts, rangeOf(statement)) : undefined;
}
