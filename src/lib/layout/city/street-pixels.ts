// A canvas takes several frames to stroke a city. Its streets are therefore turned into pixels once for
// each view, and a step only recolours those.

import { clamp } from '../geometry';
import type { CityScene } from './city-scene';

/** Tells the stretch of a street that is in view, by the shares of its length at which that begins and ends. */
export function forEachInView(
  { spots, size, streets: { tails, heads }, inView }: CityScene,
  visit: (
    street: number,
    x: number,
    y: number,
    dx: number,
    dy: number,
    from: number,
    to: number
  ) => void
): void {
  for (const street of inView) {
    const a = spots[tails[street]];
    const b = spots[heads[street]];
    let from = 0;
    let to = 1;
    for (let axis = 0; axis < 2; axis++) {
      const span = b[axis] - a[axis] || 1e-9;
      const enters = -a[axis] / span;
      const leaves = (size[axis] - a[axis]) / span;
      from = Math.max(from, Math.min(enters, leaves));
      to = Math.min(to, Math.max(enters, leaves));
    }
    if (from <= to) visit(street, a[0], a[1], b[0] - a[0], b[1] - a[1], from, to);
  }
}

/** For each pixel, the street that shows there. */
export class StreetPixels {
  readonly width: number;
  readonly height: number;
  /** The first `count` are the pixels that have a street. */
  readonly inked: Int32Array;
  count = 0;
  readonly street: Int32Array;
  /** How much of the pixel is street, up to 255. */
  readonly cover: Uint8Array;

  /** `scale` is the number of pixels to one of the scene's. */
  constructor(scene: CityScene, scale: number) {
    const [width, height] = scene.size.map((side) => Math.round(side * scale));
    [this.width, this.height] = [width, height];
    const area = scene.isAerial ? width * height : 0;
    const [inked, owners] = [
      (this.inked = new Int32Array(area)),
      (this.street = new Int32Array(area))
    ];
    const [cover, claims] = [(this.cover = new Uint8Array(area)), new Uint8Array(area)];
    if (!area) return;
    const { ranks } = scene.streets;
    const nearness = clamp(Math.sqrt(scene.spacing / 7), 0.55, 2);
    const pens = Float32Array.from(
      { length: 256 },
      (_, rank) => scale * nearness * (rank ? 0.6 + 1.1 * (rank / 255) ** 4 : 0.35)
    );
    let count = 0;
    forEachInView(scene, (street, x, y, dx, dy, from, to) => {
      const isLevel = Math.abs(dx) >= Math.abs(dy);
      const run = (isLevel ? dx : dy) * scale;
      const along = (isLevel ? x : y) * scale;
      const across = (isLevel ? y : x) * scale;
      const slope = (isLevel ? dy / dx : dx / dy) || 0;
      const half = (pens[ranks[street]] / 2) * Math.sqrt(1 + slope * slope);
      const weight = 0.3 + (0.7 * ranks[street]) / 255;
      const end = Math.min(along + Math.max(from * run, to * run), (isLevel ? width : height) - 1);
      const side = isLevel ? height : width;
      for (let i = Math.max(0, Math.floor(along + Math.min(from * run, to * run))); i <= end; i++) {
        const middle = across + (i + 0.5 - along) * slope;
        for (let j = Math.max(0, Math.floor(middle - half)); j < middle + half && j < side; j++) {
          const share = 255 * (Math.min(j + 1, middle + half) - Math.max(j, middle - half));
          const pixel = isLevel ? j * width + i : i * width + j;
          if (share < 4 || share * weight <= claims[pixel]) continue;
          if (!claims[pixel]) inked[count++] = pixel;
          claims[pixel] = share * weight;
          cover[pixel] = Math.max(cover[pixel], share);
          owners[pixel] = street;
        }
      }
    });
    this.count = count;
  }
}
