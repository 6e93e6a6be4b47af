import type { Region } from './region';

interface SharedFields<Fields> {
  /** Gives every field its initial value. Shared memory starts as zeros. */
  reset(): void;
  /** Where a field is stored: an array and an index. */
  locate(field: keyof Fields): [Int32Array, number];
}

/** Makes a base class whose fields, those of `initial`, are words of shared memory. */
export function record<Fields extends Record<string, number>>(
  initial: Fields,
): new (region: Region) => Fields & SharedFields<Fields> {
  const names = Object.keys(initial);
  const values = Object.values(initial);

  class SharedRecord {
    readonly fieldWords: Int32Array;

    constructor(region: Region) {
      this.fieldWords = region.words(values.length);
    }

    reset(): void {
      // For a few words a loop is quicker than `set`, and every CLOSE comes here.
      for (let index = 0; index < values.length; index++) this.fieldWords[index] = values[index];
    }

    locate(field: string): [Int32Array, number] {
      return [this.fieldWords, names.indexOf(field)];
    }
  }

  names.forEach((name, index) => {
    Object.defineProperty(SharedRecord.prototype, name, {
      get(this: SharedRecord): number {
        return this.fieldWords[index];
      },
      set(this: SharedRecord, value: number): void {
        this.fieldWords[index] = value;
      },
    });
  });
  return SharedRecord as unknown as new (region: Region) => Fields & SharedFields<Fields>;
}
