// Seeded, so a failure comes back. SOPA_FUZZ_RUNS=50000 makes a long run.
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { assemble } from '../../src/assembly/assemble';
import { disassemble } from '../../src/assembly/disassemble';
import { formatSource } from '../../src/assembly/format';
import { FORMS } from '../../src/assembly/forms';
import { listingOf } from '../../src/assembly/listing';
import { hasErrors } from '../../src/image/image';
import { decode, INSTRUCTIONS } from '../../src/isa/instructions';
import { analyseInput, parseInput } from '../../src/workload/inputs';
import { edited, loadAsTheCourse } from '../support/images';
import { MARK, simulate } from '../support/machine';
import { source, wholeDisk } from '../support/sources';

const RUNS = { seed: 11, numRuns: Number(process.env.SOPA_FUZZ_RUNS ?? 200) };
const sourceOf = (lines: readonly string[]) => parseInput('a.sopa', lines.join('\n'));
const oneLine = (text: string) => text.replace(/[\p{Cc}]/gu, '');

const small = fc.oneof({ arbitrary: fc.nat(15), weight: 9 }, { arbitrary: fc.nat(255), weight: 1 });
const imageLine = fc.oneof(
  {
    weight: 6,
    arbitrary: fc
      .tuple(fc.constantFrom(...INSTRUCTIONS), small, small)
      .map(([{ mnemonic, operandKinds }, ...bytes]) => [mnemonic, ...bytes.slice(0, operandKinds.length)].join(' ')),
  },
  { weight: 2, arbitrary: small.map((value) => `0 0 0 ${value}`) },
  fc.integer().map(String),
  fc.constantFrom(
    MARK,
    MARK,
    '0 0 0 0',
    'I N T 32',
    'I N T 38',
    'a b c d',
    'a " ; 92',
    '// R1',
    '// 1 a',
    '// L0',
    '// main',
  ),
  fc.string({ unit: 'grapheme', maxLength: 6 }).map((text) => `// ${oneLine(text)}`),
  fc
    .tuple(fc.constantFrom('0 0 0 0 // zero', 'I N C 1', MARK), fc.nat(140))
    .map(([line, count]) => Array(count).fill(line).join('\n')),
);

const name = fc.constantFrom('a', 'b', 'x', 'X', 'm', 'p', 'ação', 'main');
const atom = fc.oneof(
  name,
  small.map(String),
  fc.constantFrom('R0', 'r1', 'SP', '-1', '300', '"ok"', "'#'", '"a long ; text"'),
);
const value = fc.oneof(
  { arbitrary: atom, weight: 4 },
  fc.tuple(atom, fc.constantFrom('+', ' - ', ' -', '*'), atom).map((parts) => parts.join('')),
);
const statement = fc.oneof(
  fc
    .tuple(
      fc.constantFrom(...FORMS.keys(), 'm', 'x', 'MOV', 'space'),
      fc.array(value, { maxLength: 3 }),
      fc.constantFrom(', ', ' '),
    )
    .map(([head, operands, between]) => `${head} ${operands.join(between)}`),
  fc
    .constantFrom(...FORMS.values())
    .map((form) => `${form.name} ${form.example.replace(/\b([a-z]{4,}|MUTEX)\b(?!")/g, '3')}`),
  fc
    .tuple(fc.constantFrom('program', 'DATA'), name, fc.option(value))
    .map(([kind, called, at]) => `${kind} ${called}${at ? ` AT ${at}` : ''}`),
  fc.tuple(name, value).map(([called, given]) => `const ${called}=${given}`),
  fc.constantFrom('macro m a b', 'macro x', 'end', 'end', 'unmarked', '', ''),
);
const tidyLine = fc
  .tuple(fc.option(name, { freq: 2 }), statement, fc.constantFrom('', '', ' ; note', '//'))
  .map(([label, text, comment]) => `${label ? `${label}:` : ''} ${text}${comment}`);
const anyLine = fc.oneof(
  { arbitrary: tidyLine, weight: 8 },
  fc.string({ maxLength: 12 }),
  fc.string({ unit: 'binary', maxLength: 4 }).map(oneLine),
);
const anyLines = fc.array(anyLine, { minLength: 1, maxLength: 20, size: 'max' });

/** Drops the lines that have errors, until none has. */
function mended(lines: string[]): string[] {
  const wrong = sourceOf(lines).image.notes.find(({ severity }) => severity === 'error');
  return wrong ? mended(lines.toSpliced(wrong.line - 1, 1)) : lines;
}

describe('any image', () => {
  it('survives disassembling and assembling', () => {
    fc.assert(
      fc.property(fc.array(imageLine, { maxLength: 40, size: 'max' }), (lines) => {
        const { image, files } = parseInput('a.disk', lines.join('\n').split('\n').slice(0, 1024).join('\n'));
        const again = sourceOf(disassemble(image, files)).image;
        assert.deepEqual(
          again.notes.filter(({ severity }) => severity === 'error'),
          [],
        );
        assert.deepEqual(wholeDisk(again.words), wholeDisk(image.words));
      }),
      RUNS,
    );
  });
});

describe('any text, as a source,', () => {
  it('gets notes that lie in it, and a place for each word', () => {
    fc.assert(
      fc.property(anyLines, (lines) => {
        const { notes, image } = analyseInput(sourceOf(lines));
        for (const note of notes) {
          assert.doesNotMatch(note.text, /\p{Cc}|undefined|NaN/u);
          edited(lines, [note]);
          for (const fix of note.fixes) assert.notDeepEqual(edited(lines, fix.edits), lines);
        }
        for (const place of Array.from(image.places)) edited(lines, [{ ...place, text: '' }]);
        assert.ok(hasErrors(image) || image.places.every(({ broken }) => !broken), 'a word is missing, with no error');
      }),
      RUNS,
    );
  });

  it('keeps its words when formatted, and is then left alone', () => {
    fc.assert(
      fc.property(fc.oneof(anyLines, anyLines.map(mended)), (lines) => {
        const before = assemble(lines.join('\n'));
        const after = assemble(edited(lines, formatSource(before)).join('\n'));
        assert.deepEqual([after.image.words, formatSource(after)], [before.image.words, []]);
      }),
      RUNS,
    );
  });

  it("is listed so that the course's loader gets its words", () => {
    fc.assert(
      fc.property(anyLines.map(mended), (lines) => {
        const { image, files } = sourceOf(lines);
        assert.deepEqual(loadAsTheCourse(listingOf(image, files).join('\n')), image.words);
      }),
      RUNS,
    );
  });

  it('is read to the end, however long it repeats', () => {
    const size = Number(process.env.SOPA_FUZZ_BYTES ?? 40_000);
    const pieces = [
      '(',
      '-',
      '1+',
      '"',
      'a',
      '1 ',
      '\nl#:',
      '\nJPA n#\nl#:',
      '\nconst c# = c@',
      '\nmacro m#',
      '\nspace 1024',
      '\ndata d# at d@',
      '\nPRINT #',
    ];
    for (const piece of pieces) {
      const count = Math.floor(size / piece.replace(/[#@]/g, '12345').length);
      const text = Array.from({ length: count }, (_, at) => piece.replaceAll('#', `${at}`).replace('@', `${at + 1}`));
      assert.equal(analyseInput(source(`word ${text.join('')} / EXIT`)).image.lines.at(-1)?.text, 'EXIT');
    }
  });
});

describe('any shorthand', () => {
  const operand = fc.oneof(
    fc.nat(4).map((r) => `R${r}`),
    fc.oneof(fc.integer(), fc.integer({ min: -2, max: 257 })).map(String),
  );

  it('sets its arguments as if all at once, with basic instructions, and changes nothing else', () => {
    fc.assert(
      fc.property(fc.tuple(operand, operand, operand), (operands) => {
        const start = [10, 11, 12, 13, 14];
        const call = source(`READ ${operands.join(', ')}`).image;
        fc.pre(call.notes.every(({ code }) => code !== 'assembly.swap'));
        const { words } = source(
          [
            ...start.map((held, r) => `LC R${r}, ${held}`),
            `READ ${operands.join(', ')}`,
            ...start.flatMap((_, r) => `WM R${r}, ${100 + r}`),
            ...start.flatMap((_, r) => [`LM R0, ${100 + r}`, 'PRINT']),
            'EXIT',
          ].join(' / '),
        ).image;
        const made = call.words.slice(0, call.lines[0].wordCount - 1);
        assert.ok(made.every((word) => ['L C', 'L M', 'A D', 'D E C'].includes(decode(word)?.mnemonic ?? '')));
        // The call itself gives way to an instruction that changes a register of no interest.
        const quiet = words.with(start.length + made.length, source('INC R9').image.words[0]);
        const wanted = start.map((held, r) =>
          r > 2 ? held : (start[Number(operands[r].match(/^R(\d)/)?.[1])] ?? Number(operands[r])),
        );
        assert.deepEqual(
          simulate(quiet.map(String), ['0 0']).prints.map(({ word }) => word),
          wanted,
        );
      }),
      { ...RUNS, numRuns: RUNS.numRuns / 2 },
    );
  });
});
