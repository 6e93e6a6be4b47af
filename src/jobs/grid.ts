// Finds the table in a text, whatever separates its cells, and says where each cell is written.
import { parse } from 'csv-parse/sync';
import type { Token } from '../image/image';
import { fieldOf } from './headings';

/** A space stands for columns that are only aligned, as text pasted from a book is. */
const SEPARATORS = ['\t', ';', '|', ',', ' '];
/** No line of headings is longer. */
const LONGEST_HEADER = 1_000;

export interface Grid {
  /** The headings, and then a row for each job. */
  readonly rows: readonly (readonly Token[])[];
  /** Where a further table begins, in a text that has several. */
  readonly another?: Token;
}

interface Header {
  /** From 0. */
  readonly index: number;
  readonly separator: string;
  /** Whether the headings go down the first column, with a column for each job. */
  readonly isTurned: boolean;
  /** How many different fields it names. */
  readonly score: number;
}

function cell(text: string, line: number, column: number): Token {
  return { text, line, column, endColumn: column + Math.max(1, text.length) };
}

/** Words in a row that make one heading, such as `Burst Time (ms)`, are one cell. */
function splitAtSpaces(text: string, line: number): Token[] {
  const words = [...text.matchAll(/\S+/g)].map((word) => cell(word[0], line, word.index + 1));
  const joined = (from: number, count: number): string =>
    text.slice(words[from].column - 1, words[from + count - 1].endColumn - 1);
  const cells: Token[] = [];
  for (let from = 0, count; from < words.length; from += count) {
    count = /^\p{L}/u.test(words[from].text) ? Math.min(5, words.length - from) : 1;
    while (count > 1 && (/\d/.test(joined(from, count)) || !fieldOf(joined(from, count)))) count--;
    cells.push(cell(joined(from, count), line, words[from].column));
  }
  return cells;
}

/** The line that names the most fields, a burst among them. A title may well name one. */
function findHeader(lines: readonly string[]): Header | undefined {
  // A spreadsheet's heading may have a line break inside its quotes.
  const isOpen = (text = ''): boolean => text.split('"').length % 2 === 0;
  const candidates = lines.flatMap((line, index) => {
    const text = isOpen(line) && isOpen(lines[index + 1]) ? `${line} ${lines[index + 1]}` : line;
    return text.length <= LONGEST_HEADER && /\p{L}{2}/u.test(text) && !/^\s*\/\//.test(text) ? { text, index } : [];
  });
  let best: Header | undefined;
  for (const separator of SEPARATORS) {
    const rows = candidates.map(({ text, index }) => {
      const cells = separator === ' ' ? splitAtSpaces(text, 0).map((token) => token.text) : text.split(separator);
      return { index, cells, fields: cells.filter((each) => each.trim() !== '').map(fieldOf) };
    });
    const consider = (index: number, fields: readonly (string | undefined)[], isTurned: boolean): void => {
      const score = new Set(fields.filter(Boolean)).size;
      if (fields.includes('burst') && score > (best?.score ?? 0)) best = { index, separator, isTurned, score };
    };
    for (const { index, cells, fields } of rows) {
      // A sentence that speaks of bursts is no header, and a heading alone has numbers alone below it.
      const isSentence = separator === ' ' && fields.filter(Boolean).length * 2 <= fields.length;
      const isAlone = cells.length === 1;
      const isKept = isAlone ? separator === '\t' && /^[\s"\d.,]+$/.test(nextText(lines, index)) : !isSentence;
      if (isKept && !/^\s*"?[\d.]/.test(cells.at(-1)!)) consider(index, fields, false);
    }
    const headed = rows.filter(({ fields }) => fields[0] && fields.length > 1 && !fields.slice(1).some(Boolean));
    consider(
      headed[0]?.index,
      headed.map(({ fields }) => fields[0]),
      true,
    );
  }
  return best;
}

function nextText(lines: readonly string[], index: number): string {
  for (let next = index + 1; next < lines.length; next++) if (lines[next].trim() !== '') return lines[next];
  return '';
}

/** Where wide gaps alone give a row its cells, a single space is inside one: `Job A   0   4 10 2`. */
function splitAligned(lines: readonly string[], first: number): Token[][] {
  const columns = splitAtSpaces(lines[0], first).length;
  return lines.map((text, index) => {
    const wide = [...text.matchAll(/\S+( \S+)*/g)].map((match) => cell(match[0], first + index, match.index + 1));
    return wide.length === columns ? wide : splitAtSpaces(text, first + index);
  });
}

/** `first` is the number of the first line. */
function splitRows(lines: readonly string[], first: number, separator: string): Token[][] {
  if (separator === ' ') return splitAligned(lines, first);
  const read = (quote: string | null): { record: string[]; raw: string }[] => {
    const options = { delimiter: separator, record_delimiter: '\n', relax_column_count: true, relax_quotes: true };
    return parse(lines.join('\n'), {
      ...options,
      quote,
      trim: separator !== '\t',
      raw: true,
    }) as unknown as ReturnType<typeof read>;
  };
  let records;
  try {
    records = read('"');
  } catch {
    // A quote that is never closed is a character like any other, and its cell gets the error.
    records = read(null);
  }
  let line = first;
  return records.map(({ record, raw }) => {
    let at = 0;
    const cells = record.map((value) => {
      const start = Math.max(at, raw.indexOf(value.trim().split('"')[0], at));
      at = raw.indexOf(separator, start + value.trim().length) + 1 || raw.length;
      return cell(value.trim(), line, start + 1);
    });
    line += raw.replace(/\n$/, '').split('\n').length;
    return cells;
  });
}

/** Neither a rule under the headings, nor empty, nor a comment. */
function hasContent(row: readonly Token[]): boolean {
  const texts = row.map(({ text }) => text).filter(Boolean);
  const isComment = /^(\/\/|#\s+\p{L}|```)/u.test(texts.join(' ')) && row.length === 1;
  return !isComment && !texts.every((text) => /^[-:=+_\s]+$/.test(text));
}

/** Undefined if nothing in the text is the heading of a burst. */
export function findGrid(lines: readonly string[]): Grid | undefined {
  const header = findHeader(lines);
  if (!header) return undefined;
  const { index, separator, isTurned } = header;
  // Only bars make plain where a table ends, among other text.
  const isProse = (text: string, at: number): boolean => at > index && text.trim() !== '' && !text.includes('|');
  const prose = separator === '|' ? lines.findIndex(isProse) : -1;
  const end = prose < 0 ? lines.length : prose;
  const further = lines.findIndex((text, at) => at >= end && /^\s*\|/.test(text));
  const another = further < 0 ? undefined : cell(lines[further], further + 1, 1);

  const rows = splitRows(lines.slice(index, end), index + 1, separator).filter(hasContent);
  if (!isTurned) return { rows, another };
  const longest = rows.reduce((most, row) => (row.length > most.length ? row : most));
  const turned = longest.map((_, at) => rows.map((row) => row[at] ?? cell('', row[0].line, row.at(-1)!.endColumn)));
  return { rows: turned.filter(hasContent), another };
}
