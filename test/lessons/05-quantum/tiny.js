// Round-robin. Change the number.
// Round-robin. Mude o número.
const QUANTUM = 1;

export default {
  slice: () => QUANTUM,
};
