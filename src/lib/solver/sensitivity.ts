import { capacityOf, verticesOf, type Arc, type Problem } from '../network/network.js';
import { arcsAlong } from '../network/route.js';
import { widthsFrom } from './dijkstra.js';
import { reach } from './reach.js';
import { solve } from './solve.js';

/** An arc, and what p* becomes when that arc alone is changed. */
export interface Effect {
  arc: Arc;
  capacity: number;
}

/**
 * The arcs whose widening alone raises p*, and how far it can. Such an arc joins a vertex that the
 * start reaches above p* to one that reaches the target above p*.
 */
export function* widenings({ network, from, to }: Problem): Generator<Effect> {
  const [before, after] = [widthsFrom(network, from), widthsFrom(network, to, true)];
  const wideEnough = (widths: Float64Array): number[] =>
    verticesOf(network.size).filter((vertex) => widths[vertex] > before[to]);
  const heads = wideEnough(after);
  for (const tail of wideEnough(before)) {
    for (const head of heads) {
      if (!capacityOf(network, tail, head)) continue;
      yield { arc: [tail, head], capacity: Math.min(before[tail], after[head]) };
    }
  }
}

/** The arcs whose loss alone lowers p*. Each lies on every optimal route, so one route is tried. */
export function losses(
  { network, from, to }: Problem,
  progress?: (share: number) => void
): Effect[] {
  const best = solve(network, from, to).capacity;
  const arcs = best ? arcsAlong(reach(network, from, to, best).route) : [];
  const damaged = { ...network, capacities: network.capacities.slice() };
  return arcs.flatMap((arc, index) => {
    const cell = arc[0] * network.size + arc[1];
    damaged.capacities[cell] = 0;
    const { capacity } = solve(damaged, from, to);
    damaged.capacities[cell] = network.capacities[cell];
    progress?.((index + 1) / arcs.length);
    return capacity < best ? [{ arc, capacity }] : [];
  });
}
