import { sparseNetworkOf } from '../../network/build.js';
import {
  arcAt,
  capacityOf,
  forEachArc,
  type Arc,
  type Network,
  type Problem
} from '../../network/network.js';
import { reach } from '../reach.js';
import type { Meter } from './meter.js';
import type { Steps } from './rival.js';

/** `kept` holds the tree's edges so far, by `cellOf`. */
export type KruskalStep =
  | { kind: 'sort'; edges: number; kept: number[] }
  | { kind: 'keep' | 'drop'; edge: Arc; kept: number[]; connects: boolean };

/** The zones but the start. A route can only end in one, so its arcs out do not matter. */
const deadEndsOf = ({ network, from }: Problem): Set<number> =>
  new Set(network.zones?.filter((zone) => zone !== from));

/** The first arc whose way back has another capacity, or none. */
export function lopsidedArc(problem: Problem): Arc | undefined {
  const [{ network }, deadEnds] = [problem, deadEndsOf(problem)];
  let found: Arc | undefined;
  forEachArc(network, (tail, head, capacity) => {
    if (!found && !deadEnds.has(head) && capacityOf(network, head, tail) !== capacity)
      found = [tail, head];
  });
  return found;
}

/** The kept edges as a network, to find routes in. */
export const forestOf = (network: Network, kept: readonly number[]): Network =>
  sparseNetworkOf(network.labels, (add) => {
    for (const [tail, head] of kept.map((cell) => arcAt(network, cell))) {
      add(tail, head, 1);
      add(head, tail, 1);
    }
  });

/** Kruskal's maximum spanning tree. The edge that first connects the two ends is the answer. */
export function* kruskal(meter: Meter, problem: Problem): Steps<KruskalStep> {
  const { network, from, to } = problem;
  const deadEnds = deadEndsOf(problem);
  const { cells, widths } = meter.sortedArcs((tail, head) =>
    deadEnds.has(head) ? head === to : tail < head
  );
  const kept: number[] = [];
  yield { kind: 'sort', edges: cells.length, kept, low: 0, high: widths[0] ?? 0 };

  const leaders = Int32Array.from(network.labels, (_, vertex) => vertex);
  function groupOf(vertex: number): number {
    while (leaders[vertex] !== vertex) vertex = leaders[vertex] = leaders[leaders[vertex]];
    return vertex;
  }

  let capacity = 0;
  for (let place = 0; place < cells.length && kept.length < network.size - 1; place++) {
    const [edge, width] = [arcAt(network, cells[place]), meter.read(widths, place)];
    const [one, other] = edge.map(groupOf);
    if (one !== other) kept.push(cells[place]);
    leaders[one] = other;
    const connects = !capacity && groupOf(from) === groupOf(to);
    if (connects) capacity = width;
    const kind = one === other ? 'drop' : 'keep';
    yield { kind, edge, kept, connects, low: capacity, high: capacity || width };
  }
  return { capacity, route: reach(forestOf(network, kept), from, to, 1).route };
}
