import type { Kernel } from '../kernel/kernel.js';
import { compoundOf, contains, type Shape } from '../shapes/explore.js';
import { isOpen } from './sew.js';
import type { Placement, Product } from './source.js';

/**
 * Makes one product of loose faces and curves that arrive side by side as a product each, so that they can be sewn.
 * Solids, closed shells and whatever is placed more than once stay as they are.
 *
 * @param mayGather Whether a product is a mere wrapper, rather than a part that its author meant.
 */
export function gatherLooseFaces(
  kernel: Kernel,
  roots: Placement[],
  mayGather: (product: Product) => boolean,
): Placement[] {
  // Children come before their parents in this map.
  const uses = new Map<Product, number>();
  const count = ({ product }: Placement): void => {
    if (!uses.has(product)) product.children.forEach(count);
    uses.set(product, (uses.get(product) ?? 0) + 1);
  };
  roots.forEach(count);

  const isLoose = ({ product }: Placement): boolean => {
    const { body } = product;
    if (!body || uses.get(product) !== 1 || !mayGather(product) || contains(kernel, body.shape, 'SOLID')) return false;
    return body.faces.length <= 1 || isOpen(kernel, body.shape);
  };
  const gather = (placements: Placement[]): Placement[] => {
    const loose = new Set(placements.length > 1 ? placements.filter(isLoose) : []);
    if (loose.size < 2) return placements;
    return [...placements.filter((placement) => !loose.has(placement)), { product: merge(kernel, [...loose]) }];
  };

  for (const product of uses.keys()) {
    const { children } = product;
    if (children.length > 0 && mayGather(product) && children.every(isLoose)) {
      const { body, name } = merge(kernel, children);
      Object.assign(product, { body, name: product.name ?? name, children: [] });
    } else product.children = gather(children);
  }
  return gather(roots);
}

function merge(kernel: Kernel, placements: Placement[]): Product {
  const bodies = placements.flatMap(({ product: { body, colour: own }, location, colour = own }) => {
    if (!body) return [];
    const place = (shape: Shape): Shape => (location ? shape.Moved(location, false) : shape);
    const faces = body.faces.map((face) => ({ ...face, shape: place(face.shape), colour: face.colour ?? colour }));
    return [{ shape: place(body.shape), faces }];
  });
  return {
    name: placements.length === 1 ? placements[0].product.name : undefined,
    body: {
      shape: compoundOf(
        kernel,
        bodies.map(({ shape }) => shape),
      ),
      faces: bodies.flatMap(({ faces }) => faces),
    },
    children: [],
  };
}
