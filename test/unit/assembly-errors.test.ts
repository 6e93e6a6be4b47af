import assert from 'node:assert/strict';
import { DEEPEST_MACRO } from '../../src/assembly/expand';
import { setLanguage } from '../../src/messages/say';
import { edited } from '../support/images';
import { notesOf } from '../support/sources';

const found = (text: string, severity: string) =>
  notesOf(text)
    .filter((note) => note.severity === severity)
    .map(({ line, column, code }) => `${line}:${column} ${code.split('.')[1]}`)
    .join(', ');

/** Each macro uses the one before, so many times. */
function tower(height: number, uses: number) {
  const macros = Array.from({ length: height }, (_, at) => `macro m${at + 1} a / ${`m${at} a + a / `.repeat(uses)}end`);
  return `m${height} 0 / macro m0 a / space a / end / ${macros.join(' / ')}`;
}

describe('an error in a source', () => {
  const ERRORS = {
    'LDX R0, 1 / IOFF / 5 + 3': '1:1 unknownStatement, 2:1 privileged, 3:1 unknownStatement',
    'JPA nowhere / LC R16, 1 / PRINT R16': '1:5 unknownName, 2:4 noRegister, 3:7 noRegister',
    'AD R0 / EXIT 1 / OPEN 0, 0 / word / text "a", "b"':
      '1:1 wrongCount, 2:1 wrongCount, 3:1 wrongCount, 4:1 wrongCount, 5:1 wrongCount',
    'AD R0, 5 / LC R0, R1 / text 5 / PRINT R1 + 1':
      '1:8 needsRegister, 2:8 needsValue, 3:6 needsText, 4:7 registerInValue',
    'LC R0, 256 / LC R0, -1 / JPA 256 / INT 256 / LM R0, "a"':
      '1:8 notByte, 2:8 notByte, 3:5 notByte, 4:5 notByte, 5:8 notByte',
    'word 4294967296 / word -2147483649 / word 65536 * 65536 * 0': '1:6 overflow, 2:6 overflow, 3:6 overflow',
    'word -1 / word 0xFFFFFFFF / LDC R0, 1 - 2 / text "ÿÿÿÿ"': '1:6 endMark, 2:6 endMark, 3:9 endMark, 4:6 endMark',
    [`word "hello" / word 'ab' / text "€" / text "a / word 1.5`]:
      '1:6 longText, 2:6 oneCharacter, 3:6 badCharacter, 4:6 openQuote, 5:6 notNumber',
    'word 1, / word (1 / word 1) / word ,1 / word 4/2':
      '1:7 unfinished, 2:6 openBracket, 3:7 unexpected, 4:6 unexpected, 5:7 unexpected',
    'PUT R1, R0 / READ R1, R2, R0': '1:1 swap, 2:1 swap',
    'x: EXIT / X: EXIT / const x = 1 / data d / data D': '2:1 twice, 3:7 twice, 5:6 twice',
    'r1: EXIT / const SP = 1 / data R2 / macro m R3 / end':
      '1:1 registerName, 2:7 registerName, 3:6 registerName, 4:9 registerName',
    'program a-b / go-on: EXIT / 1x: EXIT / macro m.n / end':
      '1:10 notInName, 2:1 badLabel, 3:1 badLabel, 4:8 notInName',
    'EXIT / program main': '2:9 mainTwice',
    'program a / x: EXIT / program b / JPA x': '4:5 otherFile',
    'program / data d 5 / const A / const B = / macro / end':
      '1:1 malformed, 2:1 malformed, 3:1 malformed, 4:1 malformed, 5:1 malformed',
    'const A = B / const B = A + 1 / const C = A / word C': '1:7 constantCycle, 2:7 constantCycle',
    'const A = 1 + nothing / const B = "hello"': '1:15 unknownName, 2:11 longText',
    'space -1 / space 1025 / data d at 1024': '1:7 badSpace, 2:7 badSpace, 3:11 badAddress',
    'a: space b - a / b:': '1:4 unsettled',
    'a: space b - a + 1 / b:': '1:4 unsettled',
    'data d at d': '1:11 unsettled',
    'unmarked / EXIT / end': '1:1 unmarkedEarly, 3:1 strayEnd',
    'data a / word 1 / data b at 1': '3:1 overlap',
    'program a / space 127 / MOV R0, 300': '1:1 longProgram',
    'data a / space 1024 / data b / word 1': '1:1 diskFull',
    'data d / MOV R0, 300 / space 255': '2:9 farValue',
    'My homework / program a at 0 / EXIT': '1:1 unknownStatement',
    'macro m / m / end / m': '2:1 macroCycle',
    'macro a / b / end / macro b / a / end': '5:1 macroCycle',
    'macro m / LDX / AD R0 / JPA later / end': '2:1 unknownStatement, 3:1 wrongCount',
    'macro m / EXIT / program a / m': '1:1 noEnd',
    'macro m / const A = 1 / end / macro print / end / macro M / end': '2:1 notInMacro, 4:7 macroName, 6:7 twice',
    'macro m a / word a / end / m / m nothing': '4:1 wrongCount, 5:3 unknownName',
    'macro m a / word a + 1 / end / m R1 / m EXIT': '2:6 registerInValue, 2:6 unknownName',
    '{\\rtf1\\ansi / EXIT\\ / }': '1:1 richText',
  };
  for (const [text, errors] of Object.entries(ERRORS)) it(text, () => assert.equal(found(text, 'error'), errors));

  it('gives the form that was expected, and the nearest name', () => {
    assert.deepEqual(
      notesOf('loop: OPEN 0 / JPA lopo / PRNT 1 / INT EXTI / JPA elsewhere').map(({ text }) => text),
      [
        'Wrong number of operands: 1. The form is OPEN mode, disk, file, as in: OPEN READING, 0, poem',
        'There is no label, constant or file called "lopo". Did you mean loop?',
        '"PRNT" is no instruction, call or macro. Did you mean PRINT?',
        'There is no label, constant or file called "EXTI". Did you mean EXIT?',
        'There is no label, constant or file called "elsewhere".',
      ],
    );
  });

  it('inside a macro is told once for each cause, with the use', () => {
    const notes = notesOf(
      'macro set n / LC R0, n / end / macro outer / set 400 / end / set 300 / set 300 / outer / EXIT',
    );
    assert.deepEqual(
      notes.map(({ line, text }) => [line, text.replace(/.*this is (\d+).*value\./, '$1')]),
      [
        [2, '300 (In "set", used on line 7.)'],
        [2, '400 (In "set", used on line 5.) (In "outer", used on line 9.)'],
      ],
    );
  });

  it('stops macros at their limits', () => {
    assert.equal(found(tower(DEEPEST_MACRO - 1, 1), 'error'), '');
    assert.match(found(tower(DEEPEST_MACRO, 1), 'error'), /^\d+:1 tooDeep$/);
    assert.equal(found(tower(40, 2), 'error'), '1:1 tooMuch');
    assert.equal(found(`m ${'0+'.repeat(5_000)}0 / macro m a / ${'space a / '.repeat(30)}end`, 'error'), '1:1 tooMuch');
  });

  it('is told in Portuguese', () => {
    setLanguage('pt-BR');
    const [{ text }] = notesOf('LC R0');
    setLanguage('en');
    assert.equal(text, 'Número errado de operandos: 1. A forma é LC registrador, valor, como em: LC R1, 5');
  });
});

describe('a warning in a source', () => {
  const WARNINGS = {
    'INC R0': '1:1 runsOff',
    'PRINT 1000 / INC R0': '2:1 runsOff',
    'PRINT 1000 / x: word 3': '2:4 runsIntoData',
    'INC R0 / text "Hello"': '2:1 runsIntoData',
    'x: word 3 / EXIT': '1:4 startsWithData',
    'JPA x / x: word 3': '2:4 jumpToData',
    'JPA b / program b / EXIT': '1:5 jumpOutside',
    'LM R0, 200 / EXIT': '1:8 pastPartition',
    'INT 99 / EXIT': '1:5 illegal',
    'macro m / POP R1 / end / m / EXIT': '4:1 emptyStack',
    'P 8 / EXIT': '1:3 noSemaphore',
    'program a / program b / EXIT / unmarked': '1:1 emptyProgram',
    'OPEN WRITING, 0, 9 / EXIT / writing: word 0': '1:6 hidesBuiltIn',
    'EXIT / poem: word 0 / data poem': '2:1 hidesFile',
    'data code / INC R0': '',
  };
  for (const [text, warnings] of Object.entries(WARNINGS)) {
    it(text, () => assert.deepEqual([found(text, 'warning'), found(text, 'error')], [warnings, '']));
  }
});

describe('a quick fix in a source', () => {
  const FIXES = {
    'L M 0 2 / EXIT': 'LM R0, 2 / EXIT',
    'again JPA again': 'again: JPA again',
    'N = 3': 'const N = 3',
    'PRINT “ok” / EXIT': 'PRINT "ok" / EXIT',
    [`PRINT 'ok' / EXIT`]: 'PRINT "ok" / EXIT',
    EXTI: 'EXIT',
    'INC R0 // one / word 3': 'INC R0 // one /         EXIT / word 3',
  };
  for (const [text, mended] of Object.entries(FIXES)) {
    it(text, () => {
      assert.equal(edited(text.split(' / '), notesOf(text)[0].fixes[0].edits).join(' / '), mended);
      assert.deepEqual(notesOf(mended), []);
    });
  }
});
