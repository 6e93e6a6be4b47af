// The process with the lowest rank runs.
// Executa o processo de menor rank.
export default {
  preemptive: true,
  rank: (process) => process.remaining,
};
