import assert from 'node:assert/strict';
import { join } from 'node:path';
import { createRegistry } from 'vscode-tmgrammar-test/dist/common/index';
import { INSTRUCTIONS } from '../../src/isa/instructions';
import { root } from '../support/project';

const scopeName = 'source.sopa-disk';
const SCOPES: Record<string, string> = {
  'keyword.other.instruction': 'instruction',
  'keyword.control.instruction': 'jump',
  'variable.other.register': 'register',
  'support.type.address.memory': 'address',
  'support.type.address.target': 'target',
  'constant.numeric': 'constant',
  'support.function.system-call': 'call',
  'string.unquoted.data': 'data',
  'markup.heading.end-mark': 'mark',
  'comment.line': 'comment',
};

describe('the grammar', () => {
  const registry = createRegistry([{ scopeName, path: join(root, 'syntaxes', 'sopa-disk.tmLanguage.json') }]);

  /** The text with each scoped piece as `kind(piece)`. */
  async function marked(text: string): Promise<string> {
    const grammar = await registry.loadGrammar(scopeName);
    assert.ok(grammar);
    let state: Parameters<typeof grammar.tokenizeLine>[1] = null;
    const lines = text.split('\n').map((line) => {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
      state = ruleStack;
      return tokens.map(({ startIndex, endIndex, scopes: [, scope] }) => {
        const piece = line.slice(startIndex, endIndex);
        return scope ? `${SCOPES[scope.replace('.sopa-disk', '')]}(${piece})` : piece;
      });
    });
    return lines.map((pieces) => pieces.join('')).join('\n');
  }

  const cases = [
    'instruction(L M) register(0) address(2)',
    'instruction(L C) register(15) constant(200) comment(// L M 0 2)',
    '\tinstruction(A\tD) register(1) register(2)comment(;sum)',
    'jump(J P Z) target(7) comment(# done)',
    'jump(JPA) target(3)',
    'instruction(I N T) call(46)',
    'instruction(L D C) register(1) constant(0 0 1 0)',
    'instruction(L D M) register(1) comment(// wide)\n\ncomment(// still)\naddress(0 0 0 9)\ndata(0 0 0 9)',
    'instruction(L D C) register(0)\nconstant(I N T 32)',
    'jump(C A L L)\ntarget(12)\njump(R E T C)',
    'data(O K 33 33) data(! # ; /)',
    'data(j p a 3)',
    'data(L M 16 2)',
    'data(I N T 45)',
    'data(32) comment(// alone)',
    'data(# x = 5)',
    'comment(# a remark)',
    'mark(255 255 255 255) comment(/ end)',
    'data(255 255 255 254)',
    'L M 0',
    'A title',
  ];
  for (const expected of cases) {
    it(`scopes ${JSON.stringify(expected)}`, async () => {
      assert.equal(await marked(expected.replace(/\w+\(([^)]*)\)/g, '$1')), expected);
    });
  }

  it('knows every instruction of the table, and the kind of each operand', async () => {
    for (const { mnemonic, operandKinds, nextWord } of INSTRUCTIONS) {
      const operands = operandKinds.map((kind) => (kind === 'call' ? 32 : 3));
      const text = await marked([mnemonic, ...operands, '0 0 0 1'].join(' '));
      const rest = [
        ...operandKinds.map((kind, index) => `${kind}(${operands[index]})`),
        `${nextWord ?? 'data'}(0 0 0 1)`,
      ];
      assert.equal(text.replace(/^jump/, 'instruction'), [`instruction(${mnemonic})`, ...rest].join(' '));
    }
  });
});
