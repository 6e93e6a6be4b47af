import type { DebugProtocol } from '@vscode/debugprotocol';
import { say } from '../../messages/say';
import { programName } from '../../trace/run';
import type { Debuggee } from '../debuggee';
import { REGISTER_NAMES } from '../expressions/cells';
import { ARRAY_NAMES, PLAIN_NAMES } from '../expressions/names';

type Item = DebugProtocol.CompletionItem;

/** What may be typed in the Debug Console after `before`. Each item replaces `length` characters before the cursor. */
export function completionsOf(debuggee: Debuggee, before: string): Item[] {
  const word = /[\p{L}\w]*$/u.exec(before.slice(-100))?.[0] ?? '';
  const context = before.slice(0, before.length - word.length);
  const item = (label: string, type: Item['type'], more: Partial<Item> = {}): Item => ({
    label,
    type,
    length: word.length,
    ...more,
  });
  const array = (name: string): Item => item(name, 'property', { text: `${name}[]`, selectionStart: name.length + 1 });

  if (/\bP\d+\.$/i.test(context)) return [...REGISTER_NAMES.map((name) => item(name, 'variable')), array('mem')];
  if (/^\s*kill\s+$/i.test(context)) {
    return debuggee.processes.map((pcb) => item(String(pcb.pid), 'value', { detail: debuggee.titleOf(pcb) }));
  }
  // A list that opened on a digit would take the Enter that was meant to send the line.
  if (/^\s*[\d@]/.test(before) || /^\d/.test(word) || /^\s*input\s/i.test(before)) return [];
  const names = [
    ...PLAIN_NAMES.map((name) => item(name, 'variable')),
    ...ARRAY_NAMES.map(array),
    ...debuggee.sources.names.map((name) => item(name, 'reference')),
    ...debuggee.processes.map((pcb) => item(`P${pcb.pid}`, 'module', { detail: programName(debuggee.info, pcb) })),
  ];
  if (context.trim() !== '' || debuggee.info.table) return names;
  return [
    ...debuggee.programLines.map(({ line, name }) => item(line, 'file', { detail: name ?? say('console.runs') })),
    ...['input', 'kill', 'help'].map((keyword) => item(keyword, 'keyword')),
    ...names,
  ];
}
