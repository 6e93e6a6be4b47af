// Parameter hints: the operands of the statement being typed, and for a call the register that each goes into.
import * as vscode from 'vscode';
import { FORMS } from '../../../assembly/forms';
import { parameterNames } from '../../../assembly/macros';
import { inputsOf } from '../../../isa/reference';
import { sayWith } from '../../../messages/say';
import { assemblyOf } from '../documents';
import { commentOn } from './about';
import { typingAt } from './typing';

function signatureOf(
  name: string,
  operands: readonly string[],
  about: string,
  notes: readonly string[] = [],
): vscode.SignatureInformation {
  const signature = new vscode.SignatureInformation(`${name} ${operands.join(', ')}`, about);
  let start = name.length + 1;
  signature.parameters = operands.map((operand, index) => {
    const range: [number, number] = [start, start + operand.length];
    start += operand.length + 2;
    return new vscode.ParameterInformation(range, notes[index]);
  });
  return signature;
}

export function provideSignatureHelp(
  document: vscode.TextDocument,
  position: vscode.Position,
): vscode.SignatureHelp | undefined {
  const { head, index = 0 } = typingAt(document, position) ?? {};
  const assembly = assemblyOf(document);
  const [form, macro] = [FORMS.get(head?.key ?? ''), assembly.outline.macros.get(head?.key ?? '')];
  const signature = form
    ? signatureOf(
        form.name,
        form.slots.map(({ name }) => sayWith(name, {})),
        sayWith(form.about, {}),
        form.kind === 'call' ? inputsOf(form.call) : [],
      )
    : macro && signatureOf(macro.definition.name, parameterNames(macro), commentOn(assembly, macro.definition));
  if (!signature || index >= signature.parameters.length) return undefined;
  return { signatures: [signature], activeSignature: 0, activeParameter: index };
}
