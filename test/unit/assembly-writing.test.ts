import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { appendFileSync, existsSync, linkSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assemble } from '../../src/assembly/assemble';
import { disassemble } from '../../src/assembly/disassemble';
import { formatSource } from '../../src/assembly/format';
import { listingOf } from '../../src/assembly/listing';
import { analyseInput, parseInput, readInput, readInputs } from '../../src/workload/inputs';
import { saveDisks } from '../../src/workload/saving';
import { scratchFolder } from '../support/files';
import { edited } from '../support/images';
import { root } from '../support/project';
import { source } from '../support/sources';

describe('an assembled image', () => {
  const { image, files } = source(
    'const N = 2 /  / ; Greets / program hi / PRINT   "a  b" # say / // then / EXIT / data rest at 6 / // room / space N / word 1',
  );

  it('has the source as its comments', () => {
    assert.deepEqual(listingOf(image, files), [
      '// const N = 2',
      '// Greets',
      '',
      '// hi',
      'L M 0 3          // PRINT "a  b" # say',
      'I N T 46',
      '// then',
      'I N T 32         // EXIT',
      'a 32 32 b',
      '255 255 255 255',
      '0 0 0 0',
      '',
      '// rest',
      '// data rest at 6',
      '// room',
      '0 0 0 0          // space N',
      '0 0 0 0',
      '0 0 0 1          // word 1',
      '255 255 255 255',
    ]);
  });

  it('has the same files, under the same names', () => {
    const outline = (each: typeof files) =>
      each.map(({ name, kind, address, length }) => [name, kind, address, length]);
    assert.deepEqual(outline(parseInput('a.disk', listingOf(image, files).join('\n')).files), outline(files));
  });
});

describe('a disassembled source', () => {
  it('has labels, names and the comments', () => {
    const text =
      '// Count up. For ever\nL M 1 4 ; load\nI N T 46\nJ C A 0\n0 0 0 0\n0 0 1 0\n-1\n0\n0\nH e l l\no 32 32 32';
    const { image, files } = parseInput('a.disk', text);
    assert.deepEqual(disassemble(image, files), [
      '// Count up. For ever',
      'program Count_up',
      'L0:     LM   R1, D4  // load',
      '        INT  PRINT',
      '        JCA  L0',
      'D4:     word 256',
      '',
      'data data_8 at 8',
      '        text "Hello   "',
      '',
      'unmarked',
    ]);
  });
});

describe('formatting a source', () => {
  it('lines up statements and comments, and leaves a wrong line alone', () => {
    const lines = [
      '  CONST n=1 + 2',
      'Macro m a b',
      ' END',
      'x:mov r1 n ;one',
      '  // two',
      'seminit 0,1 # three',
      '',
      'longlabel:m sp 2//four',
      'lc  r0',
    ];
    assert.deepEqual(edited(lines, formatSource(assemble(lines.join('\n')))), [
      'const n = 1 + 2',
      'macro m a, b',
      'end',
      'x:      MOV  R1, n    ;one',
      '        // two',
      '        SEMINIT 0, 1  # three',
      '',
      'longlabel: m    SP, 2  //four',
      'lc  r0',
    ]);
  });
});

describe('saving the disks of a source', () => {
  it('writes images, with the source as comments', () => {
    const folder = scratchFolder({ 'a.sopa': 'data total\nword 1\n' });
    const [path] = saveDisks(
      folder,
      [
        [7, -1],
        [1, -1],
      ],
      readInputs([join(folder, 'a.sopa')]),
    );
    assert.match(readFileSync(path, 'utf8'), /^\/\/ total\n0 0 0 7 +\/\/ word 1\n255 255 255 255\n/);
  });

  it('never writes over it, even when asked to replace an image that is a link to it', () => {
    const folder = scratchFolder({ 'a.sopa': 'EXIT\n' });
    linkSync(join(folder, 'a.sopa'), join(folder, 'disk1.disk'));
    assert.throws(() => saveDisks(folder, [[1], [2]], readInputs([join(folder, 'a.sopa')]), true), /over a\.sopa/);
  });
});

describe('sopa assemble and sopa disassemble', () => {
  const cwd = scratchFolder({
    'a.sopa': 'PRINT 7\nEXIT\n',
    'a.asm': 'EXIT',
    'bad.sopa': 'LC R0\n',
    'mine.disk': 'I N T 32\n',
  });
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  const sopa = (line: string) =>
    spawnSync(process.execPath, [join(root, 'dist', 'cli.js'), ...line.split(' ')], { cwd, env, encoding: 'utf8' });

  it('go there and back, and replace their own output until it is edited', () => {
    const lines = ['assemble a.sopa -o b.disk', 'disassemble b.disk -o b.sopa', 'disassemble b.disk -o b.sopa'];
    assert.deepEqual(
      lines.map((line) => sopa(line).status),
      [0, 0, 0],
    );
    assert.deepEqual(readInput(join(cwd, 'b.sopa')).image.words, readInput(join(cwd, 'a.sopa')).image.words);
    appendFileSync(join(cwd, 'b.sopa'), 'data mine\n');
    assert.match(sopa(lines[2]).stderr, /would write over b\.sopa/);
  });

  it('print a source of any name as an image', () => {
    assert.match(sopa('assemble a.asm').stdout, /^\/\/ main\nI N T 32 +\/\/ EXIT\n255 255 255 255\n/);
  });

  it('write nothing when there are errors', () => {
    const { status, stderr } = sopa('assemble bad.sopa -o bad.disk');
    assert.deepEqual([status, existsSync(join(cwd, 'bad.disk'))], [1, false]);
    assert.match(stderr, /^bad\.sopa:1:1: error: Wrong number/);
  });

  it("refuse a user's file as output, and the wrong kind as input", () => {
    assert.match(sopa('assemble a.sopa -o mine.disk').stderr, /would write over mine\.disk/);
    assert.match(sopa('assemble mine.disk').stderr, /use sopa disassemble/);
  });
});

describe("the manual's sources", () => {
  it('have nothing wrong, and are formatted', () => {
    const page = readFileSync(join(root, 'docs', 'assembly.md'), 'utf8');
    const texts = [...page.matchAll(/```sopa\r?\n([^`]*)```/g)].map(([, text]) => text);
    assert.equal(texts.length, 2);
    for (const text of texts) {
      assert.deepEqual([analyseInput(parseInput('a.sopa', text)).notes, formatSource(assemble(text))], [[], []]);
    }
  });
});
