import { firstOf } from '$lib/network/first-of';
import type { Problem } from '$lib/network/network';
import { optimalRoutes } from '$lib/solver/routes';
import { widenings as allWidenings, type Effect } from '$lib/solver/sensitivity';

const MOST_LISTED = 1000;

export interface Listing<T> {
  items: T[];
  more: boolean;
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

/** Those that help most come first. */
export function widenings(problem: Problem): Listing<Effect> {
  const { items, more } = firstOf(allWidenings(problem), MOST_LISTED);
  return { items: items.sort((a, b) => b.capacity - a.capacity || 0), more };
}
