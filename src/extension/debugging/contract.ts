// Names that the extension shares with its manifest.

export const DEBUG_TYPE = 'sopa';
/** As the value of `exec`, it has the programs of the disks offered at each launch. */
export const ASK = 'ask';
/** A context key: how the run with the focus steps, or nothing if there is no run to step. */
export const STEPPING_KEY = 'sopa.stepping';
/** A context key: whether any machine is running. */
export const RUNNING_KEY = 'sopa.running';
