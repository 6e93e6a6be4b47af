// The tables of the manual's pages on the machine and its system calls.
import { SYSTEM_CALLS } from '../../src/isa/calls';
import { INSTRUCTIONS, PRIVILEGED } from '../../src/isa/instructions';
import { errorsOf, generalEffect, generalForm, inputsOf, outputsOf } from '../../src/isa/reference';
import { flagOf, SETTINGS, type Rule } from '../../src/settings/settings';
import { english, type Part } from './part';

function table(heading: string[], rows: (string | number)[][]): string {
  return [heading, heading.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function instructions(advanced: boolean): string {
  const rows = INSTRUCTIONS.filter((instruction) => instruction.advanced === advanced).map((instruction) => [
    `\`${generalForm(instruction)}\``,
    generalEffect(instruction),
    english(instruction.about),
  ]);
  return table(['Instruction', 'Effect', 'In words'], rows);
}

const calls = SYSTEM_CALLS.map((call) => [
  call.number,
  call.name,
  english(call.about),
  ...[inputsOf, outputsOf, errorsOf].map((list) => list(call).join('<br>')),
]);

const settings = Object.entries<Rule>(SETTINGS).map(([key, rule]) => [
  `\`${key}\``,
  `\`${flagOf(key)}\``,
  rule.default ?? 'none',
  'choices' in rule ? rule.choices.join(', ') : `${rule.least} to ${rule.most}`,
  english(rule.about),
]);

export const part: Part = {
  sections: {
    'docs/machine.md': {
      basic: instructions(false),
      advanced: instructions(true),
      privileged: PRIVILEGED.map((form) => `\`${form}\``).join(', '),
      settings: table(['Setting', 'Flag', 'Default', 'Values', 'Meaning'], settings),
    },
    'docs/system-calls.md': { calls: table(['n', 'Call', 'What it does', 'Takes', 'Gives', 'Errors'], calls) },
  },
};
