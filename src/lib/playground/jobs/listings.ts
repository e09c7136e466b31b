import { firstOf } from '$lib/network/first-of';
import type { Problem } from '$lib/network/network';
import { shortRoutes } from '$lib/solver/routes';
import { widenings as allWidenings, type Effect } from '$lib/solver/sensitivity';

const MOST_LISTED = 1000;

export interface Listing<T> {
  items: T[];
  more: boolean;
}

/** Optimal routes, fewest arcs first. Typed arrays cross from the worker quickly, however long they are. */
export function listRoutes(problem: Problem, capacity: number): Listing<ArrayLike<number>> {
  const { items, more } = shortRoutes(problem, capacity, MOST_LISTED);
  return { items: items.map((route) => Int32Array.from(route)), more };
}

/** Those that help most come first. */
export function widenings(problem: Problem): Listing<Effect> {
  const { items, more } = firstOf(allWidenings(problem), MOST_LISTED);
  return { items: items.sort((a, b) => b.capacity - a.capacity || 0), more };
}
