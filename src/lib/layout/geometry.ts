import type { Point } from '$lib/network/placement';

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most));

export const distance = (a: Point, b: Point): number =>
  Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

export const between = (a: Point, b: Point, share: number): Point => [
  a[0] + (b[0] - a[0]) * share,
  a[1] + (b[1] - a[1]) * share
];

export function centreOf(points: readonly Point[]): Point {
  const mean = (axis: number): number =>
    points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return [mean(0), mean(1)];
}

/** Its sign tells on which side of the line from `a` to `b` a point lies. */
export const sideOf = (a: Point, b: Point, point: Point): number =>
  (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0]);

export const segmentsCross = (a: Point, b: Point, c: Point, d: Point): boolean =>
  sideOf(a, b, c) * sideOf(a, b, d) < 0 && sideOf(c, d, a) * sideOf(c, d, b) < 0;

export function distanceToSegment(point: Point, a: Point, b: Point): number {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const share = clamp(
    ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy || 1),
    0,
    1
  );
  return Math.sqrt((a[0] + dx * share - point[0]) ** 2 + (a[1] + dy * share - point[1]) ** 2);
}

export const distanceToPath = (point: Point, path: readonly Point[]): number =>
  path.reduce(
    (least, end, i) => (i ? Math.min(least, distanceToSegment(point, path[i - 1], end)) : least),
    Infinity
  );

/** A point as a path writes it. */
export const pointText = (point: Point): string =>
  `${Math.round(point[0] * 10) / 10},${Math.round(point[1] * 10) / 10}`;

/** A rectangle, by its centre and half its size. */
export interface Box {
  at: Point;
  half: Point;
}

/** How far a point is from the edge of a box; 0 inside it. */
export const distanceToBox = ([x, y]: Point, { at, half }: Box): number =>
  Math.hypot(
    Math.max(0, Math.abs(x - at[0]) - half[0]),
    Math.max(0, Math.abs(y - at[1]) - half[1])
  );

export const overlap = (a: Box, b: Box): boolean =>
  Math.abs(a.at[0] - b.at[0]) < a.half[0] + b.half[0] &&
  Math.abs(a.at[1] - b.at[1]) < a.half[1] + b.half[1];
