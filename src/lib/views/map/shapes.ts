import { clamp } from '$lib/layout/geometry';
import type { Sizing } from '$lib/layout/sizing';
import type { Point } from '$lib/network/placement';
import { curveLinearClosed, line } from 'd3-shape';

export const mix = (from: number, to: number, share: number): number => from + (to - from) * share;

/** The sizes of a map that has gone so far, from 0 to 1, towards a bare graph. */
export const mapSizing =
  (bareness: number): Sizing =>
  (_network, spacing) => {
    const type = Math.round(clamp(spacing / 13.5, 12, 19));
    const island = Math.max(spacing / 3.9, 2.25 * type);
    const berth = island + spacing / 30 + 3;
    return {
      spacing,
      type,
      radius: mix(island, 2.2 * type, bareness),
      weight: mix(spacing / 13.5, 3, bareness),
      berth,
      namesInside: true,
      signposted: true,
      margins: [berth + 3, berth + 3]
    };
  };

/** An island's height as a share of its width. */
export const FLATNESS = 0.8;

const outline = line().curve(curveLinearClosed).digits(1);

/** A coast within `radius`, which is the same for the same `seed`, and a circle when bare. */
export function coastOf(seed: number, radius: number, bareness: number): string {
  const points = Array.from({ length: 72 }, (_, step): Point => {
    const angle = (step * Math.PI) / 36;
    const bays = 0.045 * Math.sin(3 * angle + 2.4 * seed) + 0.025 * Math.sin(5 * angle + 4 * seed);
    const reach = radius * mix(0.95 + bays, 1, bareness);
    return [reach * Math.cos(angle), reach * Math.sin(angle) * mix(FLATNESS, 1, bareness)];
  });
  return outline(points)!;
}
