// The vocabulary in the user's language.
import { plain } from '../messages/errors';
import { say } from '../messages/say';
import type { RunInfo } from './run';
import { Wait, type End, type State } from './vocabulary';

const STATES = [
  'state.waitingMemory',
  'state.loading',
  'state.ready',
  'state.running',
  'state.blocked',
  'state.ended',
] as const;
const ENDS = ['end.exit', 'end.illegalInstruction', 'end.illegalAccess', 'end.killed', 'end.loadFailed'] as const;

export function stateText(state: State): string {
  return say(STATES[state]);
}

export function endText(end: End): string {
  return say(ENDS[end]);
}

/** `2`, or `2 (MUTEX)` where the source names it. */
export function semaphoreLabel(number: number, names: RunInfo['semaphores']): string {
  const name = names?.[number];
  return name ? `${number} (${plain(name)})` : String(number);
}

/** What a blocked process waits for: "disk 1". `names` are the semaphores'. */
export function waitText(wait: Wait, unit: number, names?: RunInfo['semaphores']): string {
  if (wait === Wait.Console) return say('wait.console');
  return wait === Wait.Disk ? say('wait.disk', { unit }) : say('wait.semaphore', { unit: semaphoreLabel(unit, names) });
}
