import { scaleLinear } from 'd3-scale';
import type { Flood } from './crossing';
import { COLUMNS, HIGHEST, ROWS } from './landscape';
import { screenDown, type Relief } from './relief';

type Stops = [at: number, ...colour: number[]][];

/** Red, green and blue for each whole metre. */
function ramp(stops: Stops): Uint8Array {
  const colourAt = scaleLinear(
    stops.map(([at]) => at),
    stops.map(([, ...colour]) => colour)
  );
  const colours = new Uint8Array(3 * (HIGHEST + 1));
  for (let metre = 0; metre <= HIGHEST; metre++) colours.set(colourAt(metre), 3 * metre);
  return colours;
}

// Land goes by its height above the water, so that every island has a shore. The dark one is the fence.
const GOLDEN = ramp([
  [0, 150, 104, 20],
  [5, 150, 104, 20],
  [12, 244, 190, 70],
  [200, 255, 212, 112],
  [520, 255, 236, 178],
  [HIGHEST, 255, 250, 232]
]);
const STONY = ramp([
  [0, 214, 214, 200],
  [14, 178, 188, 166],
  [220, 196, 200, 186],
  [520, 226, 226, 218],
  [HIGHEST, 246, 246, 244]
]);
const WATER = ramp([
  [0, 226, 243, 246],
  [12, 160, 212, 226],
  [110, 108, 176, 208],
  [420, 62, 130, 182],
  [HIGHEST, 30, 78, 138]
]);
const SOIL = [112, 92, 70];

/** Paints from the front to the back, and each column only above what it already shows. */
export function paintFlood(
  image: Uint8ClampedArray,
  { width, lines, ground, light, corner }: Relief,
  { water, reached }: Pick<Flood, 'water' | 'reached'>
): void {
  const height = image.length / 4 / width;
  const isReached = new Uint8Array(COLUMNS * ROWS);
  for (const point of reached) isReached[point] = 1;
  const horizon = new Int32Array(width).fill(height);
  image.fill(0);

  function fill(pixel: number, top: number, red: number, green: number, blue: number): void {
    for (let y = horizon[pixel] - 1; y >= top; y--) {
      const at = 4 * (y * width + pixel);
      image[at] = red;
      image[at + 1] = green;
      image[at + 2] = blue;
      image[at + 3] = 255;
    }
    horizon[pixel] = top;
  }

  // The front of the block is cut through the sea bed and the water above it.
  for (let pixel = 0; pixel < width; pixel++) {
    const bed = ground[(lines - 1) * width + pixel];
    fill(pixel, Math.round(height * screenDown(1, bed)), SOIL[0], SOIL[1], SOIL[2]);
    for (let level = bed; level < water; level += 5) {
      const at = 3 * Math.min(HIGHEST, Math.round(260 + water - level));
      fill(
        pixel,
        Math.round(height * screenDown(1, level)),
        0.86 * WATER[at],
        0.86 * WATER[at + 1],
        0.9 * WATER[at + 2]
      );
    }
  }

  const perMetre = height * (screenDown(0, 0) - screenDown(0, 1));
  for (let line = lines - 1; line >= 0; line--) {
    const seaLevel = height * screenDown(line / (lines - 1), 0);
    for (let pixel = 0, at = line * width; pixel < width; pixel++, at++) {
      const above = ground[at] - water;
      const top = (seaLevel - perMetre * (above > 0 ? ground[at] : water) + 0.5) | 0;
      if (ground[at] < 0 || top >= horizon[pixel]) continue;
      const colours = above < 0 ? WATER : isReached[corner[at]] ? GOLDEN : STONY;
      const shade = above < 0 ? 1 + (light[at] - 128) / (300 - 2.2 * above) : light[at] / 128;
      const tone = 3 * (Math.abs(above) | 0);
      fill(pixel, top, colours[tone] * shade, colours[tone + 1] * shade, colours[tone + 2] * shade);
    }
  }
}
