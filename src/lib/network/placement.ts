export type Point = [x: number, y: number];

/** Places are given on a square sheet of this side, with y running down. */
export const SHEET = 1000;

/** Where the vertices stand. A dragged one may lie off the sheet. */
export interface Placement {
  /** A vertex with no place of its own is put among its neighbours. */
  readonly points: readonly (Point | undefined)[];
  /** The sheet's width over its height, for a map. Any other drawing is stretched to fit. */
  readonly aspect?: number;
}

/** A placement in which every vertex has its place. */
export interface FullPlacement extends Placement {
  readonly points: readonly Point[];
  /** In the drawing of a part of a network: how many vertices it has. The rest stand `NOWHERE`. */
  readonly excerpt?: number;
}

export const NOWHERE: Point = [NaN, NaN];

/** Whether stored data has the shape of the places of so many vertices. */
export const isPlacement = ({ points, aspect = 1 }: Placement, size: number): boolean =>
  Array.isArray(points) &&
  points.length === size &&
  points.every(
    (point) =>
      !point || (Array.isArray(point) && point.length === 2 && point.every(Number.isFinite))
  ) &&
  aspect >= 0.01 &&
  aspect <= 100;

export const isSamePlacement = (a: Placement, b?: Placement): boolean =>
  a.aspect === b?.aspect &&
  a.points.length === b?.points.length &&
  a.points.every((point, i) => point?.[0] === b.points[i]?.[0] && point?.[1] === b.points[i]?.[1]);

export const withoutPlace = (
  placement: Placement | undefined,
  vertex: number
): Placement | undefined =>
  placement && { ...placement, points: placement.points.toSpliced(vertex, 1) };

/** The top left and the bottom right corner of the box round some points. */
export function boundsOf(points: readonly (Point | undefined)[]): [Point, Point] {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  points.forEach((point) => {
    if (!point || Number.isNaN(point[0])) return;
    left = Math.min(left, point[0]);
    right = Math.max(right, point[0]);
    top = Math.min(top, point[1]);
    bottom = Math.max(bottom, point[1]);
  });
  return [
    [left, top],
    [right, bottom]
  ];
}

const roundedTo = ([x, y]: Point, parts: number): Point => [
  Math.round(x * parts) / parts || 0,
  Math.round(y * parts) / parts || 0
];

/** A link holds places to a tenth, so nothing finer is kept. */
export const rounded = (point: Point): Point => roundedTo(point, 10);

/** No link has room for more places than this, and a city's short streets need them finer. */
const MOST_LINKED = 4000;

/** A map flatter than this gets blank paper beside it. */
const FLATTEST = 4;

/** Puts coordinates on the sheet, true to scale. Gives nothing unless two of them differ. */
export function mapOf(coordinates: readonly (Point | undefined)[]): Placement | undefined {
  const [[left, top], [right, bottom]] = boundsOf(coordinates);
  const longer = Math.max(right - left, bottom - top);
  if (!(longer > 0 && longer < Infinity)) return undefined;
  const [width, height] = [right - left, bottom - top].map((side) =>
    Math.max(side, longer / FLATTEST)
  );
  const onSheet = ([x, y]: Point): Point =>
    roundedTo(
      [
        SHEET * (0.5 + (x - (left + right) / 2) / width),
        SHEET * (0.5 + (y - (top + bottom) / 2) / height)
      ],
      coordinates.length > MOST_LINKED ? 1000 : 10
    );
  return {
    points: coordinates.map((point) => point && onSheet(point)),
    aspect: Number((width / height).toPrecision(4))
  };
}
