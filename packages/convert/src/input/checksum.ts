const TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

/**
 * Whether an archive holds the CRC-32 of this content, as both gzip and zip must. fflate neither checks nor exposes
 * it, and a damaged stream often inflates to text with a few wrong digits.
 */
export function holdsChecksumOf(archive: Uint8Array, content: Uint8Array): boolean {
  let remainder = -1;
  for (let i = 0; i < content.length; i++) remainder = TABLE[(remainder ^ content[i]) & 0xff] ^ (remainder >>> 8);

  const view = new DataView(archive.buffer, archive.byteOffset, archive.length);
  for (let place = archive.length - 4; place >= 0; place--) {
    if (view.getInt32(place, true) === ~remainder) return true;
  }
  return false;
}
