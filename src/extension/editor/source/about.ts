// What hovers, completion and parameter hints say of a source's statements and names.
import * as vscode from 'vscode';
import type { Assembly } from '../../../assembly/assemble';
import { usageOf, type Directive, type Form } from '../../../assembly/forms';
import { valueOf } from '../../../assembly/lookup';
import type { Binding, Definition } from '../../../assembly/names';
import { commentText } from '../../../image/image';
import { generalEffect } from '../../../isa/reference';
import { say, sayWith } from '../../../messages/say';
import { SOURCE_LANGUAGE } from '../documents';
import { aboutCall } from '../hover';

export function code(text: string, language = SOURCE_LANGUAGE): vscode.MarkdownString {
  // A longer fence than any in the text, which is the user's.
  const fence = '`'.repeat((text.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 2) + 1);
  return new vscode.MarkdownString(`${fence}${language}\n${text}\n${fence}\n`);
}

export function aboutForm(form: Form): vscode.MarkdownString {
  const about = form.kind === 'call' ? aboutCall(form.call).value : sayWith(form.about, {});
  return code(usageOf(form)).appendMarkdown(about);
}

export function aboutDirective(directive: Directive): vscode.MarkdownString {
  const usage = directive === 'end' || directive === 'unmarked' ? directive : say(`usage.${directive}`);
  return code(usage).appendMarkdown(say(`statement.${directive}`));
}

/** A few words, for beside its name in a list. */
export function summaryOf(form: Form): string {
  if (form.kind === 'instruction') return generalEffect(form.instruction);
  return form.kind === 'call' ? `INT ${form.call.number}` : '';
}

/** `label, address 5`, `constant, 3` */
export function describeName(binding: Binding): string {
  const [{ kind }, value] = [binding.definition, valueOf(binding)];
  if (value === undefined || kind === 'macro' || kind === 'parameter') return say(`name.${kind}`);
  return say(`name.${kind}.value`, { value });
}

/** The comment on a name's own line, or else those right above it. */
export function commentOn({ lines }: Assembly, { token }: Definition): string {
  if (!token) return '';
  const own = lines[token.line - 1].comment;
  if (own) return commentText(own);
  const start =
    lines.slice(0, token.line - 1).findLastIndex(({ comment, head, label }) => !comment || head || label) + 1;
  return lines
    .slice(start, token.line - 1)
    .flatMap(({ comment }) => (comment ? commentText(comment) : []))
    .join(' ');
}
