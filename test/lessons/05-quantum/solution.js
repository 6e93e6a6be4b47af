// Round-robin. Change the number.
// Round-robin. Mude o número.
const QUANTUM = 4;

export default {
  slice: () => QUANTUM,
};
