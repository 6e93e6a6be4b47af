// The requests of protocol.ts.
import * as z from 'zod/mini';
import { UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import { readChoice, readNumber, TICKS } from '../../settings/settings';
import { threadOf } from '../client';
import { readSpeed, STEPPING } from '../launch';
import type { CustomRequests } from '../protocol';
import { jumpTo, searchBack } from '../running/backward';
import { forward } from '../running/forward';
import { oneTick, runToMilestone, runToTick } from '../running/goals';
import { noteEdit } from './breakpoints';
import { asAnswer } from './console';
import { checkCanRewind } from './execution';
import { flag, handler, integer, maybe, text, type Handler } from './handler';

export const custom: Record<keyof CustomRequests, Handler> = {
  'sopa/goToTick': handler({ tick: z.number(), cpu: maybe(integer) }, (session, args) => {
    const { debuggee } = session;
    const tick = readNumber({ ...TICKS, least: 0 }, 'tick', args.tick);
    const cpu = args.cpu === undefined ? debuggee.focus : session.cpuOfThread(threadOf(args.cpu));
    if (tick < debuggee.tick) checkCanRewind(debuggee);
    const isKnown = tick <= debuggee.simulation.horizon;
    session.move(
      isKnown ? jumpTo(debuggee, tick, { reason: 'goto', cpu }) : forward(debuggee, runToTick(debuggee, tick, cpu)),
    );
  }),

  'sopa/stepTick'(session) {
    const { debuggee } = session;
    session.step(debuggee.focus, oneTick(debuggee, debuggee.focus));
  },

  'sopa/stepEvent': handler({ back: maybe(flag) }, (session, { back }) => {
    const { debuggee } = session;
    const { milestones, focus } = debuggee;
    if (!milestones) throw new UserError(say('session.noMilestones'));
    if (!back) return session.step(focus, runToMilestone(debuggee, milestones));
    checkCanRewind(debuggee);
    session.move(searchBack(debuggee, milestones));
  }),

  'sopa/received': handler({ serial: integer, packed: maybe(flag) }, (session, { serial, packed = false }) => {
    if (session.isLive) Object.assign(session.runner.reporter.feed, { received: serial, packs: packed });
  }),

  'sopa/setSpeed': handler({ speed: z.union([z.number(), text]) }, ({ runner }, { speed }) => {
    runner.setSpeed(readSpeed(speed));
    runner.reporter.send();
  }),

  'sopa/setStepping': handler({ stepping: text }, ({ runner }, { stepping }) => {
    runner.stepping = readChoice(STEPPING, '"stepping"', stepping);
    runner.reporter.send();
  }),

  'sopa/enterLine': handler({ line: text }, (session, { line }) => session.enter([asAnswer(session.debuggee, line)])),

  'sopa/saveDisks': handler(
    { folder: text.check(z.minLength(1)), overwrite: maybe(flag) },
    ({ debuggee }, { folder, overwrite }) => ({
      files: debuggee.saveDisks(folder, overwrite),
    }),
  ),

  'sopa/imageEdited': handler({ path: text, text }, (session, args) => {
    const file = session.sources.find(args.path);
    if (!file) return;
    file.followsEditor = true;
    file.edit(args.text);
    noteEdit(session, file);
    if (session.isLive && session.runner.activity === 'paused') session.runner.reporter.places();
  }),
};
