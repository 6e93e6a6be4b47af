// Lottery scheduling: before each slice a ticket is drawn, and its holder runs.
// Here each job draws a number instead. With this formula, its chance of the
// lowest is its share of the tickets. Another seed gives other draws.
export default {
  rank: (process) => -Math.log(process.random) / (process.columns.tickets ?? 1),
  slice: (process) => process.quantum ?? 1,
};
