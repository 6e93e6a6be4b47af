// What the Machine view and the extension say to each other.
import type { Overview, Place } from '../../src/debug/protocol';

export type Situation = 'running' | 'undebugged' | 'paused' | 'empty' | 'finished' | 'input' | 'deadlock';
export type Action = 'debugAgain' | 'turnOff' | 'enterLine' | 'previousTurn' | 'nextTurn';

export interface ToMachinePage extends Pick<Overview, 'processes' | 'queues' | 'schedule'> {
  readonly situation: Situation;
}

export type FromMachinePage = { type: 'ready' } | { type: 'act'; action: Action } | { type: 'show'; place: Place };
