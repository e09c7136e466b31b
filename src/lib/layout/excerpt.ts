import { networkOf } from '$lib/network/build';
import { forEachInRow, type Network } from '$lib/network/network';
import { NOWHERE, type FullPlacement, type Point } from '$lib/network/placement';

/** The places of some of a network's vertices. */
export interface Excerpt {
  vertices: number[];
  points: readonly Point[];
}

/** The arcs among some vertices, which are numbered in the given order. */
export function partOf(network: Network, vertices: readonly number[]): Network {
  const places = new Map(vertices.map((vertex, place) => [vertex, place]));
  return networkOf(
    vertices.map((vertex) => network.labels[vertex]),
    (add) =>
      vertices.forEach((vertex, place) =>
        forEachInRow(network, vertex, (_, head, capacity) => {
          if (places.has(head)) add(place, places.get(head)!, capacity);
        })
      )
  );
}

export function placementOf({ size }: Network, { vertices, points }: Excerpt): FullPlacement {
  const all = new Array<Point>(size).fill(NOWHERE);
  // The top of the sheet is left to the words that say what this is.
  points.forEach(([x, y], place) => (all[vertices[place]] = [30 + 0.94 * x, 140 + 0.78 * y]));
  return { points: all, excerpt: vertices.length };
}
