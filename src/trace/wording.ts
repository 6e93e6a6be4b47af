// The vocabulary in the user's language.
import { say } from '../messages/say';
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

/** What a blocked process waits for: "disk 1". */
export function waitText(wait: Wait, unit: number): string {
  if (wait === Wait.Console) return say('wait.console');
  return say(wait === Wait.Disk ? 'wait.disk' : 'wait.semaphore', { unit });
}
