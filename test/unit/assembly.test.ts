import assert from 'node:assert/strict';
import { FORMS, usageOf } from '../../src/assembly/forms';
import { outermost, valueOfName } from '../../src/assembly/symbols';
import { decodeText } from '../../src/image/decode';
import { decode, INSTRUCTIONS } from '../../src/isa/instructions';
import { word } from '../support/images';
import { source, spelt } from '../support/sources';

const NAMES = 'const total = 9 / const loop = 0 / const poem = 9 / const buffer = 9 / const MUTEX = 0';

function cases(table: Record<string, readonly [text: string, words: string]>) {
  for (const [title, [text, words]] of Object.entries(table)) it(title, () => assert.equal(spelt(text), words));
}

describe('a source', () => {
  it('has every instruction of the machine, and an example of each statement that assembles', () => {
    const made = [...FORMS.values()].flatMap((form) => {
      const { words, notes } = source(`${NAMES} / ${form.name} ${form.example}`).image;
      assert.deepEqual(notes, []);
      assert.doesNotMatch(usageOf(form), /undefined/);
      return form.kind === 'instruction' ? [[decode(words[0])?.form, words.length - 1]] : [];
    });
    assert.deepEqual(
      made,
      INSTRUCTIONS.map(({ form, size }) => [form, size]),
    );
  });

  it('keeps its accents when one stray byte makes it invalid UTF-8', () => {
    const bytes = Buffer.concat([Buffer.from('laço: word "olá", laço // '), Buffer.from([0xe9])]);
    assert.equal(spelt(decodeText(bytes)), '111 108 225 32, 0, |');
  });

  cases({
    'may be empty': ['// nothing /  / const A = 1', ''],
    'ignores case, and how an accent is composed': ['Laço: inc sp / jpa LAC\u0327O', 'I N C 15, J P A 0, |'],
    'has three kinds of comment, but none in quotes': [`word ';' ; a / word '#'# b / word '/'// c`, '59, 35, 47, |'],
    'takes spaces for commas': [
      'LC R1 2 / MOV R2 -1 / word 1 -2 3',
      'L C 1 2, L C 2 0, D E C 2, 1, 255 255 255 254, 3, |',
    ],
    'subtracts where a minus cannot start an operand': [
      'word 5 - 2 / word 5-2 / word 5 -2, 1 / LC R0 5 -2 / space 5 -4',
      '3, 3, 3, 1, L C 0 3, 0, |',
    ],
    'works out values as arithmetic does': [
      'word 2 + 3 * 4, (2 + 3) * 4, 9 - 3 - 2, -2 * -3, -(1 - 4), +7, 0 * -1',
      '14, 20, 4, 6, 3, 7, 0, |',
    ],
    'has numbers and characters': [`word 007, 0x1b, 'A', ''', '"', 'é'`, '7, 27, 65, 39, 34, 233, |'],
    'has the whole range of a word': ['word -2147483648, 0xFFFFFFFE', '128 0 0 0, 255 255 255 254, |'],
    'pads texts with spaces': [
      'word "a", "" / text "abcde" / text ""',
      '97 32 32 32, 32 32 32 32, 97 98 99 100, 101 32 32 32, |',
    ],
    'has the built-in names': ['word READING, writing, Console', '0, 1, 0, |'],
    'gives each file its own labels': [
      'program a / x: JPA x / program b / INC R0 / x: JPA x',
      'J P A 0, |, I N C 0, J P A 1, |',
    ],
    'places files by address, also backwards': [
      'data a at 5 / word b, c / data b at 1 / data c',
      '0, |, |, 0, 0, 1, 2, |',
    ],
    'calls what comes first main': ['word 1, main, b / data b', '1, 0, 4, |, |'],
    'leaves out the last mark on request': ['data a / word 1 / data b / word 2 / unmarked / // done', '1, |, 2'],
    'uses names before they are defined': [
      'data a at b - 4 / space N / data b at 4 / start: word 1, 2 / end: const N = end - start',
      '0, 0, |, 0, 1, 2, |',
    ],
    'may name things after instructions and calls': [
      'const V = 2 / program p / read: INT P / INT read / JPA read / word: P V / word word, p',
      'I N T 43, I N T 38, J P A 0, L C 0 2, I N T 43, 3, 0, |',
    ],
    'lets a label take the name of its program, or a built-in one': [
      'program n / word 0 / n: word n / reading: word reading',
      '0, 1, 2, |',
    ],
    'fills a partition, and a disk': [
      'program a / space 128 / data b / space 895 / unmarked',
      `${'0, '.repeat(128)}|${', 0'.repeat(895)}`,
    ],
  });
});

describe('a shorthand', () => {
  cases({
    'copies a register, unless it is the same': ['MOV R1, R2 / MOV R1, R1', 'L C 1 0, A D 1 2, |'],
    'keeps each big value once, at the end': [
      'MOV R1, 256 / MOV R2, 999 / MOV R3, 256 / MOV R4, 255',
      'L M 1 4, L M 2 5, L M 3 4, L C 4 255, 256, 999, |',
    ],
    'computes the end mark, however it is written': ['MOV R1, 0xFFFFFFFF', 'L C 1 0, D E C 1, |'],
    'reads a register before another argument takes it': ['PUT 3, R0', 'L C 1 0, A D 1 0, L C 0 3, I N T 37, |'],
    'moves a chain of arguments from its end': [
      'READ 1, R0, R1',
      'L C 2 0, A D 2 1, L C 1 0, A D 1 0, L C 0 1, I N T 38, |',
    ],
    'leaves alone what is in place, or not given': ['PUT R0, R1 / OPEN', 'I N T 37, I N T 34, |'],
  });

  it('follows a file that its own kept value pushes past 255', () => {
    const { words } = source('MOV R1, 300 / MOV R2, far / data gap / space 251 / data far').image;
    assert.deepEqual(words.slice(0, 5), [word('L M 1 2'), word('L M 2 3'), 300, 257, -1]);
  });
});

describe('a macro', () => {
  cases({
    'has new labels in each use, and may come last': ['m / m / macro m / x: JPA x / end', 'J P A 0, J P A 1, |'],
    'takes an argument as one value': ['macro m n / word n * 2 / end / m 1 + 2', '6, |'],
    "does not mistake the caller's label for its own": [
      'macro m to / x: JPA to / end / x: INC R0 / m x',
      'I N C 0, J P A 0, |',
    ],
    'sees the labels of the file that uses it': [
      'macro m / JPA x / end / m / x: / program b / x: m',
      'J P A 1, |, J P A 0, |',
    ],
    'passes on registers, calls and texts': [
      'macro in r c t / INC r / INT c / text t / end / macro out a, b, p / in a, b, p / end / out R2, P, "abcde"',
      'I N C 2, I N T 43, 97 98 99 100, 101 32 32 32, |',
    ],
    'may have a label on its end': ['macro m / JPA out / out: end / m / EXIT', 'J P A 1, I N T 32, |'],
  });
});

describe("a source's symbols", () => {
  const TEXT = `const FORK = 2 / macro take i / again: P FORK + i / end / program setup / SEMINIT FORK, 1 / EXIT / 
    program eat at 10 / take 1 / MOV R0, LOCK / V / PRINT 999 / EXIT / total: word 1, 2 / space 3 / name: / text "ab" / const LOCK = 0`;
  const { image, files, symbols } = source(TEXT.replace('\n', ''));
  assert.ok(symbols);

  it('has the files as they are declared', () => {
    assert.deepEqual(
      files.map(({ name, address, length, fromLine, line, toLine }) => [name, address, length, fromLine, line, toLine]),
      [
        ['setup', 0, 4, 5, 6, 7],
        ['eat', 10, 14, 8, 9, 17],
      ],
    );
  });

  it("places every word on a line outside the macros, and knows the macro's own", () => {
    assert.equal(
      image.places.map(({ line }) => line).join(' '),
      '6 6 6 7 7 8 8 8 8 8 9 9 10 11 12 12 13 14 14 15 15 15 17 12 17',
    );
    const statement = symbols.statements[11];
    assert.ok(statement);
    const { line, text, address, length } = outermost(statement);
    assert.deepEqual([statement.line, statement.macro, line, text, address, length], [3, 'take', 9, 'take 1', 10, 2]);
    assert.deepEqual([image.lines[7].address, image.lines[8].wordCount, symbols.statements[23]], [10, 2, undefined]);
  });

  it('measures labelled data, and finds a name in its file', () => {
    assert.deepEqual(
      symbols.labels.map(({ name, at, dataLength, macro }) => [name, at, dataLength, macro]),
      [
        ['again', 0, 0, 'take'],
        ['total', 7, 5, undefined],
        ['name', 12, 1, undefined],
      ],
    );
    const values = (file: number) => ['TOTAL', 'again', 'fork', 'eat'].map((name) => valueOfName(symbols, name, file));
    assert.deepEqual([values(10), values(0)[0]], [[7, undefined, 2, 10], undefined]);
  });

  it('names the semaphores', () => {
    assert.deepEqual(symbols.semaphores.slice(0, 5), ['LOCK', undefined, 'FORK', 'FORK+1', undefined]);
  });
});
