import { eastAsianWidth } from 'get-east-asian-width';

/** The columns that a text takes in a terminal: none for an accent that is written apart, and two for 学 or an emoji. */
export function widthOf(text: string): number {
  let width = 0;
  for (const letter of text.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, '')) width += eastAsianWidth(letter.codePointAt(0)!);
  return width;
}
