import {
  entriesOf,
  forEachInRow,
  type ArcVisitor,
  type Network,
  type Problem
} from '../network/network.js';
import { routeCapacity, routeTo } from '../network/route.js';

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

export interface RouteCheck {
  capacity: number;
  /** The smallest entry of the matrix above `capacity`; Infinity if there is none. */
  threshold: number;
  reached: number[];
  /** A wider route; empty exactly when the checked one is optimal. */
  wider: number[];
}

/** The paper's check: a route is optimal exactly when the next value up no longer gets through. */
export function checkRoute(network: Network, route: readonly number[]): RouteCheck {
  const capacity = routeCapacity(network, route);
  let threshold = Infinity;
  const entries = entriesOf(network);
  for (let slot = 0; slot < entries.length; slot++)
    if (entries[slot] > capacity && entries[slot] < threshold) threshold = entries[slot];
  const found = reach(network, route[0], route[route.length - 1], threshold);
  return { capacity, threshold, reached: found.vertices, wider: found.route };
}

/** The two places of the first vertex that a walk comes back to. */
export function firstCycle(walk: readonly number[]): [enter: number, leave: number] | undefined {
  const leave = walk.findIndex((vertex, i) => walk.indexOf(vertex) < i);
  return leave < 0 ? undefined : [walk.indexOf(walk[leave]), leave];
}
