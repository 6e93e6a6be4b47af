import { NO_SLICE, type Policy } from './policy';

/** First come, first served: a process keeps its CPU until it blocks or ends. */
export function fcfs(): Policy {
  return { dispatch: () => NO_SLICE };
}
