import { say } from '../../messages/say';

/** Why a thread stops. When one has several reasons in a tick, the first of these names the stop. */
const REASONS = [
  'exception',
  'data breakpoint',
  'function breakpoint',
  'breakpoint',
  'instruction breakpoint',
  'deadlock',
  'entry',
  'step',
  'goto',
  'pause',
] as const;
export type Reason = (typeof REASONS)[number];

export interface Stop {
  readonly reason: Reason;
  readonly cpu: number;
  /** Sentences for the user. */
  readonly why?: string;
  readonly breakpointIds?: readonly number[];
}

/** No stops means that the motion goes on. `rest` means that it waits for a console line. */
export type Progress = readonly Stop[] | 'rest';

/** One command that moves the machine, such as Continue or Step Back. It works in pieces, so that it can be paused. */
export interface Motion {
  /** Whether it keeps to the chosen speed. */
  readonly paced?: boolean;
  /** Whether only its end matters, so that it takes the quickest engine and reports as fast as the client can follow. */
  readonly isLeap?: boolean;
  /** The CPU, if it moves only one. */
  readonly only?: number;
  /** Whether it only ends the motion before it, whose doings its stop then tells. */
  readonly interrupts?: boolean;
  /** Does the next piece, which goes forward by at most this many ticks. */
  proceed(ticks: number): Progress | Promise<Progress>;
}

/** One stop for each CPU, the most telling first. */
export function byThread(stops: readonly Stop[]): Stop[] {
  const sorted = stops.toSorted((a, b) => REASONS.indexOf(a.reason) - REASONS.indexOf(b.reason) || a.cpu - b.cpu);
  return [...new Set(sorted.map(({ cpu }) => cpu))].map((cpu) => {
    const own = sorted.filter((stop) => stop.cpu === cpu);
    return {
      ...own[0],
      why: [...new Set(own.flatMap(({ why }) => why ?? []))].join(' ') || undefined,
      breakpointIds: own.flatMap(({ breakpointIds }) => breakpointIds ?? []),
    };
  });
}

/** The first thread's stop, which also tells of the others'. */
export function asOne([first, ...others]: readonly Stop[]): Stop {
  const also = others.map(({ cpu, reason, why }) => [say('stop.also', { cpu, reason: say(`reason.${reason}`) }), why]);
  return {
    ...first,
    why: [first.why, ...also.flat()].filter(Boolean).join(' ') || undefined,
    breakpointIds: [...new Set([first, ...others].flatMap(({ breakpointIds }) => breakpointIds ?? []))],
  };
}
