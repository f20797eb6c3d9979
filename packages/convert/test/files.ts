export const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

const CORNERS = [
  [0, 0, 0],
  [10, 0, 4],
  [10, 10, 0],
  [0, 10, 4],
];

/** A curve network of one loop. */
export const SADDLE = encode(
  JSON.stringify({ curves: CORNERS.map((corner, k) => ({ points: [corner, CORNERS[(k + 1) % 4]] })) }, null, 1),
);
