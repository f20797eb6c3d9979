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

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
