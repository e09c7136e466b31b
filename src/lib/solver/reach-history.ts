import type { Problem, Rule } from '../network/network.js';
import { firstEstimate, valuesBetween } from './estimates.js';
import { frontierOf } from './frontier.js';
import type { Solution } from './solve.js';

/** A run told by iteration, small enough to keep for any network. */
export interface ReachHistory {
  estimates: Float64Array;
  /** The vertices in the order in which they were reached, so that I_t is a prefix. */
  order: number[];
  /** For each vertex, the one from which it was reached; -1 for the start. */
  parent: Int32Array;
  /** Each time that I grew: the iteration, from 0, and the size that it grew to. */
  growth: { iteration: number; reached: number }[];
  solved: boolean;
  target: number;
  rule: Rule;
}

export function reachHistoryOf(
  { network, from, to }: Problem,
  { estimates: leaps, capacity }: Solution,
  rule: Rule
): ReachHistory {
  const estimates =
    rule === 'paper'
      ? Float64Array.from(leaps)
      : valuesBetween(network, capacity, firstEstimate(network, from, to).value);
  const frontier = frontierOf(network, from, to);
  // Between two of the paper's estimates nothing new is reached, whatever the rule.
  let iteration = 0;
  const growth = leaps.map((estimate) => {
    while (estimates[iteration] > estimate) iteration++;
    frontier.grow(estimate, true);
    return { iteration, reached: frontier.count };
  });
  return {
    estimates,
    order: Array.from(frontier.order.subarray(0, frontier.count)),
    parent: frontier.parent,
    growth,
    solved: capacity > 0,
    target: to,
    rule
  };
}
