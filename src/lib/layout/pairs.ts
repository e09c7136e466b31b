import { listedArcs, widestArcs } from '$lib/network/arc-list';
import { once } from '$lib/network/memo';
import { capacityOf, verticesOf, type Arc, type Network } from '$lib/network/network';
import type { Point } from '$lib/network/placement';
import { segmentsCross } from './geometry';

/** The pairs of vertices that a drawing joins, each once and widest first. */
export interface Pairs {
  pairs: Arc[];
  /** Whether there were too many to draw, so that only each vertex's widest are here. */
  thinned: boolean;
}

const MOST_PER_VERTEX = 15;

/** The wider of a pair's two arcs. */
export const widthOf = (network: Network, [i, j]: Arc): number =>
  Math.max(capacityOf(network, i, j), capacityOf(network, j, i));

function pairsAmong({ size }: Network, arcs: Arc[]): Arc[] {
  const keys = new Set(arcs.map(([i, j]) => Math.min(i, j) * size + Math.max(i, j)));
  return [...keys].map((key) => [Math.floor(key / size), key % size]);
}

export const pairsOf = once((network: Network): Pairs => {
  const arcs = listedArcs(network);
  const pairs = arcs && pairsAmong(network, arcs);
  return pairs && pairs.length <= MOST_PER_VERTEX * network.size
    ? { pairs, thinned: false }
    : { pairs: pairsAmong(network, widestArcs(network)), thinned: true };
});

/** Past this many pairs to a vertex, no step draws more than a few of them. */
const DENSE = 6;

/** The pairs that a layout untangles: all of them, or in a dense network the wide ones. */
export function skeletonOf(network: Network): Arc[] {
  const { pairs } = pairsOf(network);
  return pairs.length <= DENSE * network.size
    ? pairs
    : pairsAmong(network, [...pairs.slice(0, 1.5 * network.size), ...widestArcs(network)]);
}

export function neighboursOf(size: number, pairs: readonly Arc[]): number[][] {
  const neighbours = verticesOf(size).map((): number[] => []);
  for (const [i, j] of pairs) {
    neighbours[i].push(j);
    neighbours[j].push(i);
  }
  return neighbours;
}

export function countCrossings(points: readonly Point[], pairs: readonly Arc[]): number {
  let count = 0;
  pairs.forEach(([i, j], index) => {
    for (let other = 0; other < index; other++) {
      if (segmentsCross(points[i], points[j], points[pairs[other][0]], points[pairs[other][1]]))
        count++;
    }
  });
  return count;
}
