import { checkEndpoints, type Network } from '../network/network.js';
import { routeTo } from '../network/route.js';
import { usableFrom } from '../network/zones.js';
import { firstCut, firstEstimate } from './estimates.js';
import { frontierOf } from './frontier.js';

export interface Solution {
  /** The greatest capacity p*, or 0 when no route exists. */
  capacity: number;
  /** One optimal route; empty when none exists. */
  route: number[];
  /** Every estimate that was tried, falling. */
  estimates: number[];
  /** Vertices, with `from` and without `to`, whose widest outgoing arc is `capacity`. */
  cut: number[];
}

/** Some vertices, ascending. Marking them is quicker than sorting. */
function ascending(vertices: Int32Array, size: number): number[] {
  const isAmong = new Uint8Array(size);
  for (let i = 0; i < vertices.length; i++) isAmong[vertices[i]] = 1;
  const sorted = new Array<number>(vertices.length);
  for (let vertex = 0, count = 0; count < sorted.length; vertex++) {
    sorted[count] = vertex;
    count += isAmong[vertex];
  }
  return sorted;
}

/** Finds the greatest capacity without building the route tree, and reads each row once. */
export function solve(whole: Network, from: number, to: number): Solution {
  checkEndpoints(whole, from, to);
  const network = usableFrom(whole, from);
  const first = firstEstimate(network, from, to);
  const frontier = frontierOf(network, from, to);
  const estimates: number[] = [];
  let cutSize = 0;
  const cut = (): number[] =>
    cutSize
      ? ascending(frontier.order.subarray(0, cutSize), network.size)
      : firstCut({ network, from, to }, first);

  for (let estimate = first.value; estimate > 0; estimate = frontier.widestLeaving()) {
    estimates.push(estimate);
    if (frontier.grow(estimate)) {
      return { capacity: estimate, route: routeTo(frontier.parent, to), estimates, cut: cut() };
    }
    cutSize = frontier.count;
  }
  return { capacity: 0, route: [], estimates, cut: cut() };
}
