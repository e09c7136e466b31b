import { arcsOf, type Network } from '$lib/network/network';
import {
  rounded,
  SHEET,
  type FullPlacement,
  type Placement,
  type Point
} from '$lib/network/placement';
import { centreOf, clamp, distance, distanceToSegment, segmentsCross } from './geometry';
import { neighboursOf, pairsOf } from './pairs';
import { isHuge } from './sizing';

/** Crowding is measured against at most this many vertices or lines, which keeps a large network quick. */
const MOST_CONSULTED = 150;

/** Gives each vertex that has no place a clear one near its neighbours. No other vertex moves. */
export function placeAmongNeighbours(network: Network, given: Placement): FullPlacement {
  const { size } = network;
  if (given.points.length === size && !given.points.includes(undefined))
    return given as FullPlacement;
  const points = Array.from({ length: size }, (_, vertex) => given.points[vertex]);
  const placed = points.filter((point) => point !== undefined);
  if (placed.length === size) return { ...given, points: placed };
  const pairs = isHuge(network)
    ? arcsOf(network).filter((arc) => arc.some((end) => !points[end]))
    : pairsOf(network).pairs;
  const neighbours = neighboursOf(size, pairs);
  const turns = isHuge(network) ? 3 : 60;
  const spacing = SHEET / Math.sqrt(size);

  function place(vertex: number): void {
    const near = neighbours[vertex].flatMap((next) => (points[next] ? [points[next]] : []));
    const anchor: Point = near.length ? centreOf(near) : [SHEET / 2, SHEET / 2];
    const others = placed.length > MOST_CONSULTED ? [...near, ...placed.slice(-20)] : placed;
    const lines =
      isHuge(network) || pairs.length > MOST_CONSULTED
        ? []
        : pairs.flatMap(([i, j]) => (points[i] && points[j] ? [[points[i], points[j]]] : []));
    let best = { at: anchor, score: -Infinity };
    // A sunflower spiral tries places ever farther out.
    for (let turn = 0; turn < turns; turn++) {
      const radius = Math.sqrt(turn / 60) * (near.length ? 1.2 * spacing : 0.7 * SHEET);
      const angle = (turn + vertex) * 2.4;
      const at = [Math.cos(angle), Math.sin(angle)].map((share, axis) =>
        clamp(
          anchor[axis] + radius * share,
          Math.min(0, anchor[axis]),
          Math.max(SHEET, anchor[axis])
        )
      ) as Point;
      const room = others.reduce((least, other) => Math.min(least, distance(at, other)), Infinity);
      // It keeps off the lines that are drawn, and its own lines off the other vertices.
      const clearance = Math.min(
        0.3 * spacing,
        ...lines.map(([a, b]) => distanceToSegment(at, a, b)),
        ...(lines.length ? near : []).flatMap((end) =>
          others.filter((other) => other !== end).map((other) => distanceToSegment(other, at, end))
        )
      );
      const crossings = near.flatMap((end) =>
        lines.filter(([a, b]) => segmentsCross(at, end, a, b))
      ).length;
      const score =
        (near.length ? Math.min(room, 0.6 * spacing) - 0.2 * radius : room) +
        clearance -
        0.15 * spacing * Math.min(crossings, 2);
      if (room && score > best.score) best = { at, score };
    }
    placed.push((points[vertex] = rounded(best.at)));
  }

  // Outwards from the placed vertices, and then from one vertex of each part that has none.
  const queue = [...points.keys()].filter((vertex) => points[vertex]);
  for (let unplaced = 0; unplaced < size; unplaced++) {
    for (let at = 0; at < queue.length; at++) {
      for (const next of neighbours[queue[at]]) {
        if (points[next]) continue;
        place(next);
        queue.push(next);
      }
    }
    queue.length = 0;
    if (points[unplaced]) continue;
    place(unplaced);
    queue.push(unplaced);
    unplaced--;
  }
  return { ...given, points: points as Point[] };
}
