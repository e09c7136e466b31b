import type { Analysis } from '$lib/algorithms/kotov/analysis';
import { BY_HAND_SIZE, type Problem } from '$lib/network/network';

/** Version 1: the paper's steps for a small network, and the order of reaching for a larger one. */
export function traceJson(
  { network, from, to }: Problem,
  analysis: Analysis,
  condition?: string
): string {
  const { capacity, route, cut, history, steps } = analysis;
  const { estimates, order, growth, rule } = history;
  const { labels, unit, unrated: leftOut, zones } = network;
  const trace =
    network.size <= BY_HAND_SIZE
      ? { steps }
      : { estimates: [...estimates], order, growth, capacity, route, cut };
  return JSON.stringify({
    version: 1,
    labels,
    unit,
    leftOut,
    zones,
    condition,
    from,
    to,
    rule,
    ...trace
  });
}
