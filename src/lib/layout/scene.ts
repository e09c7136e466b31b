import { capacityOf, cellOf, type Arc, type Network } from '$lib/network/network';
import { boundsOf, SHEET, type FullPlacement, type Point } from '$lib/network/placement';
import { Curve, reversed } from './curve';
import { centreOf, clamp, distance, distanceToPath, sideOf } from './geometry';
import { pairsOf } from './pairs';
import { isHuge, MOST_MARKS, sizesFor, type Sizes, type Sizing } from './sizing';

/** A point of the fitted drawing is shown at (x + k·px, y + k·py). */
export interface Zoom {
  k: number;
  x: number;
  y: number;
}

export const UNZOOMED: Zoom = { k: 1, x: 0, y: 0 };

/** One stroke between two vertices: an arc, or two equal arcs that run opposite ways. */
export interface Line {
  arc: Arc;
  capacity: number;
  twoWay: boolean;
  curve: Curve;
}

/** The part of the sheet's plane that must be in view: all of the sheet, and whatever was dragged off it. */
export const extentOf = ({ points }: FullPlacement): [Point, Point] =>
  boundsOf([[0, 0], [SHEET, SHEET], ...boundsOf(points).filter(([x]) => Number.isFinite(x))]);

/** A network's drawing at one size and zoom, in pixels. It is the same at every step. */
export class Scene implements Sizes {
  readonly network: Network;
  readonly size: Point;
  readonly magnification: number;
  readonly spots: Point[];
  /** The vertices in view. */
  readonly visible: number[] = [];
  readonly spacing: number;
  readonly radius: number;
  readonly type: number;
  readonly weight: number;
  readonly berth: number;
  readonly namesInside: boolean;
  readonly signposted: boolean;
  /** Sheet units to a pixel, along each axis. */
  readonly grain: Point;
  /** The part of the sheet's plane that an unzoomed view shows, within its margins. */
  readonly extent: [Point, Point];
  /** Whether it is a street map, whose ground and fence are not made of shapes; and one seen from too high for any mark of a vertex. */
  readonly isCity: boolean = false;
  readonly isAerial: boolean = false;
  readonly #origin: Point;
  readonly #centre: Point;
  readonly #lines = new Map<number, Line>();
  #near?: Line[];

  constructor(
    network: Network,
    placement: FullPlacement,
    size: Point,
    zoom = UNZOOMED,
    extent = extentOf(placement),
    sizing = sizesFor
  ) {
    [this.network, this.size, this.magnification] = [network, size, zoom.k];
    const side = Math.min(...size);
    const aspect =
      placement.aspect ?? clamp(size[0] / size[1] || 1, 0.75, network.size > 12 ? 2.4 : 1.75);
    const area = Math.min(size[0], size[1] * aspect) * Math.min(size[1], size[0] / aspect);
    const measure = (k: number): ReturnType<Sizing> =>
      sizing(network, k * Math.sqrt(area / network.size), side);
    const sizes = measure(zoom.k);
    ({
      spacing: this.spacing,
      radius: this.radius,
      type: this.type,
      weight: this.weight,
      berth: this.berth,
      namesInside: this.namesInside,
      signposted: this.signposted
    } = sizes);

    const { margins, fills } = measure(1);
    const [least, most] = extent;
    const room = [0, 1].map(
      (axis) => Math.max(size[axis] - 2 * margins[axis], 20) / (most[axis] - least[axis])
    );
    const shape =
      placement.aspect ??
      (fills
        ? room[0] / room[1]
        : clamp(room[0] / room[1], 0.75, network.size > 12 || this.signposted ? 2.4 : 1.75));
    const scales = [Math.min(room[0], room[1] * shape), Math.min(room[1], room[0] / shape)];
    const middle = centreOf(extent);
    const along = (point: Point, axis: number): number =>
      (axis ? zoom.y : zoom.x) +
      zoom.k * (size[axis] / 2 + (point[axis] - middle[axis]) * scales[axis]);
    this.grain = [1 / scales[0] / zoom.k, 1 / scales[1] / zoom.k];
    [this.extent, this.#origin] = [extent, [along([0, 0], 0), along([0, 0], 1)]];
    const [left, top, across, down] = [...this.#origin, ...scales.map((scale) => zoom.k * scale)];
    this.spots = placement.points.map((point) => [left + across * point[0], top + down * point[1]]);
    if (network.size <= MOST_MARKS)
      separate(this.spots, 2 * this.radius + Math.min(1.4 * this.radius, this.spacing / 5));

    this.#centre = centreOf(isHuge(network) ? [[0, 0], size] : this.spots);
    this.spots.forEach((spot, vertex) => this.shows(spot) && this.visible.push(vertex));
  }

  /** The lines in or near the view, widest first. A scene that is only measured never routes them. */
  get lines(): Line[] {
    if (this.#near) return this.#near;
    const { network } = this;
    const lines = new Set<Line>();
    for (const pair of this.pairsNearby()) {
      if (capacityOf(network, pair[0], pair[1])) lines.add(this.lineOf(pair));
      if (capacityOf(network, pair[1], pair[0])) lines.add(this.lineOf([pair[1], pair[0]]));
    }
    return (this.#near = [...lines].sort((a, b) => b.capacity - a.capacity));
  }

  protected pairsNearby(): Arc[] {
    const { network, spots, size, magnification } = this;
    const isFar = ([i, j]: Arc, axis: number): boolean =>
      Math.max(spots[i][axis], spots[j][axis]) < -size[axis] / 2 ||
      Math.min(spots[i][axis], spots[j][axis]) > size[axis] * 1.5;
    return pairsOf(network).pairs.filter(
      (pair) => magnification === 1 || !(isFar(pair, 0) || isFar(pair, 1))
    );
  }

  /** A crowd of vertices is drawn as dots, and only those that a step singles out are marks. */
  get isCrowd(): boolean {
    return this.isAerial || this.visible.length > MOST_MARKS;
  }

  /** Whether there are too many arcs for all of them to be drawn. */
  get isThinned(): boolean {
    return pairsOf(this.network).thinned;
  }

  /** For a scene whose ground is not made of lines. */
  lineNear?(point: Point, reach: number): Line | undefined;

  /** Where on the sheet a pixel lies. */
  onSheet(pixel: Point): Point {
    return pixel.map((value, axis) => (value - this.#origin[axis]) * this.grain[axis]) as Point;
  }

  shows(point: Point): boolean {
    return point[0] >= 0 && point[1] >= 0 && point[0] <= this.size[0] && point[1] <= this.size[1];
  }

  /** The line that stands for an arc. A two-way one may be drawn from the arc's head. */
  lineOf([tail, head]: Arc): Line {
    const capacity = capacityOf(this.network, tail, head);
    const back = capacityOf(this.network, head, tail);
    const arc: Arc = capacity === back && head < tail ? [head, tail] : [tail, head];
    const cell = cellOf(this.network, arc);
    if (!this.#lines.has(cell))
      this.#lines.set(cell, {
        arc,
        capacity,
        twoWay: capacity === back,
        curve: this.#route(arc, capacity < back)
      });
    return this.#lines.get(cell)!;
  }

  /** An arc's curve, from its tail. */
  curveOf(arc: Arc): Curve {
    const line = this.lineOf(arc);
    return line.arc[0] === arc[0] ? line.curve : reversed(line.curve);
  }

  /** The wider arc of a pair runs straight and the other bows inwards, each round any vertex in its way. */
  #route([tail, head]: Arc, yields: boolean): Curve {
    const [start, end] = [this.spots[tail], this.spots[head]];
    const outwards = sideOf(start, end, this.#centre) > 0 ? -1 : 1;
    const bow = -outwards * Math.min(1.7 * this.type, distance(start, end) / 6);
    if (this.network.size > 60) return new Curve(start, end, yields ? bow : 0);
    const swerve = outwards * (this.radius + 10);
    const wider = yields ? this.lineOf([head, tail]).curve : undefined;
    const bows = yields
      ? [1, 1.7, 2.5].flatMap((times) => [times * bow, -times * bow])
      : [0, ...[1, 1.4, 2, 2.8].flatMap((times) => [times * swerve, -times * swerve])];
    let best = { curve: new Curve(start, end, bows[0]), faults: Infinity };
    for (const tried of bows) {
      const curve = new Curve(start, end, tried);
      const gaps = this.spots.map((spot, vertex) =>
        vertex === tail || vertex === head ? Infinity : distanceToPath(spot, curve.path)
      );
      const faults =
        gaps.reduce((sum, gap) => sum + Math.max(0, this.radius + 5 - gap), 0) +
        (wider && distance(wider.control, curve.control) < Math.abs(bow) ? 1000 : 0);
      if (faults < best.faults) best = { curve, faults };
      if (!faults) break;
    }
    return best.curve;
  }
}

/** Parts vertices that would touch, as towns on a map do. Zooming in gives them their true places back. */
function separate(spots: Point[], gap: number): void {
  for (let round = 0, moved = true; moved && round < 40; round++) {
    moved = false;
    spots.forEach((a, i) => {
      for (let j = 0; j < i; j++) {
        const b = spots[j];
        if (Math.abs(a[0] - b[0]) >= gap || Math.abs(a[1] - b[1]) >= gap) continue;
        const apart = distance(a, b);
        if (apart > gap - 0.5) continue;
        const way = apart
          ? [(a[0] - b[0]) / apart, (a[1] - b[1]) / apart]
          : [Math.cos(i * 2.4), Math.sin(i * 2.4)];
        for (const axis of [0, 1]) {
          a[axis] += (way[axis] * (gap - apart)) / 2;
          b[axis] -= (way[axis] * (gap - apart)) / 2;
        }
        moved = true;
      }
    });
  }
}

/** The zoom that shows some vertices with their surroundings. The second argument is the scene's own. */
export function zoomOn(
  { spots, size, network }: Scene,
  { k, x, y }: Zoom,
  vertices: readonly number[]
): Zoom {
  const [least, most] = boundsOf(
    vertices.map((vertex) => [(spots[vertex][0] - x) / k, (spots[vertex][1] - y) / k])
  );
  const fits = [0, 1].map((axis) => (0.7 * size[axis]) / (most[axis] - least[axis]));
  const scale = vertices.length ? Math.min(...fits, Math.sqrt(network.size) / 8) : 1;
  const [left, top] = [0, 1].map((axis) =>
    clamp((size[axis] - scale * (least[axis] + most[axis])) / 2, (1 - scale) * size[axis], 0)
  );
  return scale > 1.3 ? { k: scale, x: left, y: top } : UNZOOMED;
}
