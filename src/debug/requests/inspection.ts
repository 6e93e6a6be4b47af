import type { DebugProtocol } from '@vscode/debugprotocol';
import { UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import { viewOf } from '../expressions/cells';
import { referenceOf } from '../inspecting/addresses';
import { readValue, setCell } from '../inspecting/editing';
import { endingOfFrame, framesOf, threadsOf, viewOfFrame } from '../inspecting/frames';
import { scopesOf } from '../inspecting/scopes';
import type { Variable } from '../inspecting/variable';
import { showCell } from '../inspecting/words';
import type { Session } from '../session';
import { handler, integer, maybe, text, type Handlers } from './handler';

export function describe(
  { references, debuggee, client }: Session,
  { name, value, about, cell, place, children, length }: Variable,
): DebugProtocol.Variable {
  return {
    name,
    value,
    // VS Code shows a type when the mouse is over the name.
    type: client.supportsTypes ? about : undefined,
    variablesReference: children ? references.addList(children) : 0,
    indexedVariables: length,
    evaluateName: cell?.name,
    memoryReference: cell && referenceOf(debuggee.machine, cell),
    valueLocationReference: place && references.addPlace(place),
    presentationHint: cell && !cell.system ? undefined : { attributes: ['readOnly'] },
  };
}

/** A count of 0 means all. */
function page<Item>(items: readonly Item[], start = 0, count = 0): Item[] {
  return items.slice(start, count > 0 ? start + count : undefined);
}

export const inspection: Handlers = {
  threads: (session) => ({
    threads: session.isLive ? threadsOf(session.debuggee, session.runner.activity === 'paused') : [],
  }),

  stackTrace: handler({ threadId: integer, startFrame: maybe(integer), levels: maybe(integer) }, (session, args) => {
    const frames = framesOf(session.debuggee, session.client, session.cpuOfThread(args.threadId));
    return { stackFrames: page(frames, args.startFrame, args.levels), totalFrames: frames.length };
  }),

  scopes: handler({ frameId: integer }, ({ debuggee, client, references, arrangement }, { frameId }) => {
    const scopes = scopesOf(debuggee, viewOfFrame(debuggee, frameId), endingOfFrame(debuggee, frameId));
    return {
      scopes: arrangement.arrange(frameId, scopes).map(({ name, children, expensive }) => ({
        name,
        variablesReference: references.addList(children),
        expensive: expensive && client.isVsCode,
      })),
    };
  }),

  variables: handler(
    { variablesReference: integer, filter: maybe(text), start: maybe(integer), count: maybe(integer) },
    (session, { variablesReference, filter, start, count }) => {
      const isIndexed = ({ name }: Variable): boolean => name.startsWith('[');
      const all = session.references.list(variablesReference);
      const wanted = filter ? all.filter((variable) => isIndexed(variable) === (filter === 'indexed')) : all;
      return { variables: page(wanted, start, count).map((variable) => describe(session, variable)) };
    },
  ),

  locations: handler({ locationReference: integer }, ({ references, client }, { locationReference }) => {
    const place = references.place(locationReference);
    if (!place) throw new UserError(say('session.badArgument', { name: 'locationReference' }));
    return client.place(place);
  }),

  setVariable: handler(
    { variablesReference: integer, name: text, value: text },
    (session, { variablesReference, name, value }) => {
      const { debuggee, references } = session;
      const cell = references.cell(variablesReference, name);
      const view = viewOfFrame(debuggee);
      setCell(debuggee, cell, readValue(debuggee, value, cell.owner ? viewOf(cell.owner, view) : view, showCell(cell)));
      session.edited();
      return { value: showCell(cell) };
    },
  ),
};
