import type { Placement } from './placement.js';
import { columnsOf, slotIn, type Rows } from './rows.js';

/** A directed network. Vertices are numbered from 0. */
export interface Network {
  readonly size: number;
  readonly labels: readonly string[];
  /**
   * Row-major: the arc from i to j is at `i * size + j`. 0 means no arc. A list of arcs with more than
   * 4,000 vertices has no matrix, and reading this throws.
   */
  readonly capacities: Float64Array;
  /** @internal The arcs of a network that has no matrix. */
  readonly rows?: Rows;
  /** @internal The vertices that a route may start or end in but not pass through, ascending. */
  readonly zones?: readonly number[];
  /** What the capacities are measured in, if the input said. */
  readonly unit?: string;
  /** @internal Arcs that the input named without a capacity. No route uses them. */
  readonly unrated?: readonly Arc[];
  /** @internal Where the capacities are only ranks, from 1: the number that each is written as. */
  readonly readings?: readonly number[];
  /** @internal The coordinates that the input gave, if any. */
  readonly positions?: Placement;
}

export type Arc = [from: number, to: number];

/** A network and the two ends of the wanted route. */
export interface Problem {
  network: Network;
  from: number;
  to: number;
  /** What has been closed or widened to make the network, in words. */
  condition?: string;
}

/** How the next estimate is chosen: by the paper's steps 5° and 6°, or as the next value down. */
export type Rule = 'paper' | 'simple';

/** The algorithms that can be compared. */
export const ALGORITHMS = ['kotov', 'dijkstra', 'bisection', 'kruskal', 'floyd'] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

/** One algorithm, or two. Only Kotov's method can stand beside itself, since it has two rules. */
export const isComparable = (names: readonly string[]): names is Algorithm[] =>
  names.every((name) => ALGORITHMS.includes(name as Algorithm)) &&
  (names.length === 1 || (names.length === 2 && (names[0] !== names[1] || names[0] === 'kotov')));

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

export function checkLabels(labels: string[], size: number): void {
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

/** Every capacity in reading order, among some zeros, whichever the store. */
export const entriesOf = (network: Network): Float64Array =>
  network.rows?.widths ?? network.capacities;

export const withEntries = (network: Network, entries: Float64Array): Network =>
  network.rows
    ? { ...network, rows: { ...network.rows, widths: entries } }
    : { ...network, capacities: entries };

/** An arc's place among the entries; -1 if it has none. */
export const slotOf = (network: Network, tail: number, head: number): number =>
  network.rows ? slotIn(network.rows, tail, head) : tail * network.size + head;

export const capacityOf = (network: Network, from: number, to: number): number =>
  entriesOf(network)[slotOf(network, from, to)] ?? 0;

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

/** Only for a network that has a matrix. */
export const rowOf = ({ size, capacities }: Network, row: number): Float64Array =>
  capacities.subarray(row * size, (row + 1) * size);

/** Where a row begins among the entries, which is where the one before ends. */
export const rowStart = (network: Network, row: number): number =>
  network.rows ? network.rows.starts[row] : row * network.size;

export type ArcVisitor = (tail: number, head: number, capacity: number) => void;

/** Visits the arcs out of a vertex, heads ascending. */
export function forEachInRow(network: Network, tail: number, visit: ArcVisitor): void {
  const entries = entriesOf(network);
  const heads = network.rows?.heads;
  const first = rowStart(network, tail);
  for (let slot = first, end = rowStart(network, tail + 1); slot < end; slot++)
    if (entries[slot] > 0) visit(tail, heads ? heads[slot] : slot - first, entries[slot]);
}

/** Visits the arcs into a vertex, tails ascending. */
export function forEachInColumn(network: Network, head: number, visit: ArcVisitor): void {
  const entries = entriesOf(network);
  const columns = network.rows && columnsOf(network.rows);
  const end = columns ? columns.starts[head + 1] : network.size;
  for (let place = columns ? columns.starts[head] : 0; place < end; place++) {
    const capacity = entries[columns ? columns.slots[place] : place * network.size + head];
    if (capacity > 0) visit(columns ? columns.tails[place] : place, head, capacity);
  }
}

/** Visits every arc in reading order, without making a list of them. */
export function forEachArc(network: Network, visit: ArcVisitor): void {
  for (let tail = 0; tail < network.size; tail++) forEachInRow(network, tail, visit);
}

/** Every arc of at least `threshold`, in reading order. */
export function arcsOf(network: Network, threshold = 0): Arc[] {
  const arcs: Arc[] = [];
  forEachArc(network, (tail, head, capacity) => capacity >= threshold && arcs.push([tail, head]));
  return arcs;
}

/** The capacities of the first `limit` arcs, in reading order. */
export function someCapacities(network: Network, limit = Infinity): number[] {
  const entries = entriesOf(network);
  const found: number[] = [];
  for (let slot = 0; slot < entries.length && found.length < limit; slot++) {
    if (entries[slot] > 0) found.push(entries[slot]);
  }
  return found;
}

export const hasArcs = (network: Network): boolean => someCapacities(network, 1).length > 0;

export function countArcs(network: Network): number {
  const entries = entriesOf(network);
  let count = 0;
  for (let slot = 0; slot < entries.length; slot++) if (entries[slot] > 0) count++;
  return count;
}

/** For each vertex, where its arcs of at least `threshold` lead, in ascending order. */
export function successors(network: Network, threshold: number): number[][] {
  const heads = verticesOf(network.size).map((): number[] => []);
  forEachArc(network, (tail, head, capacity) => capacity >= threshold && heads[tail].push(head));
  return heads;
}

export const hasMatrix = (network: Network): boolean => !network.rows;
