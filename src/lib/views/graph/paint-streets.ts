import type { CityScene } from '$lib/layout/city/city-scene';
import { PLOT, plotsOf } from '$lib/layout/city/plots';
import type { StreetPixels } from '$lib/layout/city/street-pixels';
import { clamp } from '$lib/layout/geometry';
import type { Picture } from '$lib/timeline/picture';

/** Colours as an image holds them, four bytes in one number. */
export type Palette = Record<(typeof COLOURS)[number], number>;
export const COLOURS = ['card', 'edge', 'admitted', 'reached', 'reached-tint'] as const;

/** What the ground shows of a picture. */
type Ground = Pick<Picture, 'reached' | 'gained' | 'threshold'> & { isSolved: boolean };

/** `share` is of the second colour, up to 256. Red and blue are mixed in one go. */
const mixed = (under: number, over: number, share: number): number =>
  0xff000000 |
  ((((under & 0xff00ff) * (256 - share) + (over & 0xff00ff) * share) >>> 8) & 0xff00ff) |
  ((((under & 0xff00) * (256 - share) + (over & 0xff00) * share) >>> 8) & 0xff00);

/** The ground inside the fence, with the fence along the line where the plots turn from inside to outside. */
function paintFence(
  image: Int32Array,
  scene: CityScene,
  { width, height }: StreetPixels,
  [isInside, isNew]: Uint8Array[],
  palette: Palette
): void {
  const plots = plotsOf(scene);
  const { columns, rows, owners } = plots;
  const ground = plots.groundOf(isInside);
  const side = (PLOT * width) / scene.size[0];
  const [old, fresh] = [135, 256].map((share) =>
    mixed(palette.card, palette['reached-tint'], share)
  );
  const strength = 256 * clamp(scene.spacing / 36, 0.25, 1);
  // Where streets lie a few pixels apart, the fence stands off a little, or one reached road would not show.
  const level = clamp(scene.spacing, 2.5, 7.5);
  for (let row = 0; row < rows - 1; row++) {
    const top = Math.ceil(row * side);
    const bottom = Math.min(Math.ceil((row + 1) * side), height);
    for (let column = 0, plot = row * columns; column < columns - 1; column++, plot++) {
      const a = ground[plot];
      const b = ground[plot + 1];
      const c = ground[plot + columns];
      const d = ground[plot + columns + 1];
      if (a + b + c + d < level) continue;
      const isFresh = isNew[owners[plot]] || isNew[owners[plot + columns + 1]];
      const fill = isFresh ? fresh : old;
      const isSolid = a + b + c + d > 56;
      const perPixel =
        Math.max(Math.sqrt((b + d - a - c) ** 2 + (c + d - a - b) ** 2) / 2, 4) / side;
      const right = Math.min(Math.ceil((column + 1) * side), width);
      for (let y = top; y < bottom; y++) {
        const down = (y + 0.5) / side - row;
        for (let x = Math.ceil(column * side); x < right; x++) {
          if (isSolid) {
            image[y * width + x] = fill;
            continue;
          }
          const across = (x + 0.5) / side - column;
          const share = (a + (b - a) * across) * (1 - down) + (c + (d - c) * across) * down;
          const depth = (share - level) / perPixel;
          const rail = Math.min(1, Math.max(0, 0.27 * side + 0.5 - Math.abs(depth)));
          image[y * width + x] = mixed(
            depth > 0 ? fill : palette.card,
            palette.reached,
            (rail * strength) | 0
          );
        }
      }
    }
  }
}

/** Paints one step of a street map: the fence, and from high up the streets. */
export function paintCity(
  image: Int32Array,
  scene: CityScene,
  streets: StreetPixels,
  { reached, gained = 0, threshold = Infinity, isSolved }: Ground,
  palette: Palette
): void {
  const [isInside, isNew] = [0, 1].map(() => new Uint8Array(scene.network.size));
  let older = (reached?.size ?? 0) - gained;
  for (const vertex of reached ?? []) {
    isInside[vertex] = 1;
    if (older-- <= 0) isNew[vertex] = 1;
  }
  image.fill(palette.card);
  if (reached?.size) paintFence(image, scene, streets, [isInside, isNew], palette);

  const { count, tails, heads, widths, ranks } = scene.streets;
  const closed = threshold < Infinity ? clamp(30 * scene.spacing, 90, 140) | 0 : 256;
  // The answer's route must stand out from all the other open streets.
  const strengths = Int32Array.of(closed, ...(isSolved ? [70, 130] : [100, 235]));
  const inks = Int32Array.of(palette.edge, palette.admitted, palette.admitted);
  /** For each street: 0 if it is closed, 1 if open, and 2 if also inside the fence. */
  const states = new Uint8Array(streets.pixels.length && count);
  for (let street = 0; street < states.length; street++)
    if (widths[street] >= threshold && ranks[street])
      states[street] = 1 + (isInside[tails[street]] & isInside[heads[street]]);
  paintStreets(image, streets.pixels, states, inks, strengths);
}

function paintStreets(
  image: Int32Array,
  pixels: Int32Array,
  states: Uint8Array,
  inks: Int32Array,
  strengths: Int32Array
): void {
  for (let pixel = 0; pixel < pixels.length; pixel++) {
    const held = pixels[pixel];
    if (!held) continue;
    const state = states[held >> 8];
    image[pixel] = mixed(image[pixel], inks[state], ((held & 255) * strengths[state]) >> 8);
  }
}
