import { STRING_OR_COMMENT } from './outline.js';

/** The kernel gives up on a token of 16 KB, and a character takes up to three bytes. */
const LONGEST = 5000;

/** Drops the comments and cuts the strings that are too long for the kernel, such as a licence in full. */
export function shortenLongTokens(text: string): string {
  return text.replace(STRING_OR_COMMENT, (token) => {
    if (token.length <= LONGEST) return token;
    if (token.startsWith('/')) return ' ';
    // Half of a doubled quote would end the string.
    return `'${token.slice(1, LONGEST).replace(/''?/g, (quotes) => (quotes.length === 2 ? quotes : ''))}'`;
  });
}
