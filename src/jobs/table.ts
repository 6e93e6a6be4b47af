// Reads a job table. Whatever is wrong with it is a note at its cell.
import type { Note, Token } from '../image/image';
import { error, START, warning } from '../image/notes';
import { SYSTEM_PARTITIONS } from '../isa/word';
import { plain, quote } from '../messages/errors';
import { SETTINGS } from '../settings/settings';
import type { JobRow, JobTable } from '../trace/run';
import type { Grid } from './grid';
import { fieldsOf, meantBy, type Field } from './headings';
import { MOST_CPU_BURSTS } from './residents';

/** Each has a partition of its own. */
export const MOST_JOBS = SETTINGS.partitions.most - SYSTEM_PARTITIONS;
/** In hundredths, these still fit a 32-bit tick. */
export const MOST_TIME = 10_000_000;
const MOST_PRIORITY = 2 ** 31 - 1;
const LONGEST_NAME = 60;
const TIME_UNIT = /(?<=\d)\s*(m?s|m?sec|seg|min|u\.?t\.?)(?=\s|,|$)/gi;
const SUMMARY = /^(totals?|totais|sum|soma|averages?|mean|m[eé]dias?):?$/i;

export interface TableReading {
  readonly table: JobTable;
  /** By job, the cell of its bursts. */
  readonly cells: readonly Token[];
  readonly notes: Note[];
}

/** Markdown's emphasis and a typesetter's minus are no part of a value. */
function bare({ text }: Token): string {
  return text.replace(/^[*`]+|[*`]+$/g, '').replace(/^[−–]/, '-');
}

class Reader {
  readonly notes: Note[] = [];
  private readonly fields: (Field | undefined)[];
  private readonly names = new Set<string>();
  /** No schedule outlasts the latest arrival and every burst, one after another. */
  private latestArrival = 0;
  private work = 0;

  constructor(private readonly headings: readonly Token[]) {
    this.fields = fieldsOf(headings.map(({ text }) => text));
    headings.forEach((heading, at) => {
      const [field, meant, text] = [this.fields[at], meantBy(heading.text), quote(heading.text)];
      const first = this.fields.indexOf(field);
      if (field && first < at)
        this.notes.push(error(heading, 'table.twice', { text, first: quote(headings[first].text) }));
      else if (!field && meant) this.notes.push(warning(heading, 'table.misspelt', { text, meant: quote(meant) }));
      else if (!field && heading.text) this.notes.push(warning(heading, 'table.otherColumn', { text }));
    });
  }

  has(field: Field): boolean {
    return this.fields.includes(field);
  }

  /** A row that is too short has empty cells at its end. */
  cellOf(row: readonly Token[], field: Field): Token {
    const { line, endColumn } = row.at(-1)!;
    return row[this.fields.indexOf(field)] ?? { text: '', line, column: endColumn, endColumn };
  }

  job(row: readonly Token[], pid: number): JobRow {
    const stray = row.find(
      ({ text }, at) => text !== '' && at >= this.headings.findLastIndex((each) => each.text !== '') + 1,
    );
    if (stray) this.notes.push(error(stray, 'table.stray', { text: quote(stray.text) }));
    const arrival = this.cellOf(row, 'arrival');
    const job = {
      name: this.name(this.cellOf(row, 'name'), pid),
      arrival: arrival.text === '' ? 0 : this.time(arrival, bare(arrival).replace(TIME_UNIT, '')),
      bursts: this.bursts(this.cellOf(row, 'burst')),
      priority: this.has('priority') ? this.priority(this.cellOf(row, 'priority')) : 0,
      columns: this.otherCells(row),
    };
    const wasWithin = this.latestArrival + this.work <= MOST_TIME;
    this.latestArrival = Math.max(this.latestArrival, job.arrival);
    this.work += job.bursts.reduce((sum, burst) => sum + burst, 0);
    if (wasWithin && this.latestArrival + this.work > MOST_TIME) {
      const cell = job.arrival > MOST_TIME ? arrival : this.cellOf(row, 'burst');
      this.notes.push(error(cell, 'table.tooLong', { most: MOST_TIME }));
    }
    return job;
  }

  private name(cell: Token, pid: number): string {
    const name = plain(bare(cell).replace(/\s+/g, ' ')).normalize() || `P${pid}`;
    if (name.length > LONGEST_NAME) this.notes.push(error(cell, 'table.longName', { most: LONGEST_NAME }));
    else if (this.names.has(name)) this.notes.push(error(cell, 'table.sameName', { text: quote(name) }));
    this.names.add(name);
    return name;
  }

  /** NaN, with a note, if it is none. Three decimals are refused: `1.000` may be a thousand. */
  private time(cell: Token, digits: string): number {
    if (/^(\d+|\d*[.,]\d{1,2})$/.test(digits)) return Number(digits.replace(',', '.'));
    this.notes.push(
      error(cell, /^\d[\d.,]*$/.test(digits) ? 'table.decimals' : 'table.notTime', { text: quote(digits) }),
    );
    return NaN;
  }

  private bursts(cell: Token): number[] {
    const items = bare(cell)
      .replace(TIME_UNIT, '')
      .split(/[,;]?\s+/);
    const refuse = (note: Note): number[] => (this.notes.push(note), []);
    if (cell.text === '') return refuse(error(cell, 'table.noBurst'));
    if (items.length >= 2 * MOST_CPU_BURSTS) return refuse(error(cell, 'table.manyBursts', { most: MOST_CPU_BURSTS }));
    const bursts: number[] = [];
    for (const item of items) {
      bursts.push(this.time(cell, item));
      if (Number.isNaN(bursts.at(-1))) return [];
    }
    if (bursts.includes(0)) return refuse(error(cell, 'table.zeroBurst'));
    return bursts.length % 2 === 0 ? refuse(error(cell, 'table.evenBursts', { count: bursts.length })) : bursts;
  }

  private priority(cell: Token): number {
    const priority = /^[-+]?\d+([.,]00?)?$/.test(bare(cell)) ? parseInt(bare(cell)) + 0 : NaN;
    if (Math.abs(priority) <= MOST_PRIORITY) return priority;
    if (cell.text === '') this.notes.push(warning(cell, 'table.noPriority'));
    else this.notes.push(error(cell, 'table.notPriority', { text: quote(cell.text), most: MOST_PRIORITY }));
    return 0;
  }

  private otherCells(row: readonly Token[]): JobRow['columns'] {
    const entries = this.headings.flatMap((heading, at): [string, string | number][] => {
      if (this.fields[at] || heading.text === '') return [];
      const text = row[at] ? bare(row[at]) : '';
      return [[bare(heading), /^-?(\d+|\d*\.\d+|\d*,\d{1,2})$/.test(text) ? Number(text.replace(',', '.')) : text]];
    });
    return Object.fromEntries(entries);
  }
}

export function readTable(grid: Grid | undefined): TableReading {
  const nothing = { table: { jobs: [], hasPriorities: false }, cells: [] };
  const [headings = [], ...written] = grid?.rows ?? [];
  const reader = new Reader(headings);
  const { notes } = reader;
  if (!reader.has('burst')) return { ...nothing, notes: [error(START, 'table.noHeader')] };

  const rows = written.filter((row) => {
    const first = row.find(({ text }) => text !== '')!;
    if (SUMMARY.test(bare(first))) notes.push(warning(first, 'table.summary', { text: quote(first.text) }));
    return !SUMMARY.test(bare(first));
  });
  if (rows.length === 0) notes.push(error(reader.cellOf(headings, 'burst'), 'table.noJobs'));
  if (rows.length > MOST_JOBS)
    notes.push(error(reader.cellOf(rows[MOST_JOBS], 'burst'), 'table.manyJobs', { most: MOST_JOBS }));
  if (grid?.another) notes.push(warning(grid.another, 'table.another'));

  const kept = rows.slice(0, MOST_JOBS);
  const jobs = kept.map((row, index) => reader.job(row, index + 1));
  return {
    table: { jobs, hasPriorities: reader.has('priority') },
    cells: kept.map((row) => reader.cellOf(row, 'burst')),
    notes: notes.sort((a, b) => a.line - b.line || a.column - b.column),
  };
}
