// What the Machine view and the extension say to each other.

export type Situation = 'running' | 'undebugged' | 'paused' | 'empty' | 'finished' | 'input' | 'deadlock';
export type Action = 'debugAgain' | 'turnOff' | 'enterLine' | 'previousTurn' | 'nextTurn';

interface Place {
  readonly path: string;
  readonly line: number;
}

export interface Process {
  readonly pid: number;
  readonly name?: string;
  readonly state: string;
  readonly cpu: number | null;
  readonly place?: Place;
  readonly pc: number | null;
  readonly cpuTicks: number;
  readonly readyTicks: number;
  readonly priority?: number;
}

export interface Queue {
  readonly name: string;
  readonly pids: readonly number[];
  /** A semaphore's. */
  readonly value?: number;
}

/** What the page uses of the adapter's `Overview`. */
export interface ToMachinePage {
  readonly situation: Situation;
  readonly processes: readonly Process[];
  readonly queues: readonly Queue[];
  readonly schedule?: { readonly step: number; readonly steps: number };
}

export type FromMachinePage = { type: 'ready' } | { type: 'act'; action: Action } | { type: 'show'; place: Place };
