import { quote, UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import { firstNotBefore } from '../../state/search';
import { BINARY } from '../expressions/operators';

/** 8 MB. Further back than this many hits, a breakpoint's count is not known and it does not stop. */
const MOST_HITS_KEPT = 1 << 20;

/**
 * A hit condition: `5`, `>= 5`, `% 5`. It remembers when each hit was, so that the fifth is the same one however often
 * the user goes back and forth. A `moment` is a number that grows with the tick.
 */
export class HitCount {
  private readonly passes: (count: number) => boolean;
  private moments: number[] = [];
  private forgotten = 0;

  constructor(text: string) {
    const [, sign = '==', digits] = /^\s*(==?|!=|[<>]=?|%)?\s*(\d{1,9})\s*$/.exec(text) ?? [];
    const [compare, number] = [BINARY[sign === '=' ? '==' : sign], Number(digits)];
    if (!digits || (sign === '%' && number === 0))
      throw new UserError(say('breakpoint.badHitCount', { text: quote(text) }));
    this.passes = (count) => (sign === '%' ? count % number === 0 : compare?.(count, number) === true);
  }

  /** Counts a hit unless it has been counted before, and says whether it is one to stop at. */
  add(moment: number): boolean {
    const position = this.positionOf(moment);
    if (this.moments[position] !== moment && (position > 0 || this.forgotten === 0))
      this.moments.splice(position, 0, moment);
    if (this.moments.length > MOST_HITS_KEPT) this.forgotten += this.moments.splice(0, MOST_HITS_KEPT / 2).length;
    return this.recall(moment);
  }

  /** Going backwards nothing is counted. */
  recall(moment: number): boolean {
    const position = this.positionOf(moment);
    return this.moments[position] === moment && this.passes(this.forgotten + position + 1);
  }

  dropFrom(moment: number): void {
    this.moments.length = this.positionOf(moment);
    if (this.moments.length === 0) this.forgotten = 0;
  }

  private positionOf(moment: number): number {
    return firstNotBefore(0, this.moments.length, (position) => this.moments[position] < moment);
  }
}
