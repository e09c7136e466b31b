import {
  arcsOf,
  capacityOf,
  isSymmetric,
  someCapacities,
  verticesOf,
  type Network
} from '$lib/network/network';
import type { Point } from '$lib/network/placement';
import { brief, shortName } from '$lib/network/wording';
import { cellOf, reverseOf } from '$lib/replay/picture';
import { scaleLinear } from 'd3-scale';

export const WIDTH = 340;
export const HEIGHT = 290;
export const RADIUS = 15;

/** A vertex or a label: its centre and half its size. */
export interface Box {
  at: Point;
  half: Point;
  text: string;
}

export interface Label extends Box {
  cell: number;
}

export interface Curve {
  cell: number;
  /** From rim to rim, and up to the arrowhead. */
  line: string;
  shaft: string;
  /** The arrowhead's outline. */
  head: string;
  width: number;
  /** Where its label could go, the clearest of other arcs first. */
  spots: Label[];
}

export interface GraphLayout {
  vertices: Box[];
  /** Widest first. */
  curves: Curve[];
}

export const textWidth = (text: string): number =>
  [...text].reduce(
    (sum, letter) => sum + (/[ -~]/.test(letter) && !/[MWmw]/.test(letter) ? 6.9 : 10),
    0
  );

const nameLength = (size: number): number => (size <= 8 ? 8 : 5);

export function vertexBoxes(
  { size, labels }: Network,
  positions: readonly (Point | undefined)[]
): Box[] {
  const names = labels.map((label) => shortName(label, nameLength(size)));
  const halves = names.map((name) => Math.max(RADIUS, textWidth(name) / 2 + 7));
  const across = WIDTH / 2 - Math.max(...halves) - 8;
  return verticesOf(size).map((vertex) => {
    const angle = Math.PI * (1 + (2 * vertex) / size);
    const at = positions[vertex] ?? [
      WIDTH / 2 + across * Math.cos(angle),
      HEIGHT / 2 - 2 + (HEIGHT / 2 - 26) * Math.sin(angle)
    ];
    return { at, half: [halves[vertex], RADIUS], text: names[vertex] };
  });
}

/** Whether a point is within `margin` of a pill-shaped vertex. */
function touches({ at, half }: Box, [x, y]: Point, margin: number): boolean {
  const across = Math.max(0, Math.abs(x - at[0]) - (half[0] - RADIUS));
  return Math.hypot(across, y - at[1]) < RADIUS + margin;
}

/** Points along a bent line from one vertex's rim to the other's. */
function sample(tail: Box, head: Box, bend: number): Point[] {
  const [[x0, y0], [x1, y1]] = [tail.at, head.at];
  const length = Math.hypot(x1 - x0, y1 - y0) || 1;
  const points = verticesOf(121).map((i): Point => {
    const t = i / 120;
    const aside = (4 * t * (1 - t) * bend) / length;
    return [x0 + (x1 - x0) * t + (y1 - y0) * aside, y0 + (y1 - y0) * t - (x1 - x0) * aside];
  });
  const clear = points.filter((point) => !touches(tail, point, 1) && !touches(head, point, 3));
  return clear.length > 1 ? clear : points;
}

const distance = (a: Point, b: Point): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
const text = (point: Point): string => point.map((value) => value.toFixed(1)).join(',');

function pathThrough(points: Point[]): string {
  const [start, middle, end] = [points[0], points[points.length >> 1], points[points.length - 1]];
  const control = middle.map((value, axis) => 2 * value - (start[axis] + end[axis]) / 2) as Point;
  return `M${text(start)}Q${text(control)} ${text(end)}`;
}

function arrow(points: Point[], width: number): Pick<Curve, 'line' | 'shaft' | 'head'> {
  const tip = points[points.length - 1];
  const shaft = points.filter((point, i) => !i || distance(point, tip) > 6 + width * 1.3);
  const base = shaft[shaft.length - 1];
  const spread = (2.6 + width * 0.7) / (distance(base, tip) || 1);
  const [dx, dy] = [(tip[1] - base[1]) * spread, (base[0] - tip[0]) * spread];
  const corners: Point[] = [tip, [base[0] + dx, base[1] + dy], [base[0] - dx, base[1] - dy]];
  return {
    line: pathThrough(points),
    shaft: pathThrough(shaft),
    head: `M${corners.map(text).join(' ')}Z`
  };
}

const SPOTS = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18];

export function layOutGraph(
  network: Network,
  positions: readonly (Point | undefined)[] = []
): GraphLayout {
  const vertices = vertexBoxes(network, positions);
  const arcs = arcsOf(network).sort(
    (a, b) => capacityOf(network, ...b) - capacityOf(network, ...a)
  );
  const widthOf = scaleLinear([0, Math.max(0, ...someCapacities(network))], [0.8, 3.6]);
  const twoWay = isSymmetric(network);
  const lines = arcs.map(([tail, head]) =>
    sample(vertices[tail], vertices[head], !twoWay && capacityOf(network, head, tail) ? 11 : 0)
  );
  // Only the widest arcs are ever shown in a crowd, so only they are kept clear of.
  const obstacles = lines.slice(0, 16).map((line) => line.filter((_, i) => i % 4 === 0));
  const clearance = (spot: Point, own: number): number => {
    let least = 13;
    obstacles.forEach((line, i) => {
      if (i === own || (twoWay && arcs[i][0] === arcs[own][1] && arcs[i][1] === arcs[own][0]))
        return;
      for (const point of line) least = Math.min(least, distance(point, spot));
    });
    return least;
  };
  const curves = arcs.map((arc, i) => {
    const [cell, capacity] = [cellOf(network, arc), capacityOf(network, ...arc)];
    // Widths come in steps too fine to see, so that many arcs can share a stroke.
    const width = Math.round(widthOf(capacity) * 5) / 5;
    const text = brief(capacity);
    const half: Point = [textWidth(text) / 2 + 3, 8];
    const spots = SPOTS.map((t) => lines[i][Math.floor(t * lines[i].length)])
      .map((spot) => ({ spot, room: clearance(spot, i) }))
      .sort((a, b) => b.room - a.room)
      .map(({ spot }) => ({ cell, at: spot, half, text }));
    return { cell, width, spots, ...arrow(lines[i], width) };
  });
  return { vertices, curves };
}

export const overlap = (a: Box, b: Box): boolean =>
  Math.abs(a.at[0] - b.at[0]) < a.half[0] + b.half[0] + 1 &&
  Math.abs(a.at[1] - b.at[1]) < a.half[1] + b.half[1] + 1;

/** The word “start” or “target”, on the outer side of its vertex unless another vertex is there. */
export function captionOf(vertices: Box[], vertex: number, text: string): Box {
  const [x, y] = vertices[vertex].at;
  const outward = y < HEIGHT / 2 - 10 ? -1 : 1;
  const places = [outward, -outward].map((side): Box => ({
    at: [x, y + side * (RADIUS + 11)],
    half: [textWidth(text) / 2, 7],
    text
  }));
  return places.find((box) => !vertices.some((other) => overlap(box, other))) ?? places[0];
}

/**
 * Labels the given arcs in order, so those that come first keep their place as others join. An arc
 * with no free spot goes unlabelled; the two directions of a two-way road share one label.
 */
export function placeLabels(network: Network, obstacles: Box[], curves: Curve[]): Label[] {
  const twoWay = isSymmetric(network);
  const labels = new Map<number, Label>();
  const taken = [...obstacles];
  for (const { cell, spots } of curves) {
    if (twoWay && labels.has(reverseOf(network, cell))) continue;
    const label = spots.find((box) => !taken.some((other) => overlap(box, other)));
    if (!label) continue;
    labels.set(cell, label);
    taken.push(label);
  }
  return [...labels.values()];
}
