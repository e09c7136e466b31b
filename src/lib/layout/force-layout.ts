import {
  capacityOf,
  countArcs,
  rowOf,
  verticesOf,
  type Arc,
  type Network
} from '$lib/network/network';
import type { Point } from '$lib/network/placement';
import { seeded } from '$lib/network/random';
import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';

export interface ForceLayout {
  /** Within the unit square. */
  points: Point[];
  /** The arcs worth drawing as a background. */
  skeleton: Arc[];
  /** Whether those are only the widest of each vertex. */
  thinned: boolean;
}

const MOST_ARCS = 12_000;
const LINK = 30;

/** Each pair of joined vertices once; in a dense network, only each vertex's widest arcs. */
function skeletonOf(network: Network, thinned: boolean): Arc[] {
  const pairs = new Map<number, Arc>();
  const keep = (i: number, j: number): unknown =>
    capacityOf(network, i, j) && pairs.set(Math.min(i, j) * network.size + Math.max(i, j), [i, j]);
  for (const vertex of verticesOf(network.size)) {
    const row = rowOf(network, vertex);
    let [out, into] = [vertex, vertex];
    // Starting just past the vertex spreads ties round a ring, not onto vertex 0.
    for (let step = 1; step < network.size; step++) {
      const other = (vertex + step) % network.size;
      if (!thinned) keep(vertex, other);
      if (row[other] > row[out]) out = other;
      if (capacityOf(network, other, vertex) > capacityOf(network, into, vertex)) into = other;
    }
    keep(vertex, out);
    keep(into, vertex);
  }
  return [...pairs.values()];
}

/** Distances from far-apart vertices give a start that forces alone would not untangle. */
function roughPlaces(size: number, skeleton: Arc[]): Point[] {
  const neighbours = verticesOf(size).map((): number[] => []);
  for (const [i, j] of skeleton) {
    neighbours[i].push(j);
    neighbours[j].push(i);
  }
  const hopsFrom = (start: number): number[] => {
    const hops = new Array<number>(size).fill(0);
    const seen = new Set([start]);
    for (const vertex of seen) {
      for (const next of neighbours[vertex]) {
        if (!seen.has(next)) hops[next] = hops[vertex] + 1;
        seen.add(next);
      }
    }
    return hops;
  };
  const fromFarthest = (scores: number[]): number[] =>
    hopsFrom(scores.indexOf(Math.max(...scores)));
  const west = fromFarthest(fromFarthest(neighbours.map((list) => list.length)));
  const east = fromFarthest(west);
  const north = fromFarthest(west.map((hops, v) => Math.min(hops, east[v])));
  const south = fromFarthest(north);
  return verticesOf(size).map((v) => [west[v] - east[v], north[v] - south[v]]);
}

export function forceLayout(network: Network, progress: (share: number) => void): ForceLayout {
  const thinned = countArcs(network) > Math.min(MOST_ARCS, network.size * 10);
  const skeleton = skeletonOf(network, thinned);
  const random = seeded(1);
  const nodes = roughPlaces(network.size, skeleton).map(([x, y]) => ({
    x: ((x + random()) * LINK) / 2,
    y: ((y + random()) * LINK) / 2
  }));
  const ticks = network.size > 1200 ? 70 : 160;
  const simulation = forceSimulation(nodes)
    .randomSource(random)
    .alphaDecay(1 - 0.01 ** (1 / ticks))
    .force(
      'link',
      forceLink(skeleton.map(([source, target]) => ({ source, target }))).distance(LINK)
    )
    .force('charge', forceManyBody().strength(-45).theta(1.2))
    .force('x', forceX().strength(0.03))
    .force('y', forceY().strength(0.03))
    .stop();
  for (let done = 0; done < ticks; done += 10) {
    simulation.tick(10);
    progress(done / ticks);
  }
  const [xs, ys] = [nodes.map(({ x }) => x), nodes.map(({ y }) => y)].map((values) => {
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return values.map((value) => (value - least) / (most - least || 1));
  });
  return { points: xs.map((x, v) => [x, ys[v]]), skeleton, thinned };
}
