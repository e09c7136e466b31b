import type { ArcSource } from '../network/build.js';
import {
  capacityOf,
  entriesOf,
  forEachInColumn,
  forEachInRow,
  type Arc,
  type ArcVisitor,
  type Network,
  type Problem
} from '../network/network.js';

/** The greatest capacity among some arcs, and the arcs that have it. 0 and none if none exists. */
export interface Widest {
  value: number;
  arcs: Arc[];
}

export function widestOf(network: Network, arcs: Arc[]): Widest {
  const value = arcs.reduce((most, arc) => Math.max(most, capacityOf(network, ...arc)), 0);
  return { value, arcs: value ? arcs.filter((arc) => capacityOf(network, ...arc) === value) : [] };
}

/** The widest arcs out of `row`, leaving out those that end in `inside`. */
export function widestInRow(network: Network, row: number, inside?: ReadonlySet<number>): Widest {
  return widestAmong((visit) => forEachInRow(network, row, visit), inside);
}

export const widestInColumn = (network: Network, column: number): Widest =>
  widestAmong((visit) => forEachInColumn(network, column, visit));

/** The widest of the arcs that `source` tells, leaving out those that end in `inside`. */
export function widestAmong(source: ArcSource, inside?: Pick<Set<number>, 'has'>): Widest {
  const widest: Widest = { value: 0, arcs: [] };
  source((tail, head, entry) => {
    if (entry < widest.value || inside?.has(head)) return;
    if (entry > widest.value) [widest.value, widest.arcs] = [entry, []];
    widest.arcs.push([tail, head]);
  });
  return widest;
}

/** The widest arcs that leave a set of vertices. */
export function widestLeaving(network: Network, vertices: readonly number[]): Widest {
  const inside = new Set(vertices);
  return widestOf(
    network,
    vertices.flatMap((row) => widestInRow(network, row, inside).arcs)
  );
}

export interface FirstEstimate {
  value: number;
  row: Widest;
  column: Widest;
}

/** Step 1°: a route leaves `from` by one arc and enters `to` by one, so the smaller maximum bounds it. */
export function firstEstimate(network: Network, from: number, to: number): FirstEstimate {
  const row = widestInRow(network, from);
  const column = widestInColumn(network, to);
  return { value: Math.min(row.value, column.value), row, column };
}

/** The end whose widest arc gives the first estimate; the start, if both do. */
export const tighterEnd = ({ row, column }: Pick<FirstEstimate, 'row' | 'column'>): Widest =>
  row.value <= column.value ? row : column;

/** The set of vertices whose widest way out is the first estimate. */
export function firstCut({ network, from, to }: Problem, first: FirstEstimate): number[] {
  if (tighterEnd(first) === first.row) return [from];
  const others = new Array<number>(network.size - 1);
  for (let i = 0; i < others.length; i++) others[i] = i < to ? i : i + 1;
  return others;
}

/** The simple rule: the largest entry of the whole matrix below `value`, or 0. */
export const nextValueBelow = (network: Network, value: number): number =>
  entriesOf(network).reduce((best, entry) => (entry < value && entry > best ? entry : best), 0);

/** The distinct capacities from `high` down to `low`, both included. */
export function valuesBetween(network: Network, low = 0, high = Infinity): Float64Array {
  const capacities = entriesOf(network);
  const within = (entry: number): boolean => entry > 0 && entry >= low && entry <= high;
  // Counting first avoids `filter`, which boxes millions of numbers on the way.
  let count = 0;
  for (let cell = 0; cell < capacities.length; cell++) if (within(capacities[cell])) count++;
  const values = new Float64Array(count);
  for (let cell = 0; count > 0; cell++) {
    if (within(capacities[cell])) values[--count] = capacities[cell];
  }
  values.sort().reverse();
  for (const value of values) if (value !== values[count - 1]) values[count++] = value;
  return values.slice(0, count);
}

/** The `count` distinct capacities nearest to `value` on one side of it, falling. */
export function valuesBeside(
  network: Network,
  value: number,
  side: 'above' | 'below',
  count: number
): number[] {
  const capacities = entriesOf(network);
  const sign = side === 'above' ? 1 : -1;
  const nearest: number[] = [];
  let farthest = Infinity;
  for (let cell = 0; cell < capacities.length; cell++) {
    const signed = sign * capacities[cell];
    if (!signed || signed <= sign * value || signed >= farthest || nearest.includes(signed))
      continue;
    nearest.push(signed);
    nearest.sort((a, b) => a - b).splice(count);
    if (nearest.length === count) farthest = nearest[count - 1];
  }
  return nearest.map(Math.abs).sort((a, b) => b - a);
}

/** The arcs out of a vertex, widest first. */
export function arcsOfRow(network: Network, row: number): Arc[] {
  const arcs: Arc[] = [];
  forEachInRow(network, row, (tail, head) => arcs.push([tail, head]));
  return arcs.sort((a, b) => capacityOf(network, ...b) - capacityOf(network, ...a));
}

/** A row's closed arcs that are wider than its widest way out, and so must lead back inside. */
export const temptingArcs = (
  network: Network,
  row: number,
  wayOut: number,
  estimate: number
): Arc[] =>
  arcsOfRow(network, row)
    .filter((arc) => capacityOf(network, ...arc) > wayOut && capacityOf(network, ...arc) < estimate)
    .slice(0, 3);

/** A city has thousands of ways out, and only the widest are of interest. */
const MOST_CANDIDATES = 150;

/** Each row's widest way out of a set of vertices, widest first, without going through a list of all arcs. */
export function widestWaysOut(network: Network, inside: readonly number[]): Arc[] {
  const isInside = new Uint8Array(network.size);
  for (const vertex of inside) isInside[vertex] = 1;
  const found: { arc: Arc; width: number }[] = [];
  let [width, end, floor] = [0, 0, 0];
  const see: ArcVisitor = (_, head, capacity) => {
    if (capacity <= width || isInside[head]) return;
    width = capacity;
    end = head;
  };
  const keepWidest = (): void =>
    void found.sort((a, b) => b.width - a.width).splice(MOST_CANDIDATES);
  for (const tail of inside) {
    width = floor;
    forEachInRow(network, tail, see);
    if (width === floor || found.push({ arc: [tail, end], width }) < 2 * MOST_CANDIDATES) continue;
    keepWidest();
    floor = found[MOST_CANDIDATES - 1].width;
  }
  keepWidest();
  return found.map(({ arc }) => arc);
}
