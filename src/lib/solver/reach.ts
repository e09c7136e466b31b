import { forEachInRow, type ArcVisitor, type Network, type Problem } from '../network/network.js';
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
  const take: ArcVisitor = (tail, head, capacity) => {
    if (capacity < threshold || parent[head] >= 0 || head === from) return;
    parent[head] = tail;
    queue.push(head);
  };
  for (const vertex of queue) if (vertex !== to) forEachInRow(network, vertex, take);
  return {
    vertices: queue.sort((a, b) => a - b),
    route: parent[to] < 0 ? [] : routeTo(parent, to)
  };
}

/** The vertices that an open arc leads to from the target, and that nothing else reaches. */
export function beyondTarget(
  { network, to }: Problem,
  reached: readonly number[],
  threshold: number
): number[] {
  const beyond: number[] = [];
  forEachInRow(network, to, (_, next, capacity) => {
    if (capacity >= threshold && !reached.includes(next)) beyond.push(next);
  });
  return reached.includes(to) ? beyond : [];
}

/** The optimal route that every answer and replay shows: one with the fewest arcs. */
export const shownRoute = ({ network, from, to }: Problem, capacity: number): number[] =>
  capacity ? reach(network, from, to, capacity).route : [];
