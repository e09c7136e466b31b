import { once } from '$lib/network/memo';
import type { Point } from '$lib/network/placement';
import { hullOf, type Fence } from '../fence';
import { clamp } from '../geometry';
import type { CityScene } from './city-scene';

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
    // Each row ends in a plot that stays empty, so that the sweeps need not look where they are.
    const [columns, rows] = scene.size.map((side) => Math.ceil(side / PLOT) + 2);
    [this.columns, this.rows] = [columns, rows];
    const owners = (this.owners = new Int32Array(columns * rows).fill(-1));
    const claims = new Uint8Array(owners.length);
    const [{ tails, heads, ranks }, { count, streets, shapes }] = [scene.streets, scene.stretches];
    for (let stretch = 0, at = 0; stretch < count; stretch++, at += 5) {
      const street = streets[stretch];
      const rank = ranks[street] || (scene.isAerial ? 0 : 1);
      const dx = (shapes[at + 2] - shapes[at]) / PLOT;
      const dy = (shapes[at + 3] - shapes[at + 1]) / PLOT;
      const steps = (Math.max(Math.abs(dx), Math.abs(dy)) + 1) | 0;
      for (let step = 0; step <= steps; step++) {
        const share = step / steps;
        const plot =
          ((shapes[at + 1] / PLOT + share * dy + 0.5) | 0) * columns +
          ((shapes[at] / PLOT + share * dx + 0.5) | 0);
        if (rank <= claims[plot]) continue;
        claims[plot] = rank;
        owners[plot] = share < shapes[at + 4] ? tails[street] : heads[street];
      }
    }
    for (const vertex of scene.isAerial ? [] : scene.visible)
      owners[this.at(scene.spots[vertex])] = vertex;
    this.#spread(clamp(1.6 * scene.spacing, 10, 34) / PLOT);
  }

  at([x, y]: Point): number {
    return Math.round(y / PLOT) * this.columns + Math.round(x / PLOT);
  }

  /** Hands each plot's owner on to its neighbours, in one sweep down and one back. */
  #spread(reach: number): void {
    const { columns, owners } = this;
    const count = owners.length;
    // A step along is 5 and a diagonal one 7.
    const gaps = new Uint8Array(count);
    for (let plot = 0; plot < count; plot++) if (owners[plot] < 0) gaps[plot] = 5 * reach;
    for (let way = 1; way >= -1; way -= 2) {
      for (let plot = way > 0 ? 0 : count - 1, column = 0; plot >= 0 && plot < count; plot += way) {
        column = column === columns ? 1 : column + 1;
        let least = gaps[plot];
        if (!least || column === (way > 0 ? columns : 1)) continue;
        let nearest = plot;
        const before = plot - way * columns;
        if (plot - way >= 0 && gaps[plot - way] + 5 < least)
          least = gaps[(nearest = plot - way)] + 5;
        if (before > 0 && before < count - 1) {
          if (gaps[before] + 5 < least) least = gaps[(nearest = before)] + 5;
          if (gaps[before - 1] + 7 < least) least = gaps[(nearest = before - 1)] + 7;
          if (gaps[before + 1] + 7 < least) least = gaps[(nearest = before + 1)] + 7;
        }
        gaps[plot] = least;
        owners[plot] = owners[nearest];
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
      const last = first + columns - 1;
      for (let plot = first + 1; plot < last; plot++)
        across[plot] = own[plot - 1] + 2 * own[plot] + own[plot + 1];
      across[first] = 3 * own[first] + own[first + 1];
      across[last] = 3 * own[last] + own[last - 1];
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
  const plots = plotsOf(scene);
  const stride = Math.ceil(scene.visible.length / 600);
  const sample = inside.size < 600 ? [...inside] : scene.visible.filter((_, i) => i % stride === 0);
  const posts = sample
    .filter((vertex) => inside.has(vertex) && scene.shows(scene.spots[vertex]))
    .map((vertex) => scene.spots[vertex]);
  const covers = (point: Point): boolean =>
    scene.shows(point) && inside.has(plots.owners[plots.at(point)]);
  const berth = clamp(scene.spacing, 10, 34);
  return posts.length ? { path: '', pen: 0, hull: hullOf(posts), berth, covers } : undefined;
}
