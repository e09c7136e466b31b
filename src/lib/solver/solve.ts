import { checkEndpoints, type Network } from '../network/network.js';
import { routeTo } from '../network/route.js';
import { firstEstimate } from './estimates.js';
import { Frontier } from './frontier.js';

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

/** Finds the greatest capacity in O(n²) time and O(n) memory, without building the route tree. */
export function solve(network: Network, from: number, to: number): Solution {
  checkEndpoints(network, from, to);
  const first = firstEstimate(network, from, to);
  const frontier = new Frontier(network, from, to);
  const estimates: number[] = [];
  let cutSize = 0;
  const cut = (): number[] =>
    cutSize ? frontier.reached.slice(0, cutSize).sort((a, b) => a - b) : first.cut;

  for (let estimate = first.value; estimate > 0; estimate = frontier.widestLeaving()) {
    estimates.push(estimate);
    if (frontier.grow(estimate)) {
      return { capacity: estimate, route: routeTo(frontier.parent, to), estimates, cut: cut() };
    }
    cutSize = frontier.reached.length;
  }
  return { capacity: 0, route: [], estimates, cut: cut() };
}
