import { networkOf } from '$lib/network/build';
import { numberedLabels, type Network } from '$lib/network/network';
import { seeded } from '$lib/network/random';
import { createNoise2D } from 'simplex-noise';

export const [COLUMNS, ROWS] = [128, 80];
/** In metres. */
export const HIGHEST = 1500;

/** Points in rows from north to south. Paths join each to its six neighbours, which makes triangles. */
export interface Landscape {
  /** To a tenth of a metre. */
  heights: Float64Array;
  /** A path's capacity is the height of its lower end, since that is what the water covers first. */
  network: Network;
  /** Where the villages stand at first: on the highest points of the far west and the far east. */
  from: number;
  to: number;
}

export const columnOf = (point: number): number => point % COLUMNS;
export const rowOf = (point: number): number => Math.floor(point / COLUMNS);

function heightsOf(seed: number): Float64Array {
  const noise = createNoise2D(seeded(seed));
  const raw = Float64Array.from({ length: COLUMNS * ROWS }, (_, point) => {
    const [east, south] = [columnOf(point) / (COLUMNS - 1), rowOf(point) / (ROWS - 1)];
    const [x, y] = [3.4 * east, 2.2 * south];
    // Folding the noise at zero makes ridges, and ridges have passes.
    const ridge = 1 - Math.abs(noise(0.8 * x + 0.25 * noise(x, y + 9), 0.8 * y + 30));
    let height = 0.5 * ridge * ridge + 0.34 * noise(x + 50, y) + 0.42;
    for (let scale = 2.1, share = 0.17; scale < 12; scale *= 2.1, share *= 0.42)
      height += share * noise(scale * x, scale * y + 70);
    const inland = Math.min(1, 11 * east, 11 * (1 - east), 7 * south, 7 * (1 - south));
    return Math.max(0, height) * (0.12 + 0.88 * inland * (2 - inland));
  });
  const top = raw.reduce((a, b) => Math.max(a, b));
  return raw.map((height) => Math.round(10 * (20 + ((HIGHEST - 20) * height) / top)) / 10);
}

export function landscapeOf(seed: number): Landscape {
  const heights = heightsOf(seed);
  const network = networkOf(numberedLabels(heights.length), (add) =>
    heights.forEach((height, point) => {
      const hasEast = columnOf(point) < COLUMNS - 1;
      for (const step of hasEast ? [1, COLUMNS, COLUMNS + 1] : [COLUMNS]) {
        if (point + step >= heights.length) continue;
        const lower = Math.min(height, heights[point + step]);
        add(point, point + step, lower);
        add(point + step, point, lower);
      }
    })
  );
  const summitIn = (isThere: (column: number) => boolean): number =>
    heights.reduce(
      (best, height, point) =>
        isThere(columnOf(point)) && !(height <= heights[best]) ? point : best,
      -1
    );
  return {
    heights,
    network,
    from: summitIn((column) => column < COLUMNS / 5),
    to: summitIn((column) => column >= COLUMNS - COLUMNS / 5)
  };
}

/** The lesson's numbers are those of this landscape, with the villages on these points. */
export const OPENING = { seed: 2113, from: 9096, to: 8434, water: 600 };
