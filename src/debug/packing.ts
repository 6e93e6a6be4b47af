// Records on their way to the client. Going far is mostly sending them, and packed they take a third of the room.
import { RECORD_WORDS } from '../trace/records';
import type { CustomEvents } from './protocol';

const MOST_BYTES_A_WORD = 5;

/** Seven bits to a byte, the lowest first, with the top bit set if more follow. A tick is its rise since the last. */
export function pack(words: Int32Array): Buffer {
  const bytes = Buffer.allocUnsafe(words.length * MOST_BYTES_A_WORD);
  let length = 0;
  for (let at = 0; at < words.length; at++) {
    let rest = at > 0 && at % RECORD_WORDS === 0 ? words[at] - words[at - RECORD_WORDS] : words[at];
    for (; rest >>> 7 !== 0; rest >>>= 7) bytes[length++] = rest | 128;
    bytes[length++] = rest;
  }
  return bytes.subarray(0, length);
}

function unpack(bytes: Uint8Array): Int32Array {
  const words = new Int32Array(bytes.length);
  let count = 0;
  for (let at = 0; at < bytes.length; count++) {
    let word = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      more = bytes[at] >= 128;
      word |= (bytes[at++] & 127) << shift;
    }
    words[count] = count > 0 && count % RECORD_WORDS === 0 ? word + words[count - RECORD_WORDS] : word;
  }
  return words.subarray(0, count);
}

export function recordsIn({ records, packed }: Pick<CustomEvents['sopa/progress'], 'records' | 'packed'>): Int32Array {
  const bytes = Buffer.from(records, 'base64');
  // A copy, because a small Buffer may begin anywhere in a shared pool.
  return packed ? unpack(bytes) : new Int32Array(new Uint8Array(bytes).buffer);
}
