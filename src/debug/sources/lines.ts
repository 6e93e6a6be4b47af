// Between the lines of one version of a file and its words.
import type { Statement } from '../../assembly/symbols';
import { addressAt } from '../../image/layout';
import type { Input } from '../../workload/inputs';

/** The words that a line stands for: one or, in a macro's body, one for each use. */
export interface Binding {
  readonly addresses: readonly number[];
  /** In how many macros the first of them is. */
  readonly level: number;
}

/** From the use of a macro inwards. */
export function statementsIn({ symbols }: Input, address: number): Statement[] {
  const statements: Statement[] = [];
  for (let each = symbols?.statements[address]; each; each = each.use) statements.unshift(each);
  return statements;
}

/** What each word is known by from one version to the next. A new line changes the jumps' words, but not their text. */
export function spellingsOf(input: Input): (number | string)[] {
  return input.image.words.map((word, address) => {
    const statement = input.symbols?.statements[address];
    // Jobs' programs are much alike, and only their names tell them apart.
    const job = input.table && input.files.findLast((file) => file.address <= address);
    if (job) return `${address - job.address} ${job.name}`;
    return statement ? `${address - statement.address} ${statement.text.replace(/\s+/g, ' ')}` : word;
  });
}

/** The words of this line, or of the next that has any. */
export function bindingAt(input: Input, line: number, column: number): Binding {
  return firstStatementsFrom(input, line) ?? firstWordFrom(input, line, column);
}

function firstStatementsFrom(input: Input, line: number): Binding | undefined {
  const later = input.symbols?.statements
    .flatMap((_, address) =>
      statementsIn(input, address).map((statement, level) => ({ ...statement, level, at: address })),
    )
    .filter((statement) => statement.address === statement.at && statement.line >= line);
  if (!later) return undefined;
  const nearest = Math.min(...later.map((statement) => statement.line));
  const found = later.filter((statement) => statement.line === nearest);
  return { addresses: found.map(({ address }) => address), level: found[0]?.level ?? 0 };
}

function firstWordFrom({ image }: Input, line: number, column: number): Binding {
  const address = addressAt(image, line, column) ?? image.lines[line - 1]?.address ?? Infinity;
  return { addresses: address < image.words.length ? [address] : [], level: 0 };
}
