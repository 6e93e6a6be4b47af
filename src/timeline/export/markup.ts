import { plain } from '../../messages/errors';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Makes one line of text safe in HTML or XML, between tags or in a double-quoted attribute. */
export function escapeMarkup(text: string): string {
  // XML has no way to write a lone surrogate, U+FFFE or U+FFFF.
  return plain(text).replace(/[&<>"\p{Cs}\ufffe\uffff]/gu, (character) => ENTITIES[character] ?? '\ufffd');
}
