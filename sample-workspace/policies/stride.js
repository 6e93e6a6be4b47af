// Stride scheduling: each job gets the CPU in proportion to its tickets.
// After each slice a job's pass grows by its stride, and the lowest pass runs.
// A late arrival starts at 0 here, and so keeps the CPU until it has caught up.
const SCALE = 6000;

export default {
  memory: { pass: 0 },
  rank: (process) => process.memory.pass,
  slice: (process) => process.quantum ?? 1,
  remember(process, event) {
    const stride = SCALE / (process.columns.tickets ?? 1);
    if (event === 'slice ended') return { pass: process.memory.pass + stride };
  },
};
