import type { Placement } from './placement.js';

/** A directed network. Vertices are numbered from 0. */
export interface Network {
  readonly size: number;
  readonly labels: readonly string[];
  /** Row-major: the arc from i to j is at `i * size + j`. 0 means no arc. */
  readonly capacities: Float64Array;
  /** What the capacities are measured in, if the input said. */
  readonly unit?: string;
  /** @internal Arcs that the input named without a capacity. No route uses them. */
  readonly unrated?: readonly Arc[];
  /** @internal The coordinates that the input gave, if any. */
  readonly positions?: Placement;
}

export type Arc = [from: number, to: number];

/** A network and the two ends of the wanted route. */
export interface Problem {
  network: Network;
  from: number;
  to: number;
}

/** How the next estimate is chosen: by the paper's steps 5° and 6°, or as the next value down. */
export type Rule = 'paper' | 'simple';

/** How finely a run is replayed: a step for every branch, every vertex or every iteration. */
export const DETAILS = ['branch', 'vertex', 'iteration'] as const;
export type Detail = (typeof DETAILS)[number];

/** The largest network that is worked as the paper does it, by hand and branch by branch. */
export const BY_HAND_SIZE = 12;

/** Builds a network from a square matrix (row = from, column = to). The diagonal is ignored. */
export function fromMatrix(rows: ArrayLike<number>[], labels?: string[]): Network {
  const size = rows.length;
  if (labels) checkLabels(labels, size);
  const capacities = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    const row = rows[i];
    if (row?.length !== size) {
      throw new RangeError(
        `The matrix must be square: rows[${i}] has ${row?.length ?? 'no'} entries, not ${size}.`
      );
    }
    for (let j = 0; j < size; j++) {
      if (i === j) continue;
      const entry = row[j];
      if (!Number.isFinite(entry) || entry < 0) {
        const fault = entry < 0 ? 'negative' : 'not a finite number';
        throw new RangeError(`The entry rows[${i}][${j}] is ${fault}: ${String(entry)}.`);
      }
      if (entry > 0) capacities[i * size + j] = entry;
    }
  }
  return { size, labels: labels ? [...labels] : numberedLabels(size), capacities };
}

function checkLabels(labels: string[], size: number): void {
  if (labels.length !== size) {
    throw new RangeError(`There are ${labels.length} labels for ${size} vertices.`);
  }
  const seen = new Set<string>();
  for (const label of labels) {
    if (seen.has(label)) throw new RangeError(`The label "${label}" names two vertices.`);
    seen.add(label);
  }
}

export function checkEndpoints({ size }: Network, from: number, to: number): void {
  for (const [name, vertex] of Object.entries({ from, to })) {
    if (!Number.isInteger(vertex) || vertex < 0 || vertex >= size) {
      throw new RangeError(
        `"${name}" is out of range: ${vertex} is not a vertex index from 0 to ${size - 1}.`
      );
    }
  }
  if (from === to) {
    throw new RangeError(`"from" and "to" are the same vertex (${from}); a route needs two ends.`);
  }
}

export const verticesOf = (size: number): number[] => [...Array(size).keys()];

export const numberedLabels = (size: number): string[] => verticesOf(size).map((v) => `${v + 1}`);

export const capacityOf = (network: Network, from: number, to: number): number =>
  network.capacities[from * network.size + to];

export const turned = ([tail, head]: Arc): Arc => [head, tail];

/** Whether an arc and its reverse are one bridge, as the graph draws them. */
export const isTwoWay = (network: Network, arc: Arc): boolean =>
  capacityOf(network, ...arc) === capacityOf(network, ...turned(arc));

/** A number for each arc, to use as a key. */
export const cellOf = ({ size }: Network, [tail, head]: Arc): number => tail * size + head;

export const arcAt = ({ size }: Network, cell: number): Arc => [
  Math.floor(cell / size),
  cell % size
];

export const rowOf = ({ size, capacities }: Network, row: number): Float64Array =>
  capacities.subarray(row * size, (row + 1) * size);

/** Every arc of at least `threshold`, in reading order. */
export function arcsOf({ size, capacities }: Network, threshold = 0): Arc[] {
  const arcs: Arc[] = [];
  for (let cell = 0; cell < capacities.length; cell++) {
    const capacity = capacities[cell];
    if (capacity > 0 && capacity >= threshold) arcs.push([Math.floor(cell / size), cell % size]);
  }
  return arcs;
}

/** Visits every arc in reading order, without making a list of them. */
export function forEachArc(
  { size, capacities }: Network,
  visit: (tail: number, head: number, capacity: number) => void
): void {
  for (let tail = 0, cell = 0; tail < size; tail++) {
    for (let head = 0; head < size; head++, cell++) {
      if (capacities[cell] > 0) visit(tail, head, capacities[cell]);
    }
  }
}

/** The capacities of the first `limit` arcs, in reading order. */
export function someCapacities({ capacities }: Network, limit = Infinity): number[] {
  const found: number[] = [];
  for (let cell = 0; cell < capacities.length && found.length < limit; cell++) {
    if (capacities[cell] > 0) found.push(capacities[cell]);
  }
  return found;
}

export const isSameNetwork = (a: Network, b: Network): boolean =>
  a.size === b.size &&
  a.unit === b.unit &&
  `${a.unrated}` === `${b.unrated}` &&
  a.labels.every((label, i) => label === b.labels[i]) &&
  a.capacities.every((entry, cell) => entry === b.capacities[cell]);

/** Whether stored data has the shape of a network. */
export const isNetwork = (network?: Network): network is Network =>
  network?.capacities instanceof Float64Array &&
  network.capacities.length === network.size ** 2 &&
  network.labels?.length === network.size;

export function countArcs({ capacities }: Network): number {
  let count = 0;
  for (let cell = 0; cell < capacities.length; cell++) if (capacities[cell] > 0) count++;
  return count;
}

/** For each vertex, where its arcs of at least `threshold` lead, in ascending order. */
export function successors(network: Network, threshold: number): number[][] {
  return verticesOf(network.size).map((vertex) => {
    const row = rowOf(network, vertex);
    const heads: number[] = [];
    for (let j = 0; j < row.length; j++) if (row[j] > 0 && row[j] >= threshold) heads.push(j);
    return heads;
  });
}

export function isSymmetric({ size, capacities }: Network): boolean {
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      if (capacities[i * size + j] !== capacities[j * size + i]) return false;
    }
  }
  return true;
}

/** Turns every arc round. */
export function transposed(network: Network): Network {
  const { size } = network;
  const capacities = network.capacities.map((_, cell) =>
    capacityOf(network, cell % size, Math.floor(cell / size))
  );
  return { ...network, capacities };
}

/** Makes every arc two-way, at the wider of its two capacities. */
export function symmetrised(network: Network): Network {
  const { size } = network;
  const capacities = network.capacities.map((capacity, cell) =>
    Math.max(capacity, capacityOf(network, cell % size, Math.floor(cell / size)))
  );
  return { ...network, capacities };
}

/** A copy in which some arcs have new capacities; 0 removes one. */
export function withCapacities(
  network: Network,
  changes: readonly { arc: Arc; capacity: number }[]
): Network {
  const capacities = network.capacities.slice();
  for (const { arc, capacity } of changes)
    if (arc[0] !== arc[1]) capacities[cellOf(network, arc)] = capacity;
  return { ...network, capacities };
}

export const withCapacity = (network: Network, arcs: readonly Arc[], capacity: number): Network =>
  withCapacities(
    network,
    arcs.map((arc) => ({ arc, capacity }))
  );
