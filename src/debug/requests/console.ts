// The Debug Console, hovers and watches.
import { keyOf } from '../../assembly/symbols';
import { asksForHelp, commandOf, readCommand, readTimedLine } from '../../workload/lines';
import { Verb } from '../../hardware/command';
import { parseWord } from '../../image/parse';
import { UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import type { Debuggee } from '../debuggee';
import type { Viewpoint } from '../expressions/cells';
import { compile, compileCell, splitAssignment } from '../expressions/compile';
import { pidOf } from '../expressions/names';
import { completionsOf } from '../inspecting/completion';
import { dataVariables } from '../inspecting/data';
import { readValue, setCell } from '../inspecting/editing';
import { viewOfFrame } from '../inspecting/frames';
import { processVariables } from '../inspecting/processes';
import { cellVariable, type Variable } from '../inspecting/variable';
import { DOT, showCell, showValue } from '../inspecting/words';
import { listPrograms } from '../running/standstill';
import type { Session } from '../session';
import { handler, integer, maybe, text, type Handlers } from './handler';
import { describe } from './inspection';

/** Even a wrong one, such as `7 0`: it is the kernel that checks them. */
function isConsoleLine({ simulation, info, sources, programLines }: Debuggee, line: string): boolean {
  // Neither a job's name nor that of a source's data starts anything, and both have a value.
  const isValue =
    info.table || (sources.has(line) && !programLines.some(({ name = '' }) => keyOf(name) === keyOf(line)));
  return (
    line.startsWith('@') || (isValue ? readCommand(line) : commandOf(line, simulation.images)).verb !== Verb.Unknown
  );
}

/** To a process that waits for input, a word by itself is the answer. */
export function asAnswer(debuggee: Debuggee, line: string): string {
  const isAnswer =
    debuggee.machine.kernel.input.readers.length > 0 && !isConsoleLine(debuggee, line) && parseWord(line) !== undefined;
  return isAnswer ? `input ${line.trim()}` : line;
}

function valueOf(session: Session, name: string, view: Viewpoint): Variable {
  const job = session.debuggee.info.table?.jobs.findIndex((row) => keyOf(row.name) === keyOf(name)) ?? -1;
  const pid = job < 0 ? pidOf(name) : job + 1;
  const process = pid !== undefined && processVariables(session.debuggee).find((pcb) => pcb.name === `P${pid}`);
  if (process) return process;
  const expression = compile(name, session.sources);
  if (expression.cell) return cellVariable(name, expression.cell(view));
  const value = expression.value(view);
  // Whoever asks for a label of data wants what is there.
  const data = dataVariables(session.debuggee, view).find((variable) => keyOf(variable.name) === keyOf(name));
  if (data) return { name, value: `${value}${DOT}mem[${data.name}] = ${data.value}`, children: data.children };
  // Hexadecimal and bytes say nothing new of a count or a truth value.
  return { name, value: expression.isCount || (value >= 0 && value <= 9) ? String(value) : showValue(value) };
}

function assign(session: Session, target: string, value: string, view: Viewpoint): Variable {
  const cell = compileCell(target, session.sources)(view);
  setCell(session.debuggee, cell, readValue(session.debuggee, value, view, showCell(cell)));
  session.edited();
  return cellVariable(target, cell);
}

function helpFor(debuggee: Debuggee): string {
  if (debuggee.info.table) return say('console.tableHelp');
  return [say('console.help'), say('console.programs'), listPrograms(debuggee)].join('\n');
}

function typed(session: Session, input: string, view: Viewpoint): Variable {
  const reply = (value: string): Variable => ({ name: input, value });
  if (asksForHelp(input)) return reply(helpFor(session.debuggee));
  const lines = input.split(/\s*[\r\n]+\s*/).map((line) => asAnswer(session.debuggee, line));
  if (lines.every((line) => isConsoleLine(session.debuggee, line))) {
    // All or none.
    lines.forEach(readTimedLine);
    session.enter(lines);
    return reply(say(session.runner.activity === 'paused' ? 'console.queued' : 'console.entered'));
  }
  const assignment = splitAssignment(input);
  try {
    return assignment ? assign(session, ...assignment, view) : valueOf(session, input, view);
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${error.message} ${say('console.tryHelp')}`) : error;
  }
}

export const debugConsole: Handlers = {
  evaluate: handler(
    { expression: text, frameId: maybe(integer), context: maybe(text) },
    (session, { expression, frameId, context = 'repl' }) => {
      // A watch or a hover is evaluated again and again, so only the console may change the machine.
      const variable = (context === 'repl' ? typed : valueOf)(
        session,
        expression.trim(),
        viewOfFrame(session.debuggee, frameId),
      );
      const { value, variablesReference, memoryReference } = describe(session, variable);
      // Over `L M 1 10` it is not plain what was evaluated.
      const result = context === 'hover' && variable.cell ? `${value} (${variable.cell.name})` : value;
      return { result, variablesReference, memoryReference };
    },
  ),

  setExpression: handler(
    { expression: text, value: text, frameId: maybe(integer) },
    (session, { expression, value, frameId }) => ({
      value: assign(session, expression, value, viewOfFrame(session.debuggee, frameId)).value,
    }),
  ),

  completions: handler({ text, column: integer }, ({ debuggee, client }, args) => ({
    targets: completionsOf(debuggee, args.text.slice(0, Math.max(0, args.column - 1 - client.columnShift))),
  })),
};
