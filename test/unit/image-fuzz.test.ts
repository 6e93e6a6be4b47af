// Seeded, so a failure comes back. SOPA_FUZZ_RUNS=50000 makes a long run.
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { analyse } from '../../src/image/analyse';
import { decodeText } from '../../src/image/decode';
import { formatImage } from '../../src/image/format';
import { hintsOf } from '../../src/image/hints';
import { hasErrors } from '../../src/image/image';
import { parseImage } from '../../src/image/parse';
import { deleteWord, insertWord } from '../../src/image/shift';
import { imageLines } from '../../src/image/write';
import { SYSTEM_CALLS } from '../../src/isa/calls';
import { INSTRUCTIONS } from '../../src/isa/instructions';
import { analysed, edited, loadAsTheCourse } from '../support/images';
import { MARK, simulate } from '../support/machine';

const RUNS = { seed: 5, numRuns: Number(process.env.SOPA_FUZZ_RUNS ?? 300) };

const small = fc.oneof({ arbitrary: fc.nat(12), weight: 9 }, { arbitrary: fc.nat(255), weight: 1 });
const instruction = fc
  .tuple(fc.constantFrom(...INSTRUCTIONS), small, small, fc.constantFrom(...SYSTEM_CALLS))
  .map(([{ mnemonic, operandKinds, size, flow }, first, second, call]) => {
    const operands = flow === 'system' ? [call.number] : [first, second].slice(0, operandKinds.length);
    return [mnemonic, ...operands, ...(size === 2 ? [0, 0, 0, second] : [])].join(' ');
  });
const token = fc.oneof(
  small.map(String),
  fc.constantFrom(...'L M J P A I N T j / // # ; ! á € - -1 666 0x1F 1.5 JPA LM RETC R1, word 99999999999'.split(' ')),
  fc.string({ unit: 'binary', maxLength: 2 }).map((text) => text.replace(/[\r\n]/g, '')),
);
const messyLine = fc
  .array(fc.tuple(token, fc.constantFrom(' ', ' ', ' ', '\t', '\u00a0', '')), { maxLength: 9 })
  .map((parts) => parts.flat().join(''));
const plainLine = fc.oneof(
  { arbitrary: instruction, weight: 6 },
  fc.constantFrom(MARK, '0 0 0 0', '0 0 0 3', '', '// Name', ' O K ! ! ; text', '-7', 'JPA 1#x', '# x = 5'),
);
const lines = fc.array(fc.oneof({ arbitrary: plainLine, weight: 3 }, messyLine), { minLength: 1, maxLength: 25 });
const readable = lines.map((all) =>
  all.filter((line) => !hasErrors(parseImage(line)) && !line.includes('\x1a')).concat(''),
);

describe('random images', () => {
  it('of any bytes get words or notes, never a crash', () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 300 }), (bytes) => {
        for (const note of analyse(parseImage(decodeText(bytes))).notes) assert.doesNotMatch(note.text, /\p{Cc}/u);
      }),
      RUNS,
    );
  });

  it('get notes that lie in the text, fixes that apply and a hint for each line', () => {
    fc.assert(
      fc.property(lines, (text) => {
        const analysis = analysed(text);
        assert.equal(hintsOf(analysis).length, analysis.image.lines.length);
        for (const note of analysis.notes) {
          assert.doesNotMatch(note.text, /\p{Cc}|undefined|NaN/u);
          assert.deepEqual(
            edited(text, [{ ...note, text: text[note.line - 1].slice(note.column - 1, note.endColumn - 1) }]),
            text,
          );
          for (const fix of note.fixes) assert.notDeepEqual(edited(text, fix.edits), text);
        }
      }),
      RUNS,
    );
  });

  it('keep their words when formatted, and are then left alone', () => {
    fc.assert(
      fc.property(lines, (text) => {
        const { image } = analysed(text);
        const after = analysed(edited(text, formatImage(image))).image;
        assert.deepEqual([after.words, formatImage(after)], [image.words, []]);
      }),
      RUNS,
    );
  });

  it("are saved so that this reader and the course's both get the disk back", () => {
    fc.assert(
      fc.property(readable, fc.array(fc.tuple(fc.nat(40), fc.integer())), (text, changes) => {
        const { image } = analysed(text);
        const disk = new Int32Array(1024);
        disk.set(image.words);
        for (const [address, word] of changes) disk[address] = word;
        const saved = imageLines(disk, image).join('\n');
        const { words } = parseImage(saved);
        assert.deepEqual(loadAsTheCourse(saved), words);
        assert.deepEqual(
          Int32Array.from(disk, (_, address) => words[address] ?? 0),
          disk,
        );
      }),
      RUNS,
    );
  });

  it('gain or lose just the words that a command says', () => {
    fc.assert(
      fc.property(readable, fc.nat(), (text, choice) => {
        const analysis = analysed(text);
        const { length } = analysis.image.words;
        fc.pre(length > 0);
        for (const shift of [insertWord(analysis, choice % (length + 1)), deleteWord(analysis, choice % length)]) {
          assert.ok(shift);
          const { image } = analysed(edited(text, shift.edits));
          assert.deepEqual([image.words.length, hasErrors(image)], [length + shift.by, false]);
        }
      }),
      RUNS,
    );
  });

  it('with only basic instructions never fault without a warning', () => {
    const basic = instruction.filter((text) => /^(L [MC]|A D|S U|I N C|D E C|C P|J P|I N T (32|46))\b/.test(text));
    fc.assert(
      fc.property(
        fc.array(basic, { minLength: 1, maxLength: 14 }),
        fc.constantFrom('I N T 32', '0 0 0 7'),
        (code, last) => {
          const text = [...code, last, MARK];
          const { notes, programs } = analysed(text);
          if (notes.length > 0 || programs.length === 0) return;
          assert.ok(['exit', null].includes(simulate(text, ['0 0'], { ticks: 200 }).processes[0].end));
        },
      ),
      RUNS,
    );
  });

  it('of 1 MiB are read to the end, however they repeat', () => {
    for (const piece of ['1', '1 ', 'a', '\n', '/', '# ', 'x y\n', 'A', '-', ' ']) {
      const { image } = analyse(
        parseImage(`// ${piece.repeat(99)}\n${piece.repeat(2 ** 20 / piece.length - 200)}\nI N T 32`),
        'a.disk',
      );
      assert.equal(image.lines.at(-1)?.text, 'I N T 32');
    }
  });
});
