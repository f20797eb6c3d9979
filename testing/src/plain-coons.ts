/** The definition of the patch, transcribed with no thought for speed. It shares no code with the product. */

type Point = number[];

export interface PlainSide {
  degree: number;
  knots: readonly number[];
  points: readonly (readonly number[])[];
}

const combine = (...terms: [weight: number, point: readonly number[]][]): Point =>
  [0, 1, 2].map((k) => terms.reduce((sum, [weight, point]) => sum + weight * point[k], 0));

/** A clamped B-spline at `t` in [0, 1], by de Boor's algorithm. */
export function plainPoint({ degree, knots, points }: PlainSide, t: number): Point {
  const u = knots[0] + t * (knots[knots.length - 1] - knots[0]);
  let span = degree;
  while (span < points.length - 1 && knots[span + 1] <= u) span++;
  const row = points.slice(span - degree, span + 1).map((point) => [...point]);
  for (let level = 1; level <= degree; level++) {
    for (let j = degree; j >= level; j--) {
      const low = knots[span - degree + j];
      const share = (u - low) / (knots[span + j + 1 - level] - low);
      row[j] = combine([1 - share, row[j - 1]], [share, row[j]]);
    }
  }
  return row[degree];
}

function endDerivatives({ degree, knots, points }: PlainSide): [start: Point, end: Point] {
  const last = points.length - 1;
  const width = knots[knots.length - 1] - knots[0];
  const atStart = (degree * width) / (knots[degree + 1] - knots[0]);
  const atEnd = (degree * width) / (knots[knots.length - 1] - knots[last]);
  return [
    combine([atStart, points[1]], [-atStart, points[0]]),
    combine([atEnd, points[last]], [-atEnd, points[last - 1]]),
  ];
}

/** The patch of a loop of clamped B-splines, as a function on the regular n-gon. */
export function plainCoons(sides: readonly PlainSide[]): (u: number, v: number) => Point {
  const n = sides.length;
  const wrap = (i: number): number => ((i % n) + n) % n;
  const curve = (i: number, t: number): Point => plainPoint(sides[wrap(i)], t);
  const corner = (i: number): readonly number[] => sides[wrap(i)].points[0];
  const vertices = sides.map((_, i) => [Math.cos((2 * Math.PI * i) / n), Math.sin((2 * Math.PI * i) / n)]);
  const opposites = sides.map((_, i): PlainSide => {
    if (n === 3) return { degree: 1, knots: [0, 0, 1, 1], points: [corner(i + 2), corner(i + 2)] };
    const second = combine([1, corner(i + 2)], [1 / 3, endDerivatives(sides[wrap(i + 2)])[0]]);
    const third = combine([1, corner(i - 1)], [-1 / 3, endDerivatives(sides[wrap(i - 2)])[1]]);
    return { degree: 3, knots: [0, 0, 0, 0, 1, 1, 1, 1], points: [corner(i + 2), second, third, corner(i - 1)] };
  });

  return (u, v) => {
    const distances = vertices.map(([ax, ay], i) => {
      const [bx, by] = vertices[wrap(i + 1)];
      return Math.abs((bx - ax) * (v - ay) - (by - ay) * (u - ax)) / Math.hypot(bx - ax, by - ay);
    });
    const weights = vertices.map((_, i) =>
      distances.reduce((product, distance, j) => (j === i || j === wrap(i - 1) ? product : product * distance), 1),
    );
    const total = weights.reduce((sum, weight) => sum + weight);
    const lambda = weights.map((weight) => weight / total);

    let sum: Point = [0, 0, 0];
    for (let i = 0; i < n; i++) {
      const h = lambda[i] + lambda[wrap(i + 1)];
      if (h === 0) continue;
      const [s, d] = [lambda[wrap(i + 1)] / h, 1 - h];
      const ribbon = combine(
        [1 - d, curve(i, s)],
        [d, plainPoint(opposites[i], 1 - s)],
        [1 - s, curve(i - 1, 1 - d)],
        [s, curve(i + 1, d)],
        [-(1 - d) * (1 - s), corner(i)],
        [-(1 - d) * s, corner(i + 1)],
        [-d * (1 - s), corner(i - 1)],
        [-d * s, corner(i + 2)],
      );
      sum = combine([1, sum], [(1 - d) / 2, ribbon]);
    }
    return sum;
  };
}
