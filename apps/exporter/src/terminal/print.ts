/** Control characters drive a terminal, and the others reorder or break the line that they are on. */
const UNSAFE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Makes text from a file or a file name fit for one line of a terminal. */
export const printable = (text: string): string => text.replace(UNSAFE, escape);

/** JSON with the same value, in which those characters are escapes too. */
export const printableJson = (value: unknown): string =>
  `${JSON.stringify(value, null, 2).replace(UNSAFE, (character) => (character === '\n' ? character : escape(character)))}\n`;

export function printLines(stream: NodeJS.WritableStream, lines: string[]): void {
  stream.write(lines.map((line) => `${printable(line)}\n`).join(''));
}

export const printError = (message: string): void =>
  printLines(process.stderr, [`polypatch: ${message.replace(/\s*\n\s*/g, ' ')}`]);

/** A longer list would not be read. */
const MAX_LISTED = 10;

export const listed = (items: readonly (string | number)[]): string =>
  items.slice(0, MAX_LISTED).join(', ') + (items.length > MAX_LISTED ? ` and ${items.length - MAX_LISTED} more` : '');

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** More decimals of a millimetre than this are rounding error. */
const MAX_DECIMALS = 12;

/** A length, to the decimal place that gives about three digits of `size`. */
export function rounded(value: number, size = value): string {
  const decimals = Math.min(MAX_DECIMALS, Math.max(0, 2 - Math.floor(Math.log10(size))));
  return String(Number(value.toFixed(decimals)));
}
