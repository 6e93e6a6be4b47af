// What the kernel and the readers of its trace both speak of. The names are those of the run report.

export enum State {
  WaitingMemory,
  Loading,
  Ready,
  Running,
  Blocked,
  Ended,
}
export const STATE_NAMES = ['waiting-memory', 'loading', 'ready', 'running', 'blocked', 'ended'] as const;

export enum End {
  Exit,
  IllegalInstruction,
  IllegalAccess,
  Killed,
  LoadFailed,
}
export const END_NAMES = ['exit', 'illegal-instruction', 'illegal-access', 'killed', 'load-failed'] as const;

/** What a blocked process waits for. */
export enum Wait {
  Disk,
  Console,
  Semaphore,
}

/** Why a process joined the ready queue. */
export enum ReadyCause {
  Loaded,
  Unblocked,
  SliceEnded,
  /** The policy preferred another process. */
  Preempted,
}

export enum DiskOperation {
  Load,
  Read,
  Write,
}
export const OPERATION_NAMES = ['load', 'read', 'write'] as const;

export const DUMMY_PID = 0;
