// The image's flow warnings, on a source's lines and in its words.
import type { Analysis } from '../image/analyse';
import type { DiskFile } from '../image/files';
import { findingsIn } from '../image/findings';
import type { Fix, Image, Note } from '../image/image';
import { layOut } from '../image/layout';
import { inOrder, START, warning, withFixes } from '../image/notes';
import type { Program } from '../image/program';
import { say } from '../messages/say';
import type { Symbols } from './symbols';

const INDENT = ' '.repeat(8);

function exitAfter({ lines }: Image, line: number): Fix {
  const column = lines[line - 1].text.length + 1;
  return {
    title: say('fix.add', { word: 'EXIT' }),
    edits: [{ line, column, endColumn: column, text: `\n${INDENT}EXIT` }],
  };
}

/** An image's fixes edit raw words, and some of its texts quote them. */
function inSourceWords(note: Note, image: Image, { file, flow }: Program, { statements }: Symbols): Note | undefined {
  switch (note.code) {
    // The source says so on purpose, or has an error for it.
    case 'finding.tooLong':
    case 'finding.noMark':
      return undefined;
    case 'finding.startsWithData':
      return warning(note, 'assembly.startsWithData');
    case 'finding.runsOff':
      return withFixes(warning(note, 'assembly.runsOff'), exitAfter(image, note.line));
    case 'finding.runsIntoData':
    case 'finding.unknownInstruction': {
      const isHere = (at: number): boolean => !flow.decoded[at] && image.places[file.address + at].line === note.line;
      const at = [...flow.reached.keys()].find(isHere) ?? 0;
      const from = flow.fallsFrom.get(at);
      if (from === undefined)
        return at === 0
          ? warning(note, 'assembly.startsWithData')
          : warning(note, 'finding.jumpToData', { address: at });
      const before = image.places[file.address + from];
      // What `MOV` keeps at the end is no data of the author's.
      const found = statements[file.address + at]
        ? warning(note, 'assembly.runsIntoData')
        : warning(before, 'assembly.runsOff');
      return withFixes(found, exitAfter(image, before.line));
    }
    default:
      return withFixes(note);
  }
}

function emptyProgram({ lines }: Image, { fromLine }: DiskFile): Note {
  return warning({ ...START, line: fromLine, endColumn: lines[fromLine - 1].text.length + 1 }, 'assembly.emptyProgram');
}

export function analyseSource(image: Image, files: readonly DiskFile[], symbols: Symbols): Analysis {
  const layout = layOut(image, files);
  const findings = layout.programs.flatMap((program) =>
    program.words.length === 0
      ? emptyProgram(image, program.file)
      : findingsIn(layout, program, () => undefined).flatMap(
          (note) => inSourceWords(note, image, program, symbols) ?? [],
        ),
  );
  // The words of one macro use share a place, and may share a fault.
  const distinct = new Map(findings.map((note) => [`${note.line}:${note.column}:${note.text}`, note]));
  return { ...layout, notes: inOrder([...image.notes, ...distinct.values()]), foreign: false };
}
