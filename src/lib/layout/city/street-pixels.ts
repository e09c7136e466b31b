// A canvas takes several frames to stroke a city. Its streets are therefore turned into pixels once for
// each view, and a step only recolours those.

import { clamp } from '../geometry';
import type { CityScene } from './city-scene';

/** For each pixel, the street that shows there. */
export interface StreetPixels {
  width: number;
  height: number;
  /** The street's number times 256, plus how much of the pixel it covers; 0 where there is none. */
  pixels: Int32Array;
}

/** `scale` is the number of pixels to one of the scene's. Only a view from high up has any. */
export function streetPixelsOf(scene: CityScene, scale: number): StreetPixels {
  const [width, height] = scene.size.map((side) => Math.round(side * scale));
  const pixels = new Int32Array(scene.isAerial ? width * height : 0);
  const [{ ranks }, { count, streets, shapes }] = [scene.streets, scene.stretches];
  const nearness = clamp(Math.sqrt(scene.spacing / 7), 0.55, 2);
  const pens = Float32Array.from(
    { length: 256 },
    (_, rank) => scale * nearness * (rank ? 0.6 + 1.1 * (rank / 255) ** 4 : 0.35)
  );
  for (let stretch = 0; stretch < count && pixels.length; stretch++) {
    const street = streets[stretch];
    const at = 5 * stretch;
    // The loops go along the axis on which the stretch is longer, and across the other.
    const axis =
      Math.abs(shapes[at + 2] - shapes[at]) < Math.abs(shapes[at + 3] - shapes[at + 1]) ? 1 : 0;
    const start = shapes[at + axis] * scale;
    const end = shapes[at + 2 + axis] * scale;
    const across = shapes[at + 1 - axis] * scale;
    const slope = (shapes[at + 3 - axis] * scale - across) / (end - start || 1);
    const half = (pens[ranks[street]] / 2) * Math.sqrt(1 + slope * slope);
    const weight = 110 + ranks[street];
    const last = Math.min((start < end ? end : start) | 0, (axis ? height : width) - 1);
    const side = axis ? width : height;
    for (let i = (start < end ? start : end) | 0; i <= last; i++) {
      const low = across + (i + 0.5 - start) * slope - half;
      const high = low + 2 * half;
      for (let j = low > 0 ? low | 0 : 0; j < high && j < side; j++) {
        const cover = (255 * ((j + 1 < high ? j + 1 : high) - (j > low ? j : low))) | 0;
        const pixel = axis ? i * width + j : j * width + i;
        const held = pixels[pixel];
        if (cover * weight > (held & 255) * (110 + ranks[held >> 8]))
          pixels[pixel] = (street << 8) | cover;
      }
    }
  }
  return { width, height, pixels };
}
