import { entriesOf, type Network } from '../network/network.js';
import { routeCapacity } from '../network/route.js';
import { reach } from './reach.js';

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
