import assert from 'node:assert/strict';
import { join } from 'node:path';
import { createRegistry } from 'vscode-tmgrammar-test/dist/common/index';
import { assemble } from '../../src/assembly/assemble';
import { mentionAt, renaming } from '../../src/assembly/lookup';
import { edited } from '../support/images';
import { root } from '../support/project';

describe('renaming', () => {
  /** Renames the name after the `^`. */
  function renamed(text: string, name: string) {
    const marked = text.split(' / ');
    const line = marked.findIndex((each) => each.includes('^'));
    const lines = marked.map((each) => each.replace('^', ''));
    const assembly = assemble(lines.join('\n'));
    const mention = mentionAt(assembly, line + 1, marked[line].indexOf('^') + 1);
    assert.ok(mention);
    return edited(lines, renaming(assembly, mention, name)).join(' / ');
  }

  const CASES = {
    'x: JPA ^X // x / program b / x: JPA x': 'n: JPA n // x / program b / x: JPA x',
    'const ^p = 1 / P p / INT P / LC p': 'const n = 1 / P n / INT P / LC n',
    'macro m ^x / word x / end / x: m x': 'macro m n / word n / end / x: m x',
    'macro m / x: JPA x / end / ^m / M': 'macro n / x: JPA x / end / n / n',
    'macro m / JPA x / end / ^x: m / program b / x: m': 'macro m / JPA n / end / n: m / program b / n: m',
    'macro unused / PRINT d / end / data ^d / const C = d': 'macro unused / PRINT n / end / data n / const C = n',
  };
  for (const [text, wanted] of Object.entries(CASES)) it(text, () => assert.equal(renamed(text, 'n'), wanted));

  it('refuses what is no name, a register, and a name that would mean something else', () => {
    const text = 'word 1 / ^x: word x, y, d / y: word 2 / data d';
    for (const name of ['1a', 'a b', '']) assert.throws(() => renamed(text, name), /is no name/);
    for (const name of ['R1', 'Y', 'd']) assert.throws(() => renamed(text, name), /already means/);
  });
});

describe('the grammar of sources', () => {
  const scopeName = 'source.sopa-assembly';
  const registry = createRegistry([{ scopeName, path: join(root, 'syntaxes', 'sopa-assembly.tmLanguage.json') }]);

  // Each piece stands with the last word of its scope.
  for (const marked of [
    'label(laço): instruction(mov) register(r5), numeric(0x1B) line(; two)',
    'label(p): system-call(P) constant(p) line(# p)',
    'system-call(PRINT) quoted("a;b") line(// c)',
    'instruction(JPZ) label(read)',
    'instruction(INT) system-call(read)',
    'type(data) function(at) type(at) numeric(100)',
    "type(const) constant(R16) = quoted('#')",
    'macro(printer) register(SP)',
  ]) {
    it(marked, async () => {
      const line = marked.replace(/[\w-]+\(([^)]*)\)/g, '$1');
      const tokens = (await registry.loadGrammar(scopeName))?.tokenizeLine(line, null).tokens ?? [];
      const pieces = tokens.map(({ startIndex, endIndex, scopes: [, scope] }) => {
        const piece = line.slice(startIndex, endIndex);
        return scope ? `${scope.split('.').at(-2)}(${piece})` : piece;
      });
      assert.equal(pieces.join(''), marked);
    });
  }
});
