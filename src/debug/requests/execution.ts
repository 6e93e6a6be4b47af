import { UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import type { Debuggee } from '../debuggee';
import { jumpTo, reverseContinue, searchBack, toPreviousInstruction } from '../running/backward';
import type { Goal } from '../running/forward';
import { keepRunning, runToMilestone, runToWork, stepInto, type Manner } from '../running/goals';
import type { Milestones } from '../running/milestones';
import { stepOut, stepOver } from '../running/process-step';
import { flag, handler, integer, maybe, text, type Handler, type Handlers } from './handler';

const onThread = { threadId: integer, singleThread: maybe(flag), granularity: maybe(text) };

export function checkCanRewind({ canRewind, launch }: Debuggee): void {
  if (!canRewind) throw new UserError(say(launch.noDebug ? 'session.noDebug' : 'session.free'));
}

/** VS Code never sends `singleThread`, so the `stepping` setting stands in for it. */
function step(goalOf: (debuggee: Debuggee, cpu: number, manner: Manner) => Goal): Handler {
  return handler(onThread, (session, { threadId, singleThread, granularity }) => {
    const cpu = session.cpuOfThread(threadId);
    const holds = singleThread ?? session.runner.stepping === 'cpu';
    session.step(cpu, goalOf(session.debuggee, cpu, { holds, byWords: granularity === 'instruction' }));
  });
}

/** A job's instructions mean nothing to its user, so on a table the usual steps go from decision to decision. */
function decisionsOf({ info, milestones }: Debuggee): Milestones | undefined {
  return info.table && milestones;
}

function processStep(goalOf: typeof stepOver): Handler {
  return step((debuggee, cpu, manner) => {
    const decisions = decisionsOf(debuggee);
    if (decisions) return runToMilestone(debuggee, decisions);
    return debuggee.cores[cpu].busy ? goalOf(debuggee, cpu, manner) : runToWork(debuggee, cpu);
  });
}

export const execution: Handlers = {
  continue: handler(
    { threadId: maybe(integer), singleThread: maybe(flag) },
    (session, { threadId = 1, singleThread }) => {
      session.pursue(keepRunning(session.debuggee, singleThread ? session.cpuOfThread(threadId) : undefined));
      return { allThreadsContinued: !singleThread };
    },
  ),

  pause: handler({ threadId: maybe(integer) }, (session, { threadId = 1 }) => {
    const { cores } = session.debuggee;
    // The user wants to see a program, and the client names whichever thread had the focus.
    const asked = threadId - 1 in cores ? threadId - 1 : 0;
    const { cpu } = [cores[asked], ...cores].find((core) => core.busy) ?? cores[asked];
    session.move({ interrupts: true, proceed: () => [{ reason: 'pause', cpu: cpu.index }] });
  }),

  stepIn: step(stepInto),
  next: processStep(stepOver),
  stepOut: processStep(stepOut),

  stepBack: handler(onThread, (session, { threadId, granularity }) => {
    const { debuggee, trail } = session;
    checkCanRewind(debuggee);
    const cpu = session.cpuOfThread(threadId);
    // Whoever has chosen another process since the last stop means that one.
    const last = cpu === debuggee.focus || !debuggee.cores[cpu].busy ? trail.stepTo(debuggee.tick) : undefined;
    const decisions = decisionsOf(debuggee);
    if (last) session.move(jumpTo(debuggee, last.from, { reason: 'step', cpu: last.cpu }));
    else if (decisions) session.move(searchBack(debuggee, decisions));
    else session.move(toPreviousInstruction(debuggee, cpu, granularity === 'instruction'));
  }),

  reverseContinue(session) {
    checkCanRewind(session.debuggee);
    session.move(reverseContinue(session.debuggee, session.breakpoints));
  },
};
