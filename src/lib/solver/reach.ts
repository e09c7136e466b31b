import { capacityOf, rowOf, type Network, type Problem } from '../network/network.js';
import { routeTo } from '../network/route.js';

export interface Reach {
  /** The vertices reached, ascending. Nothing is reached through the target. */
  vertices: number[];
  /** A route to the target with the fewest arcs; empty if it was not reached. */
  route: number[];
}

/** Breadth-first search over the arcs of at least `threshold`. */
export function reach(network: Network, from: number, to: number, threshold: number): Reach {
  const parent = new Int32Array(network.size).fill(-1);
  const queue = [from];
  for (const vertex of queue) {
    if (vertex === to) continue;
    const row = rowOf(network, vertex);
    for (let next = 0; next < row.length; next++) {
      if (row[next] >= threshold && row[next] > 0 && parent[next] < 0 && next !== from) {
        parent[next] = vertex;
        queue.push(next);
      }
    }
  }
  return {
    vertices: queue.sort((a, b) => a - b),
    route: parent[to] < 0 ? [] : routeTo(parent, to)
  };
}

/** The vertices that an open arc leads to from the target, and that nothing else reaches. */
export const beyondTarget = (
  { network, to }: Problem,
  reached: readonly number[],
  threshold: number
): number[] =>
  reached.includes(to)
    ? [...rowOf(network, to).keys()].filter(
        (next) => capacityOf(network, to, next) >= threshold && !reached.includes(next)
      )
    : [];
