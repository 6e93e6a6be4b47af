import { UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import type { Debuggee } from '../debuggee';
import { reverseContinue, stepBack } from '../running/backward';
import type { Goal } from '../running/forward';
import { keepRunning, oneTick, othersThan, runToWork } from '../running/goals';
import { stepOut, stepOver } from '../running/process-step';
import { flag, handler, integer, maybe, type Handler, type Handlers } from './handler';

const onThread = { threadId: integer, singleThread: maybe(flag) };

export function checkCanRewind({ canRewind, launch }: Debuggee): void {
  if (!canRewind) throw new UserError(say(launch.noDebug ? 'session.noDebug' : 'session.free'));
}

/** VS Code never sends `singleThread`, so the `stepping` setting stands in for it. */
function step(goalOf: (debuggee: Debuggee, cpu: number, holds: boolean) => Goal): Handler {
  return handler(onThread, (session, { threadId, singleThread }) => {
    session.pursue(
      goalOf(session.debuggee, session.cpuOfThread(threadId), singleThread ?? session.runner.stepping === 'cpu'),
    );
  });
}

function processStep(goalOf: typeof stepOver): Handler {
  return step((debuggee, cpu, holds) =>
    debuggee.cores[cpu].busy ? goalOf(debuggee, cpu, holds) : runToWork(debuggee, cpu),
  );
}

export const execution: Handlers = {
  continue: handler(
    { threadId: maybe(integer), singleThread: maybe(flag) },
    (session, { threadId = 1, singleThread }) => {
      session.pursue(keepRunning(session.debuggee, singleThread ? session.cpuOfThread(threadId) : undefined));
      return { allThreadsContinued: true };
    },
  ),

  pause: handler({ threadId: maybe(integer) }, (session, { threadId = 1 }) => {
    const { cores } = session.debuggee;
    // The user wants to see a program, and the client names whichever thread had the focus.
    const asked = threadId - 1 in cores ? threadId - 1 : 0;
    const { cpu } = [cores[asked], ...cores].find((core) => core.busy) ?? cores[asked];
    session.move({ interrupts: true, proceed: () => [{ reason: 'pause', cpu: cpu.index }] });
  }),

  stepIn: step((debuggee, cpu, holds) => oneTick(debuggee, cpu, holds ? othersThan(debuggee, cpu) : 0)),
  next: processStep(stepOver),
  stepOut: processStep(stepOut),

  stepBack: handler(onThread, (session, { threadId }) => {
    checkCanRewind(session.debuggee);
    session.move(stepBack(session.debuggee, session.cpuOfThread(threadId)));
  }),

  reverseContinue(session) {
    checkCanRewind(session.debuggee);
    session.move(reverseContinue(session.debuggee, session.breakpoints));
  },
};
