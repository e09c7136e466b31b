import type { Arc, Network } from '$lib/network/network';
import type { Point } from '$lib/network/placement';
import { seeded } from '$lib/network/random';
import { clamp, distance, distanceToSegment, segmentsCross } from './geometry';
import { neighboursOf } from './pairs';

/** The size in pixels that a drawing is planned for. */
export const STAGE: Point = [620, 370];

/** Distances that are measured for one drawing; it keeps the time to a fraction of a second. */
const EFFORT = 6e6;
const LARGEST = 120;

/**
 * Eases vertices away from each other and from the lines that pass them, so that names and numbers
 * fit. No move adds a crossing. `strain` is how cramped the drawing still is.
 */
export function makeRoom(
  network: Network,
  pairs: Arc[],
  start: Point[]
): { points: Point[]; strain: number } {
  const { size, labels } = network;
  if (size > LARGEST) return { points: start, strain: 0 };
  const neighbours = neighboursOf(size, pairs);
  const points = [...start];
  const spacing = Math.sqrt((STAGE[0] * STAGE[1]) / size);
  const [gap, clearance] = [Math.min(0.95 * spacing, 200), Math.min(0.45 * spacing, 80)];
  // Names run across the page, so they want more room that way.
  const across = labels.some((label) => label.length > 6) ? 0.72 : 1;
  const lack = (room: number, wanted: number): number =>
    room < wanted ? (1 - room / wanted) ** 2 : 0;

  function crossingsAt(vertex: number, at: Point): number {
    let count = 0;
    for (const next of neighbours[vertex]) {
      for (const [i, j] of pairs) {
        if (i !== vertex && j !== vertex && segmentsCross(at, points[next], points[i], points[j]))
          count++;
      }
    }
    return count;
  }

  function strainAt(vertex: number, at: Point): number {
    let strain = 0.06 * (distance(at, start[vertex]) / spacing) ** 2;
    points.forEach((point, other) => {
      if (other === vertex) return;
      strain += 4 * lack(distance([point[0] * across, point[1]], [at[0] * across, at[1]]), gap);
      for (const next of neighbours[vertex]) {
        if (next !== other)
          strain += 2 * lack(distanceToSegment(point, at, points[next]), clearance);
      }
    });
    for (const [i, j] of pairs) {
      if (i !== vertex && j !== vertex)
        strain += 2 * lack(distanceToSegment(at, points[i], points[j]), clearance);
    }
    for (const next of neighbours[vertex])
      strain += 0.12 * Math.max(0, distance(at, points[next]) / spacing - 1) ** 2;
    return strain;
  }

  const random = seeded(1);
  const costOfMove = (1 + (2 * pairs.length) / size) * (size + pairs.length);
  const moves = Math.min(200 * size, EFFORT / costOfMove);
  for (let move = 0; move < moves; move++) {
    const vertex = move % size;
    const reach = spacing * (0.04 + (1 - move / moves) ** 2);
    const now = points[vertex];
    const next = now.map((value, axis) =>
      clamp(value + (2 * random() - 1) * reach, 0, STAGE[axis])
    ) as Point;
    const gained = crossingsAt(vertex, now) - crossingsAt(vertex, next);
    if (gained >= 0 && strainAt(vertex, next) < strainAt(vertex, now) + 0.5 * gained)
      points[vertex] = next;
  }
  return { points, strain: points.reduce((sum, at, vertex) => sum + strainAt(vertex, at), 0) };
}
