/** The first position from `low` to `high` for which `isBefore` is false. It must be true up to there, and false after. */
export function firstNotBefore(low: number, high: number, isBefore: (position: number) => boolean): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
