import { once } from '$lib/network/memo';
import type { Arc } from '$lib/network/network';
import type { Point } from '$lib/network/placement';
import Delaunator from 'delaunator';
import { trimmed } from './curve';
import { distance, distanceToPath, distanceToSegment, pointText, sideOf } from './geometry';
import type { Scene } from './scene';

/** The ground inside a fence, as paths that are drawn with a thick round pen. */
export interface Fence {
  /** `width` is the pen's. A closed path is filled too. */
  parts: { path: string; width: number; filled: boolean }[];
  /** Outside vertices that the ground passes under, round each of which it is cut away. */
  holes: Point[];
  /** The inside vertices that stand farthest out, and how far the fence stands from them. */
  hull: Point[];
  berth: number;
  covers: (point: Point) => boolean;
}

function hullOf(points: Point[]): Point[] {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  const half = (run: Point[]): Point[] => {
    const chain: Point[] = [];
    for (const point of run) {
      while (chain.length > 1 && sideOf(chain.at(-2)!, chain.at(-1)!, point) <= 0) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return points.length < 2 ? points : [...half(sorted), ...half(sorted.toReversed())];
}

/** The same number of corners whatever the hull, so that a browser can swell one into the next. */
function evenCorners(hull: Point[]): Point[] {
  const corners = Array.from({ length: 36 }, (_, turn) => {
    const reach = ([x, y]: Point): number =>
      x * Math.cos((turn * Math.PI) / 18) + y * Math.sin((turn * Math.PI) / 18);
    return hull.reduce((best, corner) => (reach(corner) > reach(best) ? corner : best));
  });
  return hull.every((corner) => corners.includes(corner)) ? corners : hull;
}

const polygon = (corners: Point[]): string => `M${corners.map(pointText).join('L')}Z`;

/** The small triangles between neighbouring vertices that no other vertex comes near. */
const courtsOf = once(({ spots, spacing }: Scene): number[][] => {
  const { triangles } = Delaunator.from(spots);
  const longest = (spots.length > 60 ? 2.8 : 1.45) * spacing;
  const courts: number[][] = [];
  for (let at = 0; at < triangles.length; at += 3) {
    const corners = [...triangles.subarray(at, at + 3)];
    if (
      corners.every((corner, i) => distance(spots[corner], spots[corners[(i + 1) % 3]]) < longest)
    )
      courts.push(corners);
  }
  return courts;
});

/** Past this many vertices, each is a dot that shows its own side, and no care is taken to miss them. */
const MOST_AVOIDED = 300;

/**
 * One outline round the inside vertices; or, where that would take in an outside one, blobs joined
 * along `spine`, the arcs by which they were reached.
 */
export function fenceOf(scene: Scene, inside: ReadonlySet<number>, spine: readonly Arc[]): Fence {
  const { spots, radius } = scene;
  const outside = spots.filter((_, vertex) => !inside.has(vertex));
  const posts = [...inside].map((vertex) => spots[vertex]);
  const hull = hullOf(posts);
  const loop = [...hull, hull[0]];
  const roomAt = (spot: Point): number =>
    hull.length > 2 && hull.every((corner, i) => sideOf(corner, loop[i + 1], spot) >= 0)
      ? 0
      : distanceToPath(spot, loop);
  const room = outside.reduce((least, spot) => least && Math.min(least, roomAt(spot)), Infinity);
  const berth = Math.min(scene.berth, room - radius - 4);
  if (berth >= Math.max(radius + 3, scene.berth / 2)) {
    return {
      parts: [{ path: polygon(evenCorners(hull)), width: 2 * berth, filled: true }],
      holes: [],
      hull,
      berth,
      covers: (point) => roomAt(point) < berth
    };
  }

  const blob = Math.max(radius + 3, 0.75 * scene.berth);
  const near = spots.length > MOST_AVOIDED ? [] : outside;
  const isClear = (corners: number[]): boolean =>
    near.every((spot) =>
      corners.every(
        (corner, i) =>
          distanceToSegment(spot, spots[corner], spots[corners[(i + 1) % 3]]) > blob + radius
      )
    );
  const courts = courtsOf(scene).filter(
    (corners) => corners.every((corner) => inside.has(corner)) && isClear(corners)
  );
  const curves = spine.map((arc) => scene.curveOf(arc));
  const neck = 0.7 * blob;
  const dots = posts.map((post) => `M${pointText(post)}h0`).join('');
  return {
    parts: [
      {
        path:
          dots + courts.map((corners) => polygon(corners.map((corner) => spots[corner]))).join(''),
        width: 2 * blob,
        filled: true
      },
      { path: curves.map((curve) => trimmed(curve, 0, 0)).join(''), width: 2 * neck, filled: false }
    ],
    holes: near.filter(
      (spot) =>
        curves.some(({ path }) => distanceToPath(spot, path) < neck + radius + 2) ||
        posts.some((post) => distance(spot, post) < blob + radius + 2)
    ),
    hull,
    berth: blob,
    covers: (point) => posts.some((post) => distance(point, post) < blob)
  };
}
