// Short pieces of program. They are made for the place where they go, since their jumps are addresses.
import { COMMENT_COLUMN } from '../../image/format';
import { spell } from '../../isa/disassemble';
import { END_MARK } from '../../isa/word';
import { say } from '../../messages/say';

export interface Snippet {
  readonly label: string;
  readonly about: string;
  /** In VS Code's snippet syntax. */
  readonly body: string;
}

const MARK = spell(END_MARK);

/** Lines of a word and its comment, with the comments in the formatter's column. */
function body(...rows: (readonly [word: string, comment?: string])[]): string {
  const shown = (word: string): string => word.replace(/\$\{\d:([^}]*)\}/g, '$1');
  const line = (word: string, comment?: string): string =>
    comment ? `${word}${' '.repeat(COMMENT_COLUMN - shown(word).length)}// ${comment}` : word;
  return rows.map(([word, comment]) => line(word, comment)).join('\n');
}

/** What a new image holds. */
export function firstImage(): string {
  const program = body(
    ['L M 0 3', say('snippet.loadText')],
    ['I N T 46', say('snippet.print')],
    ['I N T 32', say('snippet.exit')],
    ['O K 33 33', say('snippet.text')],
    [MARK],
  );
  return `// ${say('snippet.imageHeading')}\n\n// ${say('snippet.firstName')}\n${program}\n`;
}

/** For a place between files. */
export function fileSnippets(): Snippet[] {
  const name = [`// \${1:${say('snippet.name')}}`] as const;
  return [
    {
      label: say('snippet.program'),
      about: say('snippet.programAbout'),
      body: body(name, ['${2:L C 0 0}'], ['I N T 32', say('snippet.exit')], [MARK]),
    },
    { label: say('snippet.data'), about: say('snippet.dataAbout'), body: body(name, ['0 0 0 ${2:1}'], [MARK]) },
  ];
}

/** For the place whose address in its program is `at`. */
export function codeSnippets(at: number): Snippet[] {
  const open = (mode: number, comment: string): [string, string?][] => [
    [`L C 0 ${mode}`, comment],
    ['L C 1 ${1:0}', say('argument.disk')],
    ['L C 2 ${2:200}', say('argument.file')],
    ['I N T 34', 'OPEN'],
    ['L C 3 0'],
    ['A D 3 0', say('snippet.keepDescriptor')],
  ];
  const descriptor: [string, string?][] = [['L C 0 0'], ['A D 0 3', say('argument.descriptor')]];
  return [
    {
      label: say('snippet.loop'),
      about: say('snippet.loopAbout'),
      body: body(
        ['L C 4 0', say('snippet.counter')],
        ['L C 5 ${1:10}', say('snippet.times')],
        ['${2:I N T 46}', say('snippet.repeated')],
        ['I N C 4'],
        ['C P 4 5'],
        [`J P L ${at + 2}`, say('snippet.again')],
      ),
    },
    {
      label: say('snippet.read'),
      about: say('snippet.readAbout'),
      body: body(
        ...open(0, say('snippet.toRead')),
        ...descriptor,
        ['I N T 36', 'GET'],
        ['C P 1 1'],
        [`J P Z ${at + 12}`, say('snippet.gotWord')],
        [`J P A ${at + 14}`, say('snippet.noMore')],
        ['${3:I N T 46}', say('snippet.useWord')],
        [`J P A ${at + 6}`, say('snippet.again')],
        ...descriptor,
        ['I N T 35', 'CLOSE'],
      ),
    },
    {
      label: say('snippet.write'),
      about: say('snippet.writeAbout'),
      body: body(
        ...open(1, say('snippet.toWrite')),
        ['L C 1 ${3:42}', say('argument.word')],
        ['I N T 37', 'PUT'],
        ...descriptor,
        ['I N T 35', 'CLOSE'],
      ),
    },
  ];
}
