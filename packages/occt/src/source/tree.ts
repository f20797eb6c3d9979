import { type Colour, type Instance, LimitError, LIMITS } from '@polypatch/core';
import type { Kernel } from '../kernel/kernel.js';
import type { Settings } from '../options.js';
import { matrixOf } from '../shapes/placement.js';
import { partOf } from './part.js';
import type { Assembly, Placement, Product, Source, SourcePart } from './source.js';

/** Unfolds shared products into a tree of instances, with one part for each product that has geometry. */
export function unfold(kernel: Kernel, { roots, unit, warnings }: Assembly, settings: Settings): Source {
  assertWithinLimits(
    roots.map(({ product }) => product),
    ({ children }) => children.map(({ product }) => product),
  );
  const parts: SourcePart[] = [];
  const indices = new Map<Product, number | undefined>();
  const partIndex = (product: Product, name: string): number | undefined => {
    if (!indices.has(product)) {
      const part = partOf(kernel, product, name, settings.sew, warnings);
      indices.set(product, part && parts.push(part) - 1);
    }
    return indices.get(product);
  };
  const matrixFor = memoise(({ location }: Placement) => location && matrixOf(location));
  const namesFor = memoise(namesOf);

  const instancesOf = (placements: Placement[], parentName: string, inherited?: Colour): Instance[] =>
    placements.map((placement, i) => {
      const { product } = placement;
      const name = namesFor(placements)[i] ?? (placements.length > 1 ? `${parentName}.${i + 1}` : parentName);
      const part = partIndex(product, product.name ?? name);
      const matrix = matrixFor(placement);
      // An assembly's colour is for the parts in it that have none.
      const colour = placement.colour ?? (part === undefined || parts[part].colour ? undefined : inherited);
      return {
        name,
        ...(matrix && { matrix: [...matrix] }),
        ...(part !== undefined && { part }),
        ...(colour && { colour }),
        children: instancesOf(product.children, name, placement.colour ? undefined : (product.colour ?? inherited)),
      };
    });
  return { roots: instancesOf(roots, settings.name), parts, unit, warnings };
}

/**
 * A node is named after its product, since most writers only number the placements. Where one product is placed under
 * names that differ by more than their numbers, such as "Left wheel" and "Right wheel", those are kept.
 */
function namesOf(siblings: Placement[]): (string | undefined)[] {
  const stems = new Map<Product, Set<string>>();
  for (const { product, name } of siblings) {
    if (name) stems.set(product, (stems.get(product) ?? new Set<string>()).add(name.replace(/[^\p{L}]/gu, '')));
  }
  return siblings.map(({ product, name }) =>
    (stems.get(product)?.size ?? 0) > 1 ? (name ?? product.name) : (product.name ?? name),
  );
}

/**
 * Measures the tree that a graph of shared products would unfold to, without unfolding it.
 *
 * @throws {LimitError} If it is too large or too deep, as it is when an assembly contains itself.
 */
export function assertWithinLimits<T>(roots: T[], childrenOf: (product: T) => T[]): void {
  const sizes = new Map<T, { nodes: number; height: number }>();
  const measure = (products: T[], depth: number): { nodes: number; height: number } => {
    const total = { nodes: 0, height: 0 };
    for (const product of products) {
      const below =
        sizes.get(product) ?? (depth > LIMITS.assemblyDepth ? total : measure(childrenOf(product), depth + 1));
      sizes.set(product, below);
      if (depth + below.height > LIMITS.assemblyDepth) {
        throw new LimitError(`The assembly is more than ${LIMITS.assemblyDepth} levels deep, or contains itself.`);
      }
      total.nodes += below.nodes + 1;
      total.height = Math.max(total.height, below.height + 1);
    }
    return total;
  };
  if (measure(roots, 1).nodes > LIMITS.instances) {
    throw new LimitError(
      `The assembly has more than ${LIMITS.instances.toLocaleString('en')} instances. Export a part of it.`,
    );
  }
}

function memoise<K, V>(make: (key: K) => V): (key: K) => V {
  const values = new Map<K, V>();
  return (key) => (values.has(key) ? values : values.set(key, make(key))).get(key) as V;
}
