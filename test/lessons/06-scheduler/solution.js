// The process with the lowest rank runs.
// Executa o processo de menor rank.
export default {
  preemptive: true,
  rank: (process) => (process.columns.kind === 'call' ? 0 : 1000 + process.remaining),
};
