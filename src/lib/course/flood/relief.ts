// The landscape as a block that is seen from the south, a little from above. No DOM, so that the build can draw it too.

import { clamp } from '$lib/layout/geometry';
import type { Point } from '$lib/network/placement';
import { seeded } from '$lib/network/random';
import { createNoise2D } from 'simplex-noise';
import { columnOf, COLUMNS, HIGHEST, rowOf, ROWS } from './landscape';

/** As shares of the picture's height: where sea level lies at the back and at the front, and how tall the highest peak stands. */
const [BACK, FRONT, RISE] = [0.17, 0.975, 0.2];
/** How much narrower the block is at the back. */
const TAPER = 0.13;
const CONTOUR_STEP = 100;

const breadthAt = (south: number): number => 1 - TAPER * (1 - south);

/** How far down the picture a height stands, `south` of the way from the back. */
export const screenDown = (south: number, height: number): number =>
  BACK + (FRONT - BACK) * south - (RISE * height) / HIGHEST;

/** Where a point stands in the picture, as shares of its width and height. */
export function projected(point: number, height: number): Point {
  const [east, south] = [columnOf(point) / (COLUMNS - 1), rowOf(point) / (ROWS - 1)];
  return [0.5 + (east - 0.5) * breadthAt(south), screenDown(south, height)];
}

/** The point that is seen at a place in the picture. */
export function pointSeenAt([across, down]: Point, heights: Float64Array, water: number): number {
  for (let row = ROWS - 1; ; row--) {
    const east = 0.5 + (across - 0.5) / breadthAt(row / (ROWS - 1));
    const point = row * COLUMNS + Math.round(clamp(east, 0, 1) * (COLUMNS - 1));
    if (!row || projected(point, Math.max(heights[point], water))[1] <= down) return point;
  }
}

/** The ground under each column of pixels, in `lines` from the back to the front. */
export interface Relief {
  width: number;
  lines: number;
  /** -1 beside the block. */
  ground: Float32Array;
  /** 128 is level ground in full light. */
  light: Uint8Array;
  /** The highest corner of the triangle. Dry ground is within reach exactly when that is. */
  corner: Uint16Array;
}

/** The sun stands in the west, and a little to the south. */
function sunlightOf(heights: Float64Array): Float32Array {
  return Float32Array.from(heights, (height, point) => {
    const [column, row] = [columnOf(point), rowOf(point)];
    const at = (step: number, isThere: boolean): number =>
      isThere ? heights[point + step] : height;
    const east = (at(1, column < COLUMNS - 1) - at(-1, column > 0)) / 170;
    const south = (at(COLUMNS, row < ROWS - 1) - at(-COLUMNS, row > 0)) / 170;
    return (1 + 0.95 * east - 0.2 * south) / Math.sqrt(1 + east * east + south * south);
  });
}

/** Heights run straight across each triangle, so land looks joined exactly when a path joins it. */
export function reliefOf(heights: Float64Array, [width, height]: Point): Relief {
  const lines = Math.round(1.15 * height);
  const ground = new Float32Array(width * lines).fill(-1);
  const [light, corner] = [new Uint8Array(ground.length), new Uint16Array(ground.length)];
  const [sun, noise] = [sunlightOf(heights), createNoise2D(seeded(1))];
  for (let line = 0; line < lines; line++) {
    const south = line / (lines - 1);
    const y = Math.min(south * (ROWS - 1), ROWS - 1.0001);
    for (let pixel = 0, at = line * width; pixel < width; pixel++, at++) {
      const x = (0.5 + ((pixel + 0.5) / width - 0.5) / breadthAt(south)) * (COLUMNS - 1);
      if (x < 0 || x >= COLUMNS - 1) continue;
      const far = Math.max(x % 1, y % 1);
      const near = Math.min(x % 1, y % 1);
      const a = Math.floor(y) * COLUMNS + Math.floor(x);
      const b = a + (x % 1 > y % 1 ? 1 : COLUMNS);
      const c = a + COLUMNS + 1;
      ground[at] = heights[a] * (1 - far) + heights[b] * (far - near) + heights[c] * near;
      const higher = heights[a] > heights[b] ? a : b;
      corner[at] = heights[higher] > heights[c] ? higher : c;

      const lit = sun[a] * (1 - far) + sun[b] * (far - near) + sun[c] * near;
      const slope =
        Math.abs(ground[at] - ground[at - Number(pixel > 0)]) +
        Math.abs(ground[at] - ground[line ? at - width : at]);
      const offContour = Math.abs(
        ((ground[at] + CONTOUR_STEP / 2) % CONTOUR_STEP) - CONTOUR_STEP / 2
      );
      const contour = Math.max(0, 1 - offContour / (0.9 * slope + 0.01));
      light[at] = Math.max(40, 62 + 66 * lit + 3 * noise(1.3 * x, 1.3 * y) - 17 * contour);
    }
  }
  return { width, lines, ground, light, corner };
}
