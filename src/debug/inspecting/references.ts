import { quote, UserError } from '../../messages/errors';
import { say } from '../../messages/say';
import type { Cell } from '../expressions/cells';
import type { SourcePlace } from '../sources/source-file';
import type { Variable } from './variable';

/** The numbers by which a client asks for a variable's children, or for a link's target. They last for one stop. */
export class References {
  private last = 0;
  private readonly lists = new Map<number, () => Variable[]>();
  private readonly places = new Map<number, SourcePlace>();

  addList(list: () => Variable[]): number {
    this.lists.set(++this.last, list);
    return this.last;
  }

  addPlace(place: SourcePlace): number {
    this.places.set(++this.last, place);
    return this.last;
  }

  /** Empty for a stale reference, which a client may well send while the machine moves on. */
  list(reference: number): Variable[] {
    return this.lists.get(reference)?.() ?? [];
  }

  /** The word that one of a list's variables shows. */
  cell(reference: number, name: string): Cell {
    const cell = this.list(reference).find((variable) => variable.name === name)?.cell;
    if (!cell) throw new UserError(say('expression.notCell', { text: quote(name) }));
    return cell;
  }

  place(reference: number): SourcePlace | undefined {
    return this.places.get(reference);
  }

  clear(): void {
    this.lists.clear();
    this.places.clear();
  }
}
