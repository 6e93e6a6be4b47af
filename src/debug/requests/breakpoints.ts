import type { DebugProtocol } from '@vscode/debugprotocol';
import * as z from 'zod/mini';
import { UserError } from '../../messages/errors';
import { basename } from '../../messages/paths';
import { say } from '../../messages/say';
import { endText } from '../../trace/wording';
import type { Outcome } from '../breakpoints/breakpoints';
import { eventTrigger } from '../breakpoints/events';
import { comingFault } from '../breakpoints/faults';
import { instructionTrigger, wordTrigger } from '../breakpoints/places';
import { Watchpoint } from '../breakpoints/watchpoint';
import { memoryIndexAt, readAddress } from '../inspecting/addresses';
import { compileCell } from '../expressions/compile';
import { labelledName } from '../inspecting/data';
import { viewOfFrame } from '../inspecting/frames';
import type { Session } from '../session';
import type { SourceFile } from '../sources/source-file';
import { handler, integer, maybe, text, type Handlers } from './handler';

const conditions = { condition: maybe(text), hitCondition: maybe(text) };

function answer<Bound>(
  outcomes: Outcome<Bound>[],
  detail: (target: Bound) => object = () => ({}),
): { breakpoints: DebugProtocol.Breakpoint[] } {
  return {
    breakpoints: outcomes.map((outcome) =>
      outcome.verified ? { id: outcome.id, verified: true, ...detail(outcome.target) } : outcome,
    ),
  };
}

/** Says once that the editor's text and the machine have parted. */
export function noteEdit({ client, isLive, sources }: Session, file: SourceFile): void {
  if (!isLive || file.toldStale || !file.stale || !sources.byDisk.includes(file)) return;
  file.toldStale = true;
  client.output('console', say('source.edited', { name: basename(file.path) }));
}

const setBreakpoints = handler(
  {
    source: z.object({ path: maybe(text), sourceReference: maybe(integer) }),
    breakpoints: maybe(
      z.array(z.object({ line: integer, column: maybe(integer), logMessage: maybe(text), ...conditions })),
    ),
  },
  (session, { source, breakpoints: requests = [] }) => {
    const { client, sources, breakpoints } = session;
    const refuseAll = (message: string): object => ({
      breakpoints: requests.map(() => ({ verified: false, message })),
    });
    if (!source.path || source.sourceReference) return refuseAll(say('breakpoint.notBooted'));
    if (session.isLive && session.debuggee.launch.noDebug) return refuseAll(say('breakpoint.noDebug'));
    let file: SourceFile;
    try {
      file = sources.open(source.path);
    } catch (error) {
      if (error instanceof UserError) return refuseAll(error.message);
      throw error;
    }
    noteEdit(session, file);
    const outcomes = breakpoints.replace(file, requests, ({ line, column }) => {
      const binding = file.bind(line - client.lineShift, column === undefined ? 1 : column - client.columnShift);
      const { addresses, level } = binding;
      return {
        key: `${addresses.join()}/${level}`,
        trigger: wordTrigger(file, addresses),
        binding,
        inline: column !== undefined,
      };
    });
    file.bindings = outcomes.flatMap((outcome) => (outcome.verified ? outcome.target.binding : []));
    return answer(outcomes, ({ binding: { addresses, level }, inline }) => {
      const place = file.placeOf(addresses[0], level);
      const message = file.roleOf(addresses[0]) === 'instruction' ? undefined : say('breakpoint.onData');
      // VS Code draws a breakpoint that has a column inside the line too.
      return place ? { ...client.place(place), message, ...(!inline && { column: undefined }) } : {};
    });
  },
);

export const breakpoints: Handlers = {
  setBreakpoints,

  setFunctionBreakpoints: handler({ breakpoints: z.array(z.object({ name: text, ...conditions })) }, (session, args) =>
    answer(
      session.breakpoints.replace('function', args.breakpoints, ({ name }) => ({
        key: name,
        trigger: eventTrigger(name),
      })),
    ),
  ),

  setExceptionBreakpoints: handler({ filters: z.array(text) }, (session, { filters }) =>
    answer(session.breakpoints.setFilters(filters)),
  ),

  exceptionInfo: handler({ threadId: integer }, (session, { threadId }) => {
    const { debuggee } = session;
    const fault = comingFault(debuggee, debuggee.cores[session.cpuOfThread(threadId)]);
    if (!fault) throw new UserError(say('breakpoint.noFault'));
    return { exceptionId: endText(fault.end), description: fault.explanation, breakMode: 'always' };
  }),

  dataBreakpointInfo: handler(
    { name: text, variablesReference: maybe(integer), frameId: maybe(integer) },
    (session, { name, variablesReference, frameId }): DebugProtocol.DataBreakpointInfoResponse['body'] => {
      try {
        const cell = variablesReference
          ? session.references.cell(variablesReference, name)
          : compileCell(name, session.sources)(viewOfFrame(session.debuggee, frameId));
        if (cell.system && cell.kind === 'register') throw new UserError(say('breakpoint.idleRegister'));
        return {
          dataId: cell.name,
          description: labelledName(session.debuggee, cell),
          accessTypes: ['write'],
          canPersist: true,
        };
      } catch (error) {
        if (error instanceof UserError) return { dataId: null, description: error.message };
        throw error;
      }
    },
  ),

  setDataBreakpoints: handler(
    { breakpoints: z.array(z.object({ dataId: text, accessType: maybe(text), ...conditions })) },
    (session, args) =>
      answer(
        session.breakpoints.replace('data', args.breakpoints, ({ dataId, accessType }) => {
          if (accessType === 'read') throw new UserError(say('breakpoint.onlyChanges'));
          return { key: dataId, trigger: new Watchpoint(dataId, session.sources) };
        }),
      ),
  ),

  setInstructionBreakpoints: handler(
    { breakpoints: z.array(z.object({ instructionReference: text, offset: maybe(integer), ...conditions })) },
    (session, args) =>
      answer(
        session.breakpoints.replace('instruction', args.breakpoints, ({ instructionReference, offset }) => {
          const address = memoryIndexAt(readAddress(instructionReference, offset));
          if (address === undefined) throw new UserError(say('breakpoint.notMemory'));
          return { key: address, trigger: instructionTrigger(address) };
        }),
      ),
  ),
};
