import { startsWith } from './bytes.js';

const LF = 10;
const CR = 13;

/** The same text in UTF-8, or still in its own code page, with no byte-order mark and with LF between lines. */
export function toPlainText(bytes: Uint8Array): Uint8Array {
  const wide = decodeWide(bytes);
  let text = wide === undefined ? bytes : new TextEncoder().encode(wide);
  while (startsWith(text, 0xef, 0xbb, 0xbf)) text = text.subarray(3);
  return text.includes(CR) ? withLineFeeds(text) : text;
}

/** Nothing, if the bytes are not UTF-8. */
export function decodeUtf8(text: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(text);
  } catch {
    return undefined;
  }
}

/** Every format that we read starts in ASCII, so where there is no mark the zero bytes give a wide encoding away. */
function decodeWide(bytes: Uint8Array): string | undefined {
  const zeros = Array.from(bytes.subarray(0, 8), (byte) => (byte === 0 ? '0' : 'x')).join('');
  if (zeros.endsWith('x000') && /^xx?00/.test(zeros)) return decodeUtf32(bytes, true);
  if (zeros.endsWith('000x') && zeros.startsWith('00')) return decodeUtf32(bytes, false);
  if (startsWith(bytes, 0xff, 0xfe) || zeros === 'x0x0x0x0') return new TextDecoder('utf-16le').decode(bytes);
  if (startsWith(bytes, 0xfe, 0xff) || zeros === '0x0x0x0x') return new TextDecoder('utf-16be').decode(bytes);
  return undefined;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let place = 0; place + 4 <= bytes.length; place += 4) {
    const codePoint = view.getUint32(place, littleEndian);
    if (codePoint > 0x10ffff) return undefined;
    text += String.fromCodePoint(codePoint);
  }
  return text;
}

/** CR, CRLF and the CR CR LF of a file that was converted twice each become one LF. */
function withLineFeeds(text: Uint8Array): Uint8Array {
  const result = new Uint8Array(text.length);
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const beforeLineFeed = text[i + 1] === LF || (text[i + 1] === CR && text[i + 2] === LF);
    if (text[i] !== CR) result[length++] = text[i];
    else if (!beforeLineFeed) result[length++] = LF;
  }
  return result.subarray(0, length);
}
