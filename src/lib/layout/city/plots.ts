import { once } from '$lib/network/memo';
import type { Point } from '$lib/network/placement';
import { hullOf, type Fence } from '../fence';
import { clamp } from '../geometry';
import type { CityScene } from './city-scene';
import { forEachInView } from './street-pixels';

/** The side of a plot, in the scene's pixels. */
export const PLOT = 2;

/**
 * The view cut into plots, each of which belongs to the nearer end of the nearest street. The fence goes
 * round the plots of the reached vertices, so it holds no other, and each way out crosses it.
 */
export class Plots {
  readonly columns: number;
  readonly rows: number;
  /** -1 for open country. */
  readonly owners: Int32Array;

  constructor(scene: CityScene) {
    const [columns, rows] = scene.size.map((side) => Math.ceil(side / PLOT) + 1);
    [this.columns, this.rows] = [columns, rows];
    const owners = (this.owners = new Int32Array(columns * rows).fill(-1));
    const claims = new Int16Array(owners.length).fill(-1);
    const claim = (x: number, y: number, vertex: number, rank: number): void => {
      const plot = Math.round(y / PLOT) * columns + Math.round(x / PLOT);
      if (rank <= claims[plot]) return;
      claims[plot] = rank;
      owners[plot] = vertex;
    };
    const { tails, heads, ranks } = scene.streets;
    forEachInView(scene, (street, x, y, dx, dy, from, to) => {
      if (scene.isAerial && !ranks[street]) return;
      const step = PLOT / Math.max(Math.abs(dx), Math.abs(dy), 1);
      for (let share = from; share <= to; share += step)
        claim(x + share * dx, y + share * dy, (share < 0.5 ? tails : heads)[street], ranks[street]);
    });
    // From high up, a zone would be a speck of its own among the roads.
    const zones = new Set(scene.isAerial ? scene.network.zones : []);
    for (const vertex of scene.visible)
      if (!zones.has(vertex))
        claim(scene.spots[vertex][0], scene.spots[vertex][1], vertex, scene.isAerial ? 0 : 256);
    this.#spread(clamp(1.6 * scene.spacing, 10, 34) / PLOT);
  }

  /** Hands each plot's owner on to its neighbours, in one sweep down and one back. */
  #spread(reach: number): void {
    const { columns, rows, owners } = this;
    const [aside, below] = [new Int8Array(owners.length), new Int8Array(owners.length)];
    const gaps = new Int16Array(owners.length);
    for (let plot = 0; plot < gaps.length; plot++) if (owners[plot] < 0) gaps[plot] = reach * reach;
    for (let way = 1; way >= -1; way -= 2) {
      for (let row = way > 0 ? 0 : rows - 1; row >= 0 && row < rows; row += way) {
        const hasRow = row - way >= 0 && row - way < rows;
        for (
          let column = way > 0 ? 0 : columns - 1;
          column >= 0 && column < columns;
          column += way
        ) {
          const plot = row * columns + column;
          // The neighbour before it in its row, and then the three in the row before.
          for (let turn = 0; turn < (hasRow ? 4 : 1) && gaps[plot]; turn++) {
            const dx = turn ? turn - 2 : -way;
            const dy = turn ? -way : 0;
            const other = plot + dy * columns + dx;
            if (column + dx < 0 || column + dx >= columns || owners[other] < 0) continue;
            const x = aside[other] + dx;
            const y = below[other] + dy;
            if (x * x + y * y >= gaps[plot]) continue;
            gaps[plot] = x * x + y * y;
            aside[plot] = x;
            below[plot] = y;
            owners[plot] = owners[other];
          }
        }
      }
    }
  }

  /** How much of the ground round each plot is inside the fence, from 0 to 16. */
  groundOf(isInside: Uint8Array): Uint8Array {
    const { columns, owners } = this;
    const count = owners.length;
    const [own, across] = [new Uint8Array(count), new Uint8Array(count)];
    for (let plot = 0; plot < count; plot++)
      own[plot] = owners[plot] < 0 ? 0 : isInside[owners[plot]];
    for (let first = 0; first < count; first += columns) {
      for (let plot = first, last = first + columns - 1; plot <= last; plot++)
        across[plot] =
          own[Math.max(plot - 1, first)] + 2 * own[plot] + own[Math.min(plot + 1, last)];
    }
    for (let plot = 0; plot < count; plot++) {
      const above = plot < columns ? plot : plot - columns;
      own[plot] =
        across[above] + 2 * across[plot] + across[plot + columns < count ? plot + columns : plot];
    }
    return own;
  }
}

export const plotsOf = once((scene: CityScene) => new Plots(scene));

/** The fence as the labels need it. It is painted with the streets, and so has no path. */
export function cityFenceOf(scene: CityScene, inside: ReadonlySet<number>): Fence | undefined {
  const { columns, owners } = plotsOf(scene);
  const stride = Math.ceil(scene.visible.length / 600);
  const sample = inside.size < 600 ? [...inside] : scene.visible.filter((_, i) => i % stride === 0);
  const posts = sample
    .filter((vertex) => inside.has(vertex) && scene.shows(scene.spots[vertex]))
    .map((vertex) => scene.spots[vertex]);
  const covers = (point: Point): boolean =>
    scene.shows(point) &&
    inside.has(owners[Math.round(point[1] / PLOT) * columns + Math.round(point[0] / PLOT)]);
  const berth = clamp(scene.spacing, 10, 34);
  return posts.length ? { path: '', pen: 0, hull: hullOf(posts), berth, covers } : undefined;
}
