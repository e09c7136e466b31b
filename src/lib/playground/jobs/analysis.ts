import { firstOf } from '$lib/network/first-of';
import type { Arc, Problem, Rule } from '$lib/network/network';
import { widestLeaving } from '$lib/solver/estimates';
import { reach } from '$lib/solver/reach';
import { reachHistoryOf, type ReachHistory } from '$lib/solver/reach-history';
import { optimalRoutes } from '$lib/solver/routes';
import { widenings as allWidenings, type Effect } from '$lib/solver/sensitivity';
import { solve } from '$lib/solver/solve';

export const MOST_LISTED = 1000;

export interface Listing<T> {
  items: T[];
  more: boolean;
}

/** The answer to a problem of any size. */
export interface Analysis {
  capacity: number;
  /** An optimal route with the fewest arcs. */
  route: number[];
  cut: number[];
  /** The widest arcs out of the cut, up to `MOST_LISTED`. */
  exits: Arc[];
  history: ReachHistory;
}

export function analyse(problem: Problem, rule: Rule): Analysis {
  const { network, from, to } = problem;
  const solution = solve(network, from, to);
  const { capacity, cut } = solution;
  return {
    capacity,
    route: capacity ? reach(network, from, to, capacity).route : [],
    cut,
    exits: widestLeaving(network, cut).arcs.slice(0, MOST_LISTED),
    history: reachHistoryOf(problem, solution, rule)
  };
}

/** Optimal routes, fewest arcs first. `shortest` is among them even when the list is cut short. */
export function listRoutes(
  { network, from, to }: Problem,
  shortest: number[]
): Listing<ArrayLike<number>> {
  const { items, more } = firstOf(optimalRoutes(network, from, to), MOST_LISTED);
  if (more && !items.some((route) => route.length === shortest.length))
    items[MOST_LISTED - 1] = shortest;
  // Typed arrays cross from the worker quickly, however long the routes are.
  return {
    items: items.sort((a, b) => a.length - b.length).map((route) => Uint16Array.from(route)),
    more
  };
}

export const widenings = (problem: Problem): Listing<Effect> =>
  firstOf(allWidenings(problem), MOST_LISTED);
