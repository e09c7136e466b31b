import { once } from '$lib/network/memo';
import { arcAt, cellOf, type Arc } from '$lib/network/network';
import type { Point } from '$lib/network/placement';
import { leastIndex } from 'd3-array';
import { polygonContains, polygonHull } from 'd3-polygon';
import { Field } from './field';
import { between, clamp, distance, distanceToPath, pointText } from './geometry';
import type { Name } from './names';
import type { Scene } from './scene';
import { LEADING, textWidth } from './text';

export interface Fence {
  /** The ground inside is this path, filled and drawn with a round pen of width `pen`. */
  path: string;
  pen: number;
  /** The inside vertices that stand farthest out, and how far the fence stands from them. */
  hull: Point[];
  berth: number;
  covers: (point: Point) => boolean;
}

/** Clockwise on the screen, from the left. */
export const hullOf = (points: Point[]): Point[] => {
  const hull = polygonHull(points)?.reverse() ?? points;
  const first = leastIndex(hull, (a, b) => a[0] - b[0] || a[1] - b[1])!;
  return [...hull.slice(first), ...hull.slice(0, first)];
};

/** The same number of corners whatever the hull, so that a browser can swell one into the next. */
function evenCorners(hull: Point[]): Point[] {
  const corners = Array.from({ length: 36 }, (_, turn) => {
    const reach = ([x, y]: Point): number =>
      x * Math.cos((turn * Math.PI) / 18) + y * Math.sin((turn * Math.PI) / 18);
    return hull.reduce((best, corner) => (reach(corner) > reach(best) ? corner : best));
  });
  return hull.every((corner) => corners.includes(corner)) ? corners : hull;
}

/** How far a point is from a hull; 0 inside it. */
const gapTo = (hull: Point[], point: Point): number =>
  polygonContains(hull, point) ? 0 : distanceToPath(point, [...hull, hull[0]]);

/** The points that a fence must go round, `berth` away, to take in a name. */
const postsFor = ({ spots, size }: Scene, { at, half, vertex }: Name, berth: number): Point[] =>
  [-1, 1].flatMap((across) =>
    [-1, 1].map((down) => {
      const corner: Point = [at[0] + across * half[0], at[1] + down * (half[1] - 2)];
      const post = between(
        corner,
        spots[vertex],
        Math.min(1, (berth - 3) / distance(corner, spots[vertex]))
      );
      return post.map((along, axis) => clamp(along, berth + 2, size[axis] - berth - 2)) as Point;
    })
  );

/** One convex outline, unless that would take in an outside vertex. */
function outlineRound(
  scene: Scene,
  bare: Point[],
  outside: Point[],
  names: Name[]
): Fence | undefined {
  const roomRound = (hull: Point[]): number =>
    outside.reduce((least, spot) => least && Math.min(least, gapTo(hull, spot)), Infinity) -
    scene.radius -
    4;

  const berth = Math.min(scene.berth, roomRound(bare));
  if (berth < Math.max(scene.radius + 3, scene.berth / 2)) return undefined;
  const namePosts = names
    .flatMap((name) => postsFor(scene, name, berth))
    .filter((post) => gapTo(bare, post) > 0.5);
  const hull = hullOf([...bare, ...namePosts]);
  if (roomRound(hull) < berth) return undefined;
  return {
    path: `M${evenCorners(hull).map(pointText).join('L')}Z`,
    pen: 2 * berth,
    hull,
    berth,
    covers: (point) => gapTo(hull, point) < berth
  };
}

/** A disc for each inside vertex, and a neck along each arc. A step that only adds some stamps only those. */
const bodyOf = once((scene: Scene) => {
  const { network, spots, spacing, isCrowd } = scene;
  let body: { field: Field; stamped: Set<number> } | undefined;

  return (inside: ReadonlySet<number>, arcs: readonly Arc[], berth: number): Field => {
    const parts = new Set(inside);
    for (const arc of arcs) parts.add(network.size + cellOf(network, arc));
    if (!body || ![...body.stamped].every((part) => parts.has(part)))
      body = { field: new Field(scene.size, clamp(spacing, 24, 160)), stamped: new Set() };
    for (const part of parts) {
      if (body.stamped.has(part)) continue;
      if (part < network.size) body.field.add([spots[part], spots[part]], berth);
      else {
        const { path, length } = scene.curveOf(arcAt(network, part - network.size));
        // In a crowd, a long arc passes so many strangers that a neck along it would say nothing.
        if (!isCrowd || length < 5 * spacing) body.field.add(path, 0.8 * berth);
      }
    }
    body.stamped = parts;
    return body.field.copy();
  };
});

/**
 * The fence round some vertices and their `names`: one outline, or else blobs that are joined along
 * `innerArcs`, the arcs by which the vertices were reached.
 */
export function fenceOf(
  scene: Scene,
  inside: ReadonlySet<number>,
  innerArcs: readonly Arc[],
  names: readonly Name[] = []
): Fence {
  const { spots, radius, spacing } = scene;
  const outside = spots.filter((_, vertex) => !inside.has(vertex));
  const posts = [...inside].map((vertex) => spots[vertex]);
  const ownNames = names.filter(({ vertex, leader }) => inside.has(vertex) && !leader);
  const hull = hullOf(posts);
  const outline = outlineRound(scene, hull, outside, ownNames);
  if (outline) return outline;

  const { isCrowd } = scene;
  const berth = Math.max(radius + 4, 0.66 * scene.berth);
  const field = bodyOf(scene)(inside, innerArcs, berth);
  for (const { at, lines, size } of ownNames) {
    lines.forEach((line, row) => {
      const y = at[1] + (row - (lines.length - 1) / 2) * LEADING * size;
      const reach = Math.max(0, textWidth(line, size) / 2 - 0.55 * size);
      field.add(
        [
          [at[0] - reach, y],
          [at[0] + reach, y]
        ],
        0.64 * size + 2.5
      );
    });
  }
  field.fillBays(outside, 0.6 * spacing);
  for (const spot of outside) field.carve(spot, radius + (isCrowd ? 1.5 : 4.5));
  field.fillHollows(outside);
  return {
    path: field.outline(),
    pen: 0,
    hull,
    berth,
    covers: (point) => field.covers(point)
  };
}

const MOST_REMEMBERED = 32;

/** `fenceOf` with a short memory: most steps leave the fence where it was, and readers go to and fro. */
export function fencerFor(
  scene: Scene,
  names: readonly Name[]
): (inside: ReadonlySet<number>, innerArcs: readonly Arc[]) => Fence {
  const known = new Map<string, Fence>();
  return (inside, innerArcs) => {
    const key = [inside.size, ...inside, ...innerArcs.flat()].join();
    const fence = known.get(key) ?? fenceOf(scene, inside, innerArcs, names);
    known.delete(key);
    known.set(key, fence);
    if (known.size > MOST_REMEMBERED) known.delete(known.keys().next().value!);
    return fence;
  };
}
