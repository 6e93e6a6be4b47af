import assert from 'node:assert/strict';
import fc from 'fast-check';
import { hasErrors } from '../../src/image/image';
import { MOST_JOBS } from '../../src/jobs/table';
import { parseInput } from '../../src/workload/inputs';

function jobsIn(text: string, path = 'jobs.csv'): string[] {
  const { table, image } = parseInput(path, text);
  assert.deepEqual(
    image.notes.filter(({ severity }) => severity === 'error'),
    [],
  );
  return table!.jobs.map(({ name, arrival, bursts }) => `${name} ${arrival} ${bursts.join('/')}`);
}

function notesIn(text: string, path = 'jobs.csv'): string[] {
  return parseInput(path, text).image.notes.map(({ line, column, code }) => `${line}:${column} ${code}`);
}

describe('reading a job table', () => {
  const forms: Record<string, [text: string, path?: string]> = {
    commas: ['job,arrival,burst\nA,0,2.5\nB,1,4 10 2\n'],
    'any order, quotes and spaces': ['"Burst Time" , Task,ArrivalTime\r\n"2,5", "A" ,0\r\n"4, 10, 2",B,1'],
    'Portuguese, with a title that names a column': [
      'sep=;\nDuração;;\n\nProcesso;Tempo de chegada (ms);TEMPO DE EXECUÇÃO\nA;0;2,5\n;;\nB;1;4 10 2\n',
    ],
    'decomposed accents and units': [
      'Tarefa\tIngresso\tDurac\u0327a\u0303o em ms\nA\t\t2,5 ms\nB\t1ms\t4 10 2',
      'x.tsv',
    ],
    'an empty first column and a heading on two lines': [',Process,Arrival,"CPU\nburst",\n,A,0,2.5,\n,B,1,4 10 2,'],
    'Markdown among prose': [
      '# Burst, arrival and so on\n\n| **Job** | Arrival | Service time |\n|:--|--:|--|\n| `A` | 0 | 2,5 |\n\n| B | 1 | 4 10 2 |\n\nDraw it, and say why.',
      'x.md',
    ],
    'Markdown without outer bars': ['Job | Arrival | Burst\n--- | --- | ---\nA | 0 | 2.5\nB | 1 | 4 10 2', 'x.md'],
    'a column for each job': ['Tarefa;A;B\nIngresso;0;1\nDuração;2,5;4 10 2'],
    'columns that are only aligned': [
      'Exercise 3\nProcess Arrival Time Burst Time\n-----\nA 0 2.5\nB   1   4 10 2',
      'pasted.txt',
    ],
    'another name': ['job;arrival;burst\nA;0;2.5\nB;1;4 10 2\n\x1a', 'Untitled-1'],
  };
  for (const [name, [text, path]] of Object.entries(forms))
    it(`takes ${name}`, () => assert.deepEqual(jobsIn(text, path), ['A 0 2.5', 'B 1 4/10/2']));

  it('needs only bursts', () => {
    assert.deepEqual(jobsIn('Bursts\n3\n2,5\n1 2 1'), ['P1 0 3', 'P2 0 2.5', 'P3 0 1/2/1']);
    assert.deepEqual(jobsIn('process,burst\nA,3'), ['A 0 3']);
    assert.deepEqual(jobsIn('id,job,burst\n7,A,3'), ['A 0 3']);
  });

  it('keeps other columns, numbers as numbers, and says so', () => {
    const text = 'job,burst,Deadline,kind,arival\nA,3,9.5,io,1\nTotal,3';
    assert.deepEqual(
      parseInput('x.csv', text).table?.jobs.map(({ columns }) => columns),
      [{ Deadline: 9.5, kind: 'io', arival: 1 }],
    );
    assert.deepEqual(notesIn(text), [
      '1:11 table.otherColumn',
      '1:20 table.otherColumn',
      '1:25 table.misspelt',
      '3:1 table.summary',
    ]);
  });

  it('names every cell that it cannot read', () => {
    const rows = [
      'A,-1,3,1',
      'A,0,x,1',
      'C,0,1.000,1',
      'D,0,3 4,1',
      'E,0,0,1',
      'F,0',
      'G,0,3,high',
      'H,0,2,5,1',
      '"I, J",0,"3,4,5",1',
    ];
    assert.deepEqual(notesIn(['job,arrival,burst,priority', ...rows].join('\r\n')), [
      ...['2:3 table.notTime', '3:1 table.sameName', '3:5 table.notTime', '4:5 table.decimals', '5:5 table.evenBursts'],
      ...[
        '6:5 table.zeroBurst',
        '7:4 table.noBurst',
        '7:4 table.noPriority',
        '8:7 table.notPriority',
        '9:9 table.stray',
      ],
      '10:11 table.decimals',
    ]);
  });

  it('names the cell that passes a limit', () => {
    assert.deepEqual(notesIn(`burst\n${'1\n'.repeat(MOST_JOBS + 5)}`), [`${MOST_JOBS + 2}:1 table.manyJobs`]);
    assert.deepEqual(notesIn('job,burst\nA,6000000\nB,6000000\nC,1'), ['3:3 table.tooLong']);
    assert.deepEqual(notesIn(`job,burst\nA,${'1 '.repeat(33)}`), ['2:3 table.manyBursts']);
  });

  it('says what a table lacks, in one message', () => {
    for (const text of ['', 'A,0,3\nB,1,2', '5\n3\n2', 'job,arrival\nA,0'])
      assert.deepEqual(notesIn(text), ['1:1 table.noHeader']);
    assert.deepEqual(notesIn('job,burst\n'), ['1:5 table.noJobs']);
    assert.deepEqual(notesIn('burst,duration\n1,2'), ['1:7 table.twice']);
    assert.deepEqual(notesIn('|job|burst|\n|A|1|\nNext:\n|job|burst|\n|B|1|', 'x.md'), ['4:1 table.another']);
  });

  it('leaves an image an image, under any name and whatever it says', () => {
    assert.equal(parseInput('x.csv', 'I N T 32\n255 255 255 255').table, undefined);
    assert.equal(parseInput('x.txt', 'burst\n3\nI N T 32\n255 255 255 255').table, undefined);
    assert.equal(parseInput('x.txt', 'The burst of each job is in the book.\n').table, undefined);
  });

  it('gives each job the place of its row', () => {
    const { files, image } = parseInput('x.csv', 'job,burst\nA,30\n\nB,1 2 1');
    assert.deepEqual(
      files.map(({ name, address }) => [name, image.places[address].line]),
      [
        ['A', 2],
        ['B', 4],
      ],
    );
    assert.equal(image.lines[3].address, files[1].address);
  });

  it('gives jobs or errors for any text', () => {
    const piece = fc.constantFrom(
      ...'burst job arrival priority , ; | \t \n \n \r " 0 1 2.5 -3 x # // --- é'.split(' '),
      ' ',
    );
    const reads = fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), (pieces) => {
      const { table, image } = parseInput('x.csv', pieces.join(''));
      assert.ok(
        hasErrors(image) || (table!.jobs.length > 0 && table!.jobs.every(({ bursts }) => bursts.length % 2 === 1)),
      );
      for (const { line, column } of image.notes) assert.ok(line <= Math.max(1, image.lines.length) && column >= 1);
    });
    fc.assert(reads, { seed: 2, numRuns: 2_000 });
  });
});
