// Round-robin. Change the number.
// Round-robin. Mude o número.
const QUANTUM = 20;

export default {
  slice: () => QUANTUM,
};
