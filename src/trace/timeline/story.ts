import { Interrupt, interruptName } from '../../isa/interrupts';
import { say } from '../../messages/say';
import { NONE } from './lists';
import type { Operation } from './operation';
import type { RunIndex } from './run-index';
import { operationName, processName, ticksText } from './words';

/** One link in a chain of cause and effect, and where the debugger stops to see it happen. */
export interface Step {
  readonly text: string;
  readonly tick: number;
  readonly cpu?: number;
}

/** A disk operation as far as it has come: request, wait in the queue, service, interrupt and dispatch. */
export function storyOf({ trace, ticks }: RunIndex, { cause, request, issue, interrupt, dispatch }: Operation): Step[] {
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
  if (dispatch === NONE) return steps;
  const [ready, next] = [trace.tick(dispatch) - served, { ...values, cpu: trace.unit(dispatch) }];
  const text =
    ready > 0
      ? say('timeline.story.dispatch', { ...next, time: ticksText(ready) })
      : say('timeline.story.dispatchAtOnce', next);
  return [...steps, { text, tick: Math.min(ticks, trace.tick(dispatch) + 1), cpu: next.cpu }];
}
