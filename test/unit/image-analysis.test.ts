import assert from 'node:assert/strict';
import { hintsOf } from '../../src/image/hints';
import { analysed, edited } from '../support/images';
import { MARK, simulate } from '../support/machine';

const EXIT = 'I N T 32';
const ZERO = '0 0 0 0';

/** Words parted by commas, with an end mark after them. */
function program(words: string): string[] {
  return [...words.split(', '), MARK];
}

describe('the files of an image', () => {
  const files = (lines: string[]): unknown[] =>
    analysed(lines).files.map(({ kind, address, length, name }) => [kind, address, length, name]);

  it('are found between marks and padding, with data inside a program', () => {
    const lines = [
      ZERO,
      ...program('J P A 2, 0 0 0 7, I N T 32'),
      ZERO,
      ZERO,
      ...program('L I S T, t e x t'),
      MARK,
      ZERO,
    ];
    assert.deepEqual(files(lines), [
      ['program', 1, 3, undefined],
      ['data', 7, 2, undefined],
    ]);
  });

  it('take their names from the nearest comment above', () => {
    const lines = [
      '// The image',
      '',
      '// ======',
      '// == Adder. It adds ==',
      EXIT,
      MARK,
      '; Table:',
      '',
      '0 0 0 1',
      MARK,
    ];
    assert.deepEqual(files(lines), [
      ['program', 0, 1, 'Adder'],
      ['data', 2, 1, 'Table'],
    ]);
  });

  it('may start with zeros, or be empty, under a comment', () => {
    const lines = [EXIT, MARK, ZERO, '// Counter', ZERO, MARK, '// Output', MARK];
    assert.deepEqual(files(lines).slice(1), [
      ['data', 3, 1, 'Counter'],
      ['data', 5, 0, 'Output'],
    ]);
  });

  it('have short names with no control characters', () => {
    const [{ name = '' }] = analysed([`// a\x1b[2J${'é'.repeat(99)}`, EXIT, MARK]).files;
    assert.match(name, /^a·\[2Jé{54}…$/);
  });

  it('give each word its addresses and its meaning', () => {
    const lines = [ZERO, '// Name', 'L D M 1 0 0 0 4', 'I N T 46', EXIT, 'O K ! !', '255 255 255 254', MARK];
    assert.deepEqual(
      hintsOf(analysed(lines)).map((hint) => [hint.diskAddress, hint.fileAddress, hint.meaning]),
      [
        [0, undefined, ''],
        [undefined, undefined, ''],
        [1, 0, 'R1 ← mem[4]; = 4'],
        [3, 2, 'PRINT'],
        [4, 3, 'EXIT'],
        [5, 4, '"OK!!"'],
        [6, 5, '= -2'],
        [7, undefined, 'end of file'],
      ],
    );
  });
});

describe('the findings in a program', () => {
  // The machine has the last word: each of these must really end as the warning says.
  const faulty: [words: string, line: number, says: RegExp, end: string, mended?: string][] = [
    ['L C 0 1, i n c 0, I N T 32', 2, /lower case.*I N C 0/, 'illegal-instruction', 'L C 0 1, I N C 0, I N T 32'],
    ['L C 0 1, X Y 0 1, I N T 32', 2, /no such instruction/, 'illegal-instruction'],
    ['I O F F, I N T 32', 1, /privileged/, 'illegal-instruction'],
    ['A D 0 16, I N T 32', 1, /no register 16/, 'illegal-instruction'],
    ['I N T 2, I N T 32', 1, /no system call 2\b/, 'illegal-instruction'],
    ['0 0 0 5, L M 0 0, I N T 32', 1, /starts at its first word/, 'illegal-instruction'],
    ['J P A 2, I N T 32, 0 0 0 5', 3, /A jump leads to this word/, 'illegal-instruction'],
    ['L M 0 1, 0 0 0 5', 2, /runs on into/, 'illegal-instruction', 'L M 0 2, I N T 32, 0 0 0 5'],
    ['L C 0 1, I N T 46', 2, /runs off its end/, 'illegal-instruction', 'L C 0 1, I N T 46, I N T 32'],
    ['J P A 9, I N T 32', 1, /jumps to 9, .* 0 to 1\.$/, 'illegal-instruction'],
    ['J C A 0, 0 0 1 0, I N T 32', 2, /jumps to 256/, 'illegal-access'],
    ['L C 1 50, J R A 1', 2, /jumps to 50/, 'illegal-instruction'],
    ['W M 0 128, I N T 32', 1, /Address 128 is outside/, 'illegal-access'],
    ['L D M 0, 255 255 255 254, I N T 32', 2, /Address -2 is outside/, 'illegal-access'],
    ['L C 1 127, I N C 1, L I 0 1, I N T 32', 3, /Address 128 is outside/, 'illegal-access'],
    ['P U S 0, P O P 0, R E T C', 3, /stack is empty/, 'illegal-access'],
    ['C A L L, 0 0 0 4, I N T 99, I N T 32, R E T C', 3, /no system call 99/, 'illegal-instruction'],
    ['I N C 0, L D C 0', 2, /next word as its operand/, 'illegal-instruction'],
    [`${'I N C 0, '.repeat(128)}I N T 32`, 129, /129 words/, 'load-failed'],
  ];
  for (const [words, line, says, end, mended] of faulty) {
    it(`warn of ${words.slice(0, 60)}`, () => {
      const lines = program(words);
      const { notes } = analysed(lines);
      assert.deepEqual(
        notes.map((note) => [note.severity, note.line]),
        [['warning', line]],
      );
      assert.match(notes[0].text, says);
      assert.equal(simulate(lines).processes[0].end, end);
      assert.deepEqual(
        notes[0].fixes.map((fix) => edited(lines, fix.edits)),
        mended ? [program(mended)] : [],
      );
    });
  }

  const sound = {
    'a loop for ever': 'I N C 0, J P A 0',
    'data that is jumped over': 'J P A 4, 0 0 2 0, I O F F, j p a 3, I N T 32',
    'data that looks like a bad jump': 'L M 0 2, I N T 32, J P A 200',
    'a branch that is always taken': 'C P 0 0, J P E 0',
    'a variable behind the program': 'W M 0 127, L M 1 127, I N T 32',
    'the operand of a two-word instruction': 'L D C 0, I O F F, I N T 32',
    'a routine that never returns': 'C A L L, 0 0 0 3, 0 0 0 9, I N T 32',
    'a routine that returns': 'C A L L, 0 0 0 3, I N T 32, P U S 0, P O P 1, R E T C',
    'a jump through a register': 'L C 1 3, J R A 1, 0 0 0 9, I N T 32',
    'a program that kills itself': 'L C 0 1, I N T 33',
    'a program that writes its own code': 'L M 0 3, W M 0 2, 0 0 0 0, I N T 32',
    'a file that is printed with PUT': 'I N T 34, I N T 36, L C 0 0, I N T 37, I N T 32',
    'the console with no file': 'L C 0 0, I N T 37, I N T 32',
    'exactly 128 words': `${'I N C 0, '.repeat(127)}I N T 32`,
  };
  for (const [name, words] of Object.entries(sound)) {
    it(`raise no alarm at ${name}`, () => {
      const { notes, programs } = analysed(program(words));
      assert.deepEqual([notes, programs.length], [[], 1]);
      assert.ok(['exit', 'killed', null].includes(simulate(program(words)).processes[0].end));
    });
  }

  it('raise no alarm at a data file', () => {
    assert.deepEqual(
      analysed([...program('0 0 0 1, J P A 200, 0 0 0 3'), ...program('C A L L, h o m e'), '0 0 0 4']).notes,
      [],
    );
  });

  it('offer the program address where a disk address seems meant, for one jump or for all', () => {
    const padding = Array(8).fill(ZERO);
    const lines = [...padding, ...program('J P A 10, I N T 32, J P A 9')];
    const [note, ...others] = analysed(lines).notes;
    assert.deepEqual([note.line, note.column, others], [9, 7, []]);
    assert.match(note.text, /10 looks like a disk address; in the program that word is at 2/);
    assert.deepEqual(
      note.fixes.map((fix) => edited(lines, fix.edits).slice(8)),
      [program('J P A 2, I N T 32, J P A 9'), program('J P A 2, I N T 32, J P A 1')],
    );
  });

  it('offer the end mark that is missing', () => {
    const lines = ['I N C 0', `${EXIT} // done`, ''];
    const { notes } = analysed(lines);
    assert.deepEqual(
      notes.map(({ line, code }) => [line, code]),
      [[2, 'finding.noMark']],
    );
    assert.deepEqual(edited(lines, notes[0].fixes[0].edits), ['I N C 0', `${EXIT} // done`, MARK, '']);
  });

  it('tell a program that opens a file and then uses the console', () => {
    for (const [words, line] of [
      ['I N T 34, L C 0 0, I N T 37, I N T 37, I N T 32', 3],
      ['I N T 34, I N T 36, I N T 46, L C 0 0, J P A 1', 2],
    ] as const) {
      assert.deepEqual(
        analysed(program(words)).notes.map((note) => [note.line, note.code]),
        [[line, 'finding.consoleDescriptor']],
      );
    }
  });

  it('go on past one slip, and stop at a line that is being typed', () => {
    const linesOf = (words: string): number[] => analysed(program(words)).notes.map((note) => note.line);
    assert.deepEqual(linesOf('L C 16 0, I N C 0, I N T 45, I N T 32'), [1, 3]);
    assert.deepEqual(linesOf('I N C 0, J P, 0 0 0 5, I N C 0'), [2]);
  });
});

describe('a file that only has the name of an image', () => {
  const usage = Array.from({ length: 40 }, (_, index) => `Volume ${index} has 12.5 GB free`);

  it('gets one note, unless it is a .disk', () => {
    assert.deepEqual(
      analysed(usage, 'disk-usage.txt').notes.map((note) => note.code),
      ['image.foreign'],
    );
    assert.equal(analysed(usage, 'usage.disk').notes.length, 40);
  });

  it('is not an image with some mistakes', () => {
    assert.equal(analysed(['My disk', 'Written today', 'L M 0', EXIT, MARK], 'disk.txt').notes.length, 3);
    assert.equal(analysed(Array(20).fill('L M R0, 2'), 'disk.txt').foreign, false);
  });
});
