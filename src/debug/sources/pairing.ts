/**
 * For each word of `before`, its index in `after`, or undefined if it was deleted. Equal words are paired as a diff
 * does it; between them, as many old words as new ones are taken to have been changed in place.
 */
export function pairWords<Word>(before: readonly Word[], after: readonly Word[]): (number | undefined)[] {
  const common = commonLengths(before, after);
  const pairs = before.map((): number | undefined => undefined);
  let [gapBefore, gapAfter] = [0, 0];
  const closeGap = (endBefore: number, endAfter: number): void => {
    if (endBefore - gapBefore === endAfter - gapAfter) {
      for (let index = gapBefore; index < endBefore; index++) pairs[index] = index - gapBefore + gapAfter;
    }
    [gapBefore, gapAfter] = [endBefore + 1, endAfter + 1];
  };

  for (let [old, now] = [0, 0]; old < before.length && now < after.length;) {
    if (before[old] === after[now]) {
      closeGap(old, now);
      pairs[old++] = now++;
    } else if (common[old + 1][now + 1] === common[old][now]) {
      // Passing over both costs no pair, and keeps a changed word from being matched with a like one further on.
      old++;
      now++;
    } else if (common[old + 1][now] >= common[old][now + 1]) {
      old++;
    } else {
      now++;
    }
  }
  closeGap(before.length, after.length);
  return pairs;
}

/** At [i][j], the length of the longest common subsequence of the two lists from i and from j on. */
function commonLengths<Word>(before: readonly Word[], after: readonly Word[]): Uint16Array[] {
  const lengths = Array.from({ length: before.length + 1 }, () => new Uint16Array(after.length + 1));
  for (let old = before.length - 1; old >= 0; old--) {
    const [row, below] = [lengths[old], lengths[old + 1]];
    for (let now = after.length - 1; now >= 0; now--) {
      row[now] = before[old] === after[now] ? below[now + 1] + 1 : Math.max(below[now], row[now + 1]);
    }
  }
  return lengths;
}
