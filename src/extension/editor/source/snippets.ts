// Short pieces of source.
import { laidOut, withComments } from '../../../assembly/format';
import { keyOf } from '../../../assembly/symbols';
import { say } from '../../../messages/say';
import type { Snippet } from '../snippets';

/** What a new source holds. */
export function firstSource(): string {
  const again = say('snippet.label.again');
  const done = say('snippet.label.done');
  const lines = withComments([
    ['', `// ${say('snippet.sourceHeading')}`],
    [''],
    [`program ${say('snippet.countdown')}`],
    [laidOut('', 'MOV', 'R5, 3'), `// ${say('snippet.counter')}`],
    [laidOut(again, 'PRINT', 'R5')],
    [laidOut('', 'DEC', 'R5')],
    [laidOut('', 'CP', 'R5, R5'), `// ${say('snippet.isZero')}`],
    [laidOut('', 'JPZ', done)],
    [laidOut('', 'JPA', again)],
    [laidOut(done, 'PRINT', '"OK!!"')],
    [laidOut('', 'EXIT')],
  ]);
  return `${lines.join('\n')}\n`;
}

/** @param taken The keys of the names that are in use where the snippet goes. */
export function sourceSnippets(taken: ReadonlySet<string>): Snippet[] {
  const fresh = (stem: string, number = 1): string => {
    const name = number === 1 ? stem : stem + number;
    return taken.has(keyOf(name)) ? fresh(stem, number + 1) : name;
  };
  const [again, done, got] = (['again', 'done', 'got'] as const).map((label) => fresh(say(`snippet.label.${label}`)));
  const name = `\${1:${fresh(say('snippet.label.name'))}}`;
  const file = `\${1:${say('operand.file')}}`;
  const line = (statement: string, operands = ''): string => laidOut('', statement, operands);
  const cursor = line('$0');
  const snippet = (label: string, about: string, ...lines: string[]): Snippet => ({
    label,
    about,
    body: lines.join('\n'),
  });
  return [
    snippet('program', say('snippet.sourceProgram'), `program ${name}`, cursor, line('EXIT')),
    snippet('data', say('snippet.sourceData'), `data ${name}`, line('word', '${2:1, 2, 3}')),
    snippet('const', say('name.constant'), `const \${1:N} = \${2:0}`),
    snippet('macro', say('name.macro'), `macro ${name} \${2:a, b}`, cursor, 'end'),
    snippet(
      say('snippet.loop'),
      say('snippet.loopAbout'),
      line('MOV', 'R4, 0'),
      line('MOV', 'R5, ${1:10}'),
      laidOut(again, '${2:PRINT R4}'),
      line('INC', 'R4'),
      line('CP', 'R4, R5'),
      line('JPL', again),
    ),
    snippet(say('snippet.lock'), say('snippet.lockAbout'), line('P', '${1:MUTEX}'), cursor, line('V', '$1')),
    snippet(
      say('snippet.read'),
      say('snippet.readAbout'),
      line('OPEN', `READING, 0, ${file}`),
      line('MOV', 'R3, R0'),
      laidOut(again, 'GET', 'R3'),
      line('CP', 'R1, R1'),
      line('JPZ', got),
      line('JPA', done),
      laidOut(got, '${2:PRINT R0}'),
      line('JPA', again),
      laidOut(done, 'CLOSE', 'R3'),
    ),
    snippet(
      say('snippet.write'),
      say('snippet.writeAbout'),
      line('OPEN', `WRITING, 0, ${file}`),
      line('MOV', 'R3, R0'),
      line('PUT', 'R3, ${2:42}'),
      line('CLOSE', 'R3'),
    ),
  ];
}
