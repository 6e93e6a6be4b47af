// A scenario's text: its JSON, and where in it a fault lies.
import {
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import type * as z from 'zod/mini';
import { plain, quote, UserError } from '../../messages/errors';
import { say } from '../../messages/say';

/** The way to a value: `['expect', 'prints', 0]`. */
export type Path = readonly (string | number)[];

/** From 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface Complaint {
  readonly path: Path;
  readonly text: string;
}

export interface Fault extends Position {
  readonly text: string;
}

export class ScenarioError extends UserError {
  constructor(
    path: string,
    readonly faults: readonly Fault[],
  ) {
    super([...new Set(faults.map((fault) => say('scenario.fault', { path: plain(path), ...fault })))].join('\n'));
  }
}

const EXPECTED: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  ColonExpected: ':',
  CommaExpected: ',',
  CloseBraceExpected: '}',
  CloseBracketExpected: ']',
  UnexpectedEndOfString: '"',
};

/** JSON with comments and trailing commas, as in launch.json. */
export class Source {
  readonly value: unknown;
  private readonly root: Node;
  private readonly lineStarts: number[];

  /** Throws a `ScenarioError` if the text is not JSON. */
  constructor(
    text: string,
    private readonly path: string,
  ) {
    this.lineStarts = [0, ...[...text.matchAll(/\r\n?|\n/g)].map((end) => end.index + end[0].length)];
    const errors: ParseError[] = [];
    try {
      this.root = parseTree(text, errors, { allowTrailingComma: true })!;
      this.value = errors.length === 0 ? getNodeValue(this.root) : undefined;
    } catch {
      // The parser recurses, so brackets that are nested by the thousand overflow the stack.
      throw new ScenarioError(path, [{ line: 1, column: 1, text: say('scenario.notScenario') }]);
    }
    // Those after the first mostly follow from it.
    if (errors.length > 0) throw new ScenarioError(path, [this.syntaxFault(errors[0])]);
    const repeated = repeatedKeys(this.root).map(({ offset, value }) => ({
      ...this.positionAt(offset),
      text: say('scenario.repeated', { key: quote(value) }),
    }));
    if (repeated.length > 0) throw new ScenarioError(path, repeated);
  }

  has(path: Path): boolean {
    return findNodeAtLocation(this.root, [...path]) !== undefined;
  }

  /** The key of a field, or an item of a list. If it is not written, the nearest thing around it. */
  locate(path: Path): Position {
    const node = findNodeAtLocation(this.root, [...path]);
    if (!node) return this.locate(path.slice(0, -1));
    return this.positionAt((node.parent?.type === 'property' ? node.parent : node).offset);
  }

  error(complaints: readonly Complaint[]): ScenarioError {
    const faults = complaints.map(({ path, text }) => ({ ...this.locate(path), text }));
    return new ScenarioError(
      this.path,
      faults.sort((a, b) => a.line - b.line || a.column - b.column),
    );
  }

  private syntaxFault({ error, offset }: ParseError): Fault {
    const sign = EXPECTED[printParseErrorCode(error)];
    return { ...this.positionAt(offset), text: sign ? say('scenario.expected', { sign }) : say('scenario.notJson') };
  }

  private positionAt(offset: number): Position {
    const line = this.lineStarts.findLastIndex((start) => start <= offset);
    return { line: line + 1, column: offset - this.lineStarts[line] + 1 };
  }
}

/** JSON would keep the last of two equal keys, and an expectation would go unchecked in silence. */
function repeatedKeys({ type, children = [] }: Node): Node[] {
  const seen = new Set<unknown>();
  const keys = type === 'object' ? children.map((property) => property.children![0]) : [];
  return [...keys.filter(({ value }) => seen.size === seen.add(value).size), ...children.flatMap(repeatedKeys)];
}

/** `processes.P1.prints[0]`. */
export function showPath(path: Path): string {
  return plain(path.map((step, at) => (typeof step === 'number' ? `[${step}]` : at > 0 ? `.${step}` : step)).join(''));
}

/** One for each value that is wrong. */
export function complaintsOf(issues: readonly z.core.$ZodIssue[]): Complaint[] {
  // The other fields of another format may mean anything.
  const wrongFormat = issues.find(({ path, input }) => path[0] === 'format' && input !== undefined);
  const distinct = issues.filter(({ path }, at) => at === 0 || String(path) !== String(issues[at - 1].path));
  return (wrongFormat ? [wrongFormat] : distinct).flatMap(complaintsAbout);
}

function complaintsAbout(issue: z.core.$ZodIssue): Complaint[] {
  const path = issue.path as Path;
  if (issue.code === 'unrecognized_keys') {
    const keys = issue.message;
    return issue.keys.map((key) => ({
      path: [...path, key],
      text: say('scenario.unknown', { key: quote(key), keys }),
    }));
  }
  if (issue.code === 'invalid_union') {
    // The one form that has the value's own type knows best what is wrong within it.
    const inner = issue.errors.filter((form) =>
      form.every((each) => each.path.length > 0 || each.code === 'unrecognized_keys'),
    );
    if (inner.length === 1) return complaintsOf(inner[0].map((each) => ({ ...each, path: [...path, ...each.path] })));
  }
  const key = quote(path.at(-1));
  if (issue.code === 'invalid_key')
    return [{ path, text: say('scenario.badKey', { key, wanted: issue.issues[0].message }) }];
  if (issue.input === undefined) return [{ path, text: say('scenario.missing', { key }) }];
  const name = showPath(path) || say('scenario.whole');
  return [{ path, text: say('scenario.badValue', { name, wanted: issue.message, value: quote(issue.input) }) }];
}
