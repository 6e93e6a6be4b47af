// The process with the lowest rank runs.
// Executa o processo de menor rank.
export default {
  preemptive: false,
  rank: (process) => process.arrival,
};
