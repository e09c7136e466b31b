// A problem whose arcs have scores of any sign, as a widest route.
import type { ArcSource } from '$lib/network/build';
import type { Network, Problem } from '$lib/network/network';

/** What is judged: on a grid the lowest cell, the highest cell or the steepest step; on arcs a cost or a capacity. */
export type Goal = 'lowest' | 'highest' | 'step' | 'cost' | 'capacity';

export interface Puzzle extends Problem {
  goal: Goal;
}

export type ScoredArc = [tail: number, head: number, score: number];

/** Whether the smaller score is the better one. */
export const isMinimax = (goal: Goal): boolean => goal !== 'lowest' && goal !== 'capacity';

/**
 * The method only ever compares capacities, so an arc's capacity can be the rank of its score, the best
 * highest. That is exact for any scores, and never 0, which would mean no arc.
 */
export function rankedNetwork(
  arcs: readonly ScoredArc[],
  goal: Goal,
  build: (source: ArcSource) => Network
): Network {
  const readings = [...new Set(arcs.map(([, , score]) => score))].sort((a, b) =>
    isMinimax(goal) ? b - a : a - b
  );
  const ranks = new Map(readings.map((score, place) => [score, place + 1]));
  const network = build((add) => {
    for (const [tail, head, score] of arcs) add(tail, head, ranks.get(score)!);
  });
  return { ...network, readings };
}

/** `a − b` without the dust that decimals leave, as in 1000.1 − 1000. */
export function difference(a: number, b: number): number {
  const size = Math.max(Math.abs(a), Math.abs(b));
  const places = 14 - Math.floor(Math.log10(size));
  return places < 0 || places > 100 ? a - b : Number((a - b).toFixed(places));
}
