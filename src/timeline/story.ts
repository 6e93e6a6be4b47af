import { Interrupt, interruptName } from '../isa/interrupts';
import { say } from '../messages/say';
import type { Handover } from './handover';
import { NONE } from './lists';
import type { Operation } from './operation';
import type { RunIndex } from './run-index';
import { entryName, operationName, processName, ticksText } from './words';

/** One link in a chain of cause and effect, and where the debugger stops to see it happen. */
export interface Step {
  readonly text: string;
  readonly tick: number;
  readonly cpu?: number;
}

/** A chain of cause and effect, as far as it has come. */
export function storyOf(index: RunIndex, chain: Operation | Handover): Step[] {
  return 'request' in chain ? operationStory(index, chain) : handoverStory(index, chain);
}

/** Request, wait in the queue, service, interrupt and dispatch. */
function operationStory(index: RunIndex, { cause, request, issue, interrupt, dispatch }: Operation): Step[] {
  const { trace } = index;
  const { tick: asked, unit: disk, detail, pid } = trace.at(request);
  const values = { process: processName(pid), disk, operation: operationName(detail) };
  const by = cause === NONE ? Interrupt.None : trace.detail(cause);
  const isOwnCall = by >= Interrupt.Exit && trace.pid(cause) === pid;
  const steps: Step[] = [
    {
      text: isOwnCall
        ? say('timeline.story.call', { ...values, call: interruptName(by) })
        : say('timeline.story.load', values),
      tick: asked,
      cpu: cause === NONE ? undefined : trace.unit(cause),
    },
  ];
  if (issue === NONE) return [...steps, { text: say('timeline.story.unserved'), tick: asked + 1 }];
  const waited = trace.tick(issue) - asked;
  steps.push(
    {
      text: waited > 0 ? say('timeline.story.queue', { time: ticksText(waited) }) : say('timeline.story.noQueue'),
      tick: asked + 1,
    },
    {
      text: say('timeline.story.service', { ...values, time: ticksText(trace.value(issue)) }),
      tick: trace.tick(issue) + 1,
    },
  );
  if (interrupt === NONE) return steps;
  const [served, cpu] = [trace.tick(interrupt), trace.unit(interrupt)];
  steps.push({ text: say('timeline.story.interrupt', { cpu }), tick: served, cpu });
  return [...steps, ...resumption(index, interrupt, dispatch)];
}

/** P, the wait, V and dispatch. */
function handoverStory(index: RunIndex, { cause, blocked, release, dispatch }: Handover): Step[] {
  const { trace } = index;
  const call = (entry: number): Step => {
    const { tick, unit: cpu, pid } = trace.at(entry);
    return {
      text: say('timeline.story.call', { process: processName(pid), call: entryName(index, entry) }),
      tick,
      cpu,
    };
  };
  const { from, to } = index.statesOf(trace.pid(blocked)).spanOf(blocked);
  const time = ticksText(Math.min(to, index.ticks) - from);
  // A later CPU may call V in the very tick of the P, and then there is no tick in which to see the wait.
  const wait = to > from ? [{ text: say('timeline.story.queue', { time }), tick: from }] : [];
  return [call(cause), ...wait, ...(release === NONE ? [] : [call(release), ...resumption(index, release, dispatch)])];
}

/** When and where a process ran again, after the entry that woke it. */
function resumption({ trace, ticks }: RunIndex, entry: number, dispatch: number): Step[] {
  if (dispatch === NONE) return [];
  const { tick, unit: cpu, pid } = trace.at(dispatch);
  const waited = tick - trace.tick(entry);
  const values = { process: processName(pid), cpu, time: ticksText(waited) };
  const text = say(waited > 0 ? 'timeline.story.dispatch' : 'timeline.story.dispatchAtOnce', values);
  return [{ text, tick: Math.min(ticks, tick + 1), cpu }];
}
