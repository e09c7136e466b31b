import { transposed } from '../network/build.js';
import {
  entriesOf,
  forEachInRow,
  slotOf,
  withEntries,
  type Arc,
  type Network,
  type Problem
} from '../network/network.js';
import { arcsAlong } from '../network/route.js';
import { frontierOf } from './frontier.js';
import { reach } from './reach.js';
import { solve } from './solve.js';

/** An arc, and what p* becomes when that arc alone is changed. */
export interface Effect {
  arc: Arc;
  capacity: number;
}

/** The greatest capacity from `from` to each vertex: the estimate at which it is reached. */
export function widthsFrom(network: Network, from: number): Float64Array {
  const widths = new Float64Array(network.size);
  const frontier = frontierOf(network, from, -1);
  for (let estimate = Infinity, known = 0; estimate; estimate = frontier.widestLeaving()) {
    frontier.grow(estimate, true);
    while (known < frontier.count) widths[frontier.order[known++]] = estimate;
  }
  return widths;
}

/**
 * The arcs whose widening alone raises p*, and how far it can. Such an arc joins a vertex that the
 * start reaches above p* to one that reaches the target above p*.
 */
export function* widenings({ network, from, to }: Problem): Generator<Effect> {
  const [before, after] = [widthsFrom(network, from), widthsFrom(transposed(network), to)];
  for (let row = 0; row < network.size; row++) {
    if (before[row] <= before[to]) continue;
    const found: Effect[] = [];
    forEachInRow(network, row, (tail, head) => {
      if (after[head] > before[to])
        found.push({ arc: [tail, head], capacity: Math.min(before[tail], after[head]) });
    });
    yield* found;
  }
}

/** The arcs whose loss alone lowers p*. Each lies on every optimal route, so one route is tried. */
export function losses(
  { network, from, to }: Problem,
  progress?: (share: number) => void
): Effect[] {
  const best = solve(network, from, to).capacity;
  const arcs = best ? arcsAlong(reach(network, from, to, best).route) : [];
  const entries = entriesOf(network).slice();
  const damaged = withEntries(network, entries);
  return arcs.flatMap((arc, index) => {
    const slot = slotOf(network, ...arc);
    entries[slot] = 0;
    const { capacity } = solve(damaged, from, to);
    entries[slot] = entriesOf(network)[slot];
    progress?.((index + 1) / arcs.length);
    return capacity < best ? [{ arc, capacity }] : [];
  });
}
