// What `sopa run` tells of a job table.
import type { Run } from '../engine/run';
import { plain, UserError } from '../messages/errors';
import { say } from '../messages/say';
import { flagOf } from '../settings/settings';
import { textTimeline } from '../timeline/export/text';
import { decisionsOf } from '../timeline/jobs/decisions';
import { asCsv, asMarkdown, figuresOf } from '../timeline/jobs/figures';
import { settingsText } from '../timeline/words';
import type { Workload } from '../workload/workload';
import { screen, table } from './output';

export interface AnswerFlags {
  readonly json?: boolean;
  readonly explain?: boolean;
  readonly markdown?: boolean;
  readonly csv?: boolean;
}

export function checkAnswerFlags(flags: AnswerFlags & { readonly save?: string }, { images }: Workload): void {
  if (images[0].table && flags.save !== undefined) throw new UserError(say('setting.notForTables', { name: '--save' }));
  const given = (['explain', 'markdown', 'csv', 'json'] as const).filter((key) => flags[key]).map(flagOf);
  if (given.length > 1) throw new UserError(say('cli.oneForm', { first: given[0], second: given[1] }));
  if (given.length > 0 && !flags.json && !images[0].table)
    throw new UserError(say('setting.tablesOnly', { name: given[0] }));
}

/** In pieces, since a long table has many decisions. */
export function* answerOf(run: Run, { explain, markdown, csv }: AnswerFlags): Generator<string, void, void> {
  const figures = figuresOf(run);
  if (markdown || csv) return yield `${(csv ? asCsv : asMarkdown)(figures).trimEnd()}\n`;
  yield `${plain(run.info.title)}: ${settingsText(run.info)}\n\n`;
  if (explain) {
    for (const { text } of decisionsOf(run)) yield `${text}\n`;
    yield '\n';
  }
  const rows = table(figures.map((row) => row.map(plain)));
  yield `${[...textTimeline(run, screen()), '', ...rows, ...(explain || !process.stdout.isTTY ? [] : ['', say('cli.seeExplain')])].join('\n')}\n`;
}
