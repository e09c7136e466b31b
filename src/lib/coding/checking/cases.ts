// The networks that a program is checked on. Downloaded tests and marked links rest on them, so they are seeded.
import { fromZero, matrixOf } from '$lib/algorithms/program/timeline';
import { onTable1 } from '$lib/network/examples';
import { fromMatrix, verticesOf, type Problem } from '$lib/network/network';
import { randomPair, seeded } from '$lib/network/random';
import { firstEstimate } from '$lib/solver/estimates';
import { reach } from '$lib/solver/reach';
import { shuffler } from 'd3-array';

/** The arguments of any task. */
export interface Case {
  matrix: number[][];
  start: number;
  target: number;
  p: number;
  /** It has the start, and now and then every vertex. */
  reached: number[];
}

export const problemOf = ({ matrix, start, target }: Case): Problem =>
  fromZero({ network: fromMatrix(matrix), from: start, to: target });

/** The threshold and the set are those of the method's first iteration. */
export function caseOf({ network, from, to }: Problem): Case {
  const p = firstEstimate(network, from, to).value || 1;
  const reached = reach(network, from, to, p).vertices.filter((vertex) => vertex !== to);
  return { matrix: matrixOf(network), start: from, target: to, p, reached };
}

export const EXAMPLES = [onTable1(6, 2), onTable1(5, 3)];

type Random = () => number;
/** Gives a matrix's entries. `order` has the vertices shuffled, from the start to the target. */
type Shape = (random: Random, order: number[]) => (i: number, j: number) => number;

const between = (random: Random, least: number, most: number): number =>
  least + Math.floor(random() * (most - least + 1));
const sometimes = (random: Random, chance: number, most = 99): number =>
  random() < chance ? between(random, 1, most) : 0;

/** An entry for each pair of vertices, the same in both directions. */
const pairwise = (size: number, draw: () => number): ((i: number, j: number) => number) => {
  const drawn = Array.from({ length: size * size }, draw);
  return (i, j) => drawn[Math.min(i, j) * size + Math.max(i, j)];
};

/** A wide route through every vertex, among a share of narrower arcs. */
const chain =
  (others: number): Shape =>
  (random, order) =>
  (i, j) =>
    order.indexOf(j) === order.indexOf(i) + 1
      ? between(random, 50, 99)
      : sometimes(random, others, 49);

const KINDS = {
  small: { count: 60, sizes: [2, 5], shape: (random) => () => sometimes(random, 0.55) },
  ties: { count: 40, sizes: [4, 7], shape: (random) => () => 10 * sometimes(random, 0.5, 3) },
  noRoute: {
    count: 30,
    sizes: [3, 7],
    shape(random, order) {
      const inside = order.slice(0, between(random, 1, order.length - 1));
      return (i, j) => (inside.includes(i) && !inside.includes(j) ? 0 : sometimes(random, 0.7));
    }
  },
  oneWay: {
    count: 40,
    sizes: [4, 7],
    shape(random, { length }) {
      const isForward = pairwise(length, () => between(random, 0, 1));
      return (i, j) => (Number(i < j) === isForward(i, j) ? sometimes(random, 0.85) : 0);
    }
  },
  twoWay: {
    count: 40,
    sizes: [4, 7],
    shape: (random, { length }) => pairwise(length, () => sometimes(random, 0.6))
  },
  mixed: {
    count: 40,
    sizes: [4, 7],
    shape: (random) => () => sometimes(random, 0.7, [9, 99, 999, 2000][between(random, 0, 3)])
  },
  chains: { count: 8, sizes: [3, 6], shape: chain(0) },
  long: { count: 34, sizes: [5, 8], shape: chain(0.3) },
  longest: { count: 6, sizes: [10, 12], shape: chain(0.1) }
} satisfies Record<string, { count: number; sizes: [number, number]; shape: Shape }>;

export type Kind = keyof typeof KINDS | 'examples';

function drawCase(random: Random, size: number, shape: Shape): Case {
  const { from: start, to: target } = randomPair(size, random);
  const inner = verticesOf(size).filter((vertex) => vertex !== start && vertex !== target);
  const entry = shape(random, [start, ...shuffler(random)([...inner]), target]);
  const matrix = verticesOf(size).map((i) =>
    verticesOf(size).map((j) => (i === j ? 0 : entry(i, j)))
  );
  const capacities = matrix.flat().filter(Boolean);
  // Low thresholds reach furthest, so the narrower of two arcs is taken.
  const [one, other] = [0, 1].map(() => capacities[between(random, 0, capacities.length - 1)] ?? 1);
  const some = [start, ...inner.filter(() => random() < 0.5)].sort((a, b) => a - b);
  const reached = random() < 0.03 ? verticesOf(size) : some;
  return { matrix, start, target, p: Math.min(one, other), reached };
}

/** The smallest first, so that a failure begins small. */
export function allCases(): (Case & { kind: Kind })[] {
  const drawn = Object.entries(KINDS).flatMap(([kind, { count, sizes, shape }], seed) => {
    const random = seeded(seed + 1);
    return Array.from({ length: count }, () => ({
      kind: kind as Kind,
      ...drawCase(random, between(random, ...sizes), shape)
    }));
  });
  return [
    ...EXAMPLES.map((example) => ({ kind: 'examples' as Kind, ...caseOf(example) })),
    ...drawn
  ].sort((a, b) => a.matrix.length - b.matrix.length);
}

/** The method's hardest: every arc exists, and each iteration reaches just one more vertex. */
export function hardCase(size: number): Case {
  const random = seeded(size);
  const wide = (i: number): number => (i === size - 2 ? 999 : 999 - i);
  const matrix = verticesOf(size).map((i) =>
    verticesOf(size).map((j) => (i === j ? 0 : j === i + 1 ? wide(i) : between(random, 1, 500)))
  );
  return { matrix, start: 0, target: size - 1, p: 501, reached: verticesOf(size / 2) };
}
