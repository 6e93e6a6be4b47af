// Names that the extension shares with its manifest.

export const DEBUG_TYPE = 'sopa';
/** As the value of `exec`, it has the programs of the disks offered at each launch. */
export const ASK = 'ask';
export const MACHINE_VIEW = 'sopa.machine';
export const TIMELINE_PANEL = 'sopa.timeline';
/** What F5 does where VS Code's own F5 would do nothing, or would not know which debugger is meant. */
export const START_AFRESH = 'sopa.startAfresh';

/** A context key: how the run with the focus steps, or nothing if there is no run to step. */
export const STEPPING_KEY = 'sopa.stepping';
/** A context key: whether the run with the focus follows a schedule. */
export const SCHEDULE_KEY = 'sopa.hasSchedule';
/** A context key: whether a machine is running. That of a job table has only its chart. */
export const RUNNING_KEY = 'sopa.running';
/** A context key: whether the run with the focus has nothing left to debug, or the user has gone on to another file. */
export const SPENT_KEY = 'sopa.spent';
/** A context key: whether an image or a source has been open in this window. */
export const IN_USE_KEY = 'sopa.inUse';
