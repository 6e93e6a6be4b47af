// The Debug Console, hovers and watches.
import { asksForHelp, readCommand, readTimedLine } from '../../workload/lines';
import { Verb } from '../../hardware/command';
import { UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import type { Viewpoint } from '../expressions/cells';
import { compile, compileCell, splitAssignment } from '../expressions/compile';
import { pidOf } from '../expressions/names';
import { completionsOf } from '../inspecting/completion';
import { readValue, setCell } from '../inspecting/editing';
import { viewOfFrame } from '../inspecting/frames';
import { processVariables } from '../inspecting/processes';
import { cellVariable, type Variable } from '../inspecting/variable';
import { showCell, showValue } from '../inspecting/words';
import type { Session } from '../session';
import { handler, integer, maybe, text, type Handlers } from './handler';
import { describe } from './inspection';

/** Even a wrong one, such as `7 0`: it is the kernel that checks them. */
function isConsoleLine(line: string): boolean {
  return line.startsWith('@') || readCommand(line).verb !== Verb.Unknown;
}

function valueOf(session: Session, name: string, view: Viewpoint): Variable {
  const process =
    pidOf(name) !== undefined && processVariables(session.debuggee).find((pcb) => pcb.name === name.toUpperCase());
  if (process) return process;
  const expression = compile(name);
  if (expression.cell) return cellVariable(name, expression.cell(view));
  const value = expression.value(view);
  // Hexadecimal and bytes say nothing new of a count or a truth value.
  return { name, value: expression.isCount || (value >= 0 && value <= 9) ? String(value) : showValue(value) };
}

function assign(session: Session, target: string, value: string, view: Viewpoint): Variable {
  const cell = compileCell(target)(view);
  setCell(session.debuggee, cell, readValue(value, view, showCell(cell)));
  session.edited();
  return cellVariable(target, cell);
}

function typed(session: Session, input: string, view: Viewpoint): Variable {
  const reply = (value: string): Variable => ({ name: input, value });
  if (asksForHelp(input)) return reply(say('console.help'));
  const lines = input.split(/\s*[\r\n]+\s*/);
  if (lines.every(isConsoleLine)) {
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
