import { isUtf8 } from 'node:buffer';

/** What Windows-1252 has at 128 to 159. Some releases of Node decode that encoding as Latin-1, which has controls there. */
const WINDOWS_SIGNS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** By the byte order mark or, without one, by which half of each character is zero. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 400);
  const zeros = (half: number): number => start.filter((byte, index) => byte === 0 && index % 2 === half).length;
  if (zeros(1) > start.length * 0.4) return 'utf-16le';
  return zeros(0) > start.length * 0.4 ? 'utf-16be' : undefined;
}

/** A character of UTF-8, in bytes that were read as Latin-1, or else any one byte above ASCII. */
const ABOVE_ASCII = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

function fromWindows(latin: string): string {
  return latin.replace(/[\x80-\x9f]/g, (sign) => WINDOWS_SIGNS[sign.charCodeAt(0) - 0x80]);
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, without its byte order mark. */
export function decodeText(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  const latin = Buffer.from(bytes)
    .toString('latin1')
    .replace(/^\xef\xbb\xbf/, '');
  // UTF-8 into which a line of another encoding was pasted keeps its own accents.
  const pieces = latin.match(ABOVE_ASCII) ?? [];
  if (pieces.filter(({ length }) => length > 1).length * 2 < pieces.length) return fromWindows(latin);
  return latin.replace(ABOVE_ASCII, (piece) =>
    piece.length > 1 ? Buffer.from(piece, 'latin1').toString() : fromWindows(piece),
  );
}
