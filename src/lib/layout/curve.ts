import type { Point } from '$lib/network/placement';
import { between, distance, pointText } from './geometry';

/** A quadratic Bézier curve from one vertex's centre to another's. */
export class Curve {
  readonly start: Point;
  readonly control: Point;
  readonly end: Point;
  /** How far its middle stands to the right of the straight line. */
  readonly bow: number;
  readonly length: number;
  #path?: Point[];

  constructor(start: Point, end: Point, bow = 0) {
    const chord = distance(start, end) || 1;
    const middle = between(start, end, 0.5);
    const aside = (2 * bow) / chord;
    this.start = start;
    this.end = end;
    this.bow = bow;
    this.control = [
      middle[0] - (end[1] - start[1]) * aside,
      middle[1] + (end[0] - start[0]) * aside
    ];
    this.length = Math.sqrt(chord ** 2 + (2.3 * bow) ** 2);
  }

  /** Points along it, for measuring distances. */
  get path(): Point[] {
    return (this.#path ??= this.bow
      ? [0, 1, 2, 3, 4, 5, 6].map((sixth) => pointOn(this, sixth / 6))
      : [this.start, this.end]);
  }
}

export const reversed = ({ start, end, bow }: Curve): Curve => new Curve(end, start, -bow);

function blend({ start, control, end }: Curve, s: number, t: number): Point {
  const first = (1 - s) * (1 - t);
  const last = s * t;
  const middle = 1 - first - last;
  return [
    first * start[0] + middle * control[0] + last * end[0],
    first * start[1] + middle * control[1] + last * end[1]
  ];
}

export const pointOn = (curve: Curve, share: number): Point => blend(curve, share, share);

/** The path of a curve, less so many pixels at each end. */
export function trimmed(curve: Curve, before: number, after: number): string {
  const from = Math.min(before / curve.length, 0.5);
  const to = Math.max(1 - after / curve.length, from);
  const control = curve.bow ? `Q${pointText(blend(curve, from, to))} ` : 'L';
  return `M${pointText(pointOn(curve, from))}${control}${pointText(pointOn(curve, to))}`;
}

/** An arrowhead of the given size, whose tip stops `gap` pixels short of the curve's end. */
export function arrowhead(curve: Curve, gap: number, size: number, breadth = size): string {
  const [tip, base] = [gap, gap + size].map((back) => pointOn(curve, 1 - back / curve.length));
  const spread = breadth / size / 2;
  const [dx, dy] = [(tip[1] - base[1]) * spread, (base[0] - tip[0]) * spread];
  const corners: Point[] = [tip, [base[0] + dx, base[1] + dy], [base[0] - dx, base[1] - dy]];
  return `M${corners.map(pointText).join(' ')}Z`;
}
