// Earliest deadline first: on one CPU, if any order meets every deadline, this one does.
// A job with no deadline runs when no other is ready.
const NEVER = 1e9;

export default {
  preemptive: true,
  rank: (process) => process.columns.deadline || NEVER,
};
