import type { DebugProtocol } from '@vscode/debugprotocol';
import { formatNote } from '../../image/notes';
import { UserError } from '../../messages/errors';
import { say, setLanguage } from '../../messages/say';
import { FAULT_FILTERS } from '../breakpoints/faults';
import { readLaunch } from '../launch';
import type { Session } from '../session';
import { endText } from '../../trace/wording';
import { flag, handler, maybe, text, type Handlers } from './handler';

/** There is no restart request: a client then launches anew, which cannot carry anything over by mistake. */
function capabilities(): DebugProtocol.Capabilities {
  return {
    supportsConfigurationDoneRequest: true,
    supportsTerminateRequest: true,
    supportsSingleThreadExecutionRequests: true,
    supportsStepBack: true,
    supportsSteppingGranularity: true,
    supportsConditionalBreakpoints: true,
    supportsHitConditionalBreakpoints: true,
    supportsLogPoints: true,
    supportsFunctionBreakpoints: true,
    supportsDataBreakpoints: true,
    supportsInstructionBreakpoints: true,
    supportsExceptionInfoRequest: true,
    exceptionBreakpointFilters: [...FAULT_FILTERS].map(([filter, end]) => ({
      filter,
      label: endText(end).replace(/^./, (letter) => letter.toUpperCase()),
      description: say('breakpoint.filter'),
      default: true,
    })),
    supportsEvaluateForHovers: true,
    supportsCompletionsRequest: true,
    completionTriggerCharacters: ['.'],
    supportsSetVariable: true,
    supportsSetExpression: true,
    supportsDisassembleRequest: true,
    supportsReadMemoryRequest: true,
    supportsWriteMemoryRequest: true,
  };
}

function launch(session: Session, given: unknown): void {
  const keys: Record<string, unknown> = typeof given === 'object' ? { ...given } : {};
  if (typeof keys.locale === 'string') setLanguage(keys.locale);
  session.launch(readLaunch(keys));
  const { client, debuggee, breakpoints, sources } = session;
  if (!debuggee.canRewind) client.event('capabilities', { capabilities: { supportsStepBack: false } });
  for (const id of breakpoints.outside(sources.byDisk)) {
    client.event('breakpoint', {
      reason: 'changed',
      breakpoint: { id, verified: false, message: say('breakpoint.notBooted') },
    });
  }
  for (const [disk, { path, image }] of debuggee.launch.workload.images.entries()) {
    if (sources.byDisk.indexOf(sources.byDisk[disk]) < disk) continue;
    for (const note of image.notes) client.output('console', formatNote(path, note), { ...note, path });
  }
}

export const lifecycle: Handlers = {
  initialize: handler(
    {
      clientID: maybe(text),
      locale: maybe(text),
      linesStartAt1: maybe(flag),
      columnsStartAt1: maybe(flag),
      pathFormat: maybe(text),
      supportsInvalidatedEvent: maybe(flag),
      supportsVariableType: maybe(flag),
    },
    ({ client }, { locale, pathFormat = 'path', ...told }) => {
      if (locale) setLanguage(locale);
      if (pathFormat !== 'path') throw new UserError(say('session.badArgument', { name: 'pathFormat' }));
      client.lineShift = told.linesStartAt1 === false ? -1 : 0;
      client.columnShift = told.columnsStartAt1 === false ? -1 : 0;
      client.isVsCode = told.clientID === 'vscode';
      client.supportsInvalidated = told.supportsInvalidatedEvent === true;
      client.supportsTypes = told.supportsVariableType === true;
      client.eventAfterAnswer('initialized');
      return capabilities();
    },
  ),
  launch,
  configurationDone: (session) => session.configurationDone(),
  terminate: (session) => session.end(),
  disconnect: (session) => session.end(),
};
