import { capacityOf, rowOf, verticesOf, type Arc, type Network } from '../network/network.js';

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
  const entries = rowOf(network, row);
  const widest: Widest = { value: 0, arcs: [] };
  for (let column = 0; column < entries.length; column++) {
    if (entries[column] >= widest.value && !inside?.has(column))
      keep(widest, entries[column], [row, column]);
  }
  return widest;
}

export function widestInColumn(network: Network, column: number): Widest {
  const widest: Widest = { value: 0, arcs: [] };
  for (let row = 0; row < network.size; row++) {
    const entry = capacityOf(network, row, column);
    if (entry >= widest.value) keep(widest, entry, [row, column]);
  }
  return widest;
}

/** Takes in an entry that is at least as wide as the widest so far. */
function keep(widest: Widest, entry: number, arc: Arc): void {
  if (entry > widest.value) [widest.value, widest.arcs] = [entry, []];
  if (entry) widest.arcs.push(arc);
}

/** The widest arcs that leave a set of vertices. */
export function widestLeaving(network: Network, vertices: readonly number[]): Widest {
  const inside = new Set(vertices);
  return widestOf(
    network,
    vertices.flatMap((row) => widestInRow(network, row, inside).arcs)
  );
}

/**
 * Step 1°: a route leaves `from` by one arc and enters `to` by one, so the smaller of the two
 * maxima bounds it. `cut` is the set of vertices whose widest way out is that bound.
 */
export function firstEstimate(
  network: Network,
  from: number,
  to: number
): { value: number; row: Widest; column: Widest; cut: number[] } {
  const row = widestInRow(network, from);
  const column = widestInColumn(network, to);
  const cut = row.value <= column.value ? [from] : verticesOf(network.size).filter((v) => v !== to);
  return { value: Math.min(row.value, column.value), row, column, cut };
}

/** The simple rule: the largest entry of the whole matrix below `value`, or 0. */
export function nextValueBelow({ capacities }: Network, value: number): number {
  return capacities.reduce((best, entry) => (entry < value && entry > best ? entry : best), 0);
}

/** The distinct capacities from `high` down to `low`, both included. */
export function valuesBetween({ capacities }: Network, low = 0, high = Infinity): Float64Array {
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
  { capacities }: Network,
  value: number,
  side: 'above' | 'below',
  count: number
): number[] {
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
