import type { Point } from '$lib/network/placement';
import type { Streets } from './streets';

/** The parts of the streets that are in view. */
export interface Stretches {
  count: number;
  streets: Int32Array;
  /** Five numbers for each: x and y at its two ends, and the share of it that is nearer the street's tail. */
  shapes: Float32Array;
  /** The median length of a whole street, in pixels. */
  usualLength: number;
  /** Whether the narrower streets were left out. */
  isThinned: boolean;
}

/** The pixels of street that one view draws. Only arcs that cross the map by the thousand come near it. */
const MOST_INK = 6e6;

export function stretchesOf(
  all: Streets,
  spots: readonly Point[],
  [width, height]: Point
): Stretches {
  const { tails, heads, ranks } = all;
  const [streets, shapes] = [new Int32Array(all.count), new Float32Array(5 * all.count)];
  const inkByRank = new Float64Array(256);
  let count = 0;
  for (let street = 0; street < all.count; street++) {
    const x = spots[tails[street]][0];
    const y = spots[tails[street]][1];
    const dx = spots[heads[street]][0] - x || 1e-6;
    const dy = spots[heads[street]][1] - y || 1e-6;
    let from = 0;
    let to = 1;
    const isAcross = x >= 0 && x <= width && x + dx >= 0 && x + dx <= width;
    if (!(isAcross && y >= 0 && y <= height && y + dy >= 0 && y + dy <= height)) {
      from = Math.max(0, ((dx > 0 ? 0 : width) - x) / dx, ((dy > 0 ? 0 : height) - y) / dy);
      to = Math.min(1, ((dx > 0 ? width : 0) - x) / dx, ((dy > 0 ? height : 0) - y) / dy);
    }
    // A vertex that stands nowhere has no street to it.
    if (!(from < to) || Number.isNaN(spots[heads[street]][0])) continue;
    const at = 5 * count;
    shapes[at] = x + from * dx;
    shapes[at + 1] = y + from * dy;
    shapes[at + 2] = x + to * dx;
    shapes[at + 3] = y + to * dy;
    shapes[at + 4] = (0.5 - from) / (to - from);
    streets[count++] = street;
    inkByRank[ranks[street]] += (to - from) * (Math.abs(dx) + Math.abs(dy));
  }

  const lengths: number[] = [];
  for (let i = 0; i < count; i += Math.ceil(count / 300)) {
    const [a, b] = [spots[tails[streets[i]]], spots[heads[streets[i]]]];
    lengths.push(Math.hypot(a[0] - b[0], a[1] - b[1]));
  }
  const usualLength = lengths.sort((a, b) => a - b)[lengths.length >> 1] ?? width;
  const stretches = { count, streets, shapes, usualLength, isThinned: false };
  return inkByRank.reduce((sum, ink) => sum + ink) > MOST_INK
    ? thinned(stretches, ranks, inkByRank)
    : stretches;
}

/** Keeps the widest streets, and an even share of those at which the ink runs out. */
function thinned(stretches: Stretches, ranks: Uint8Array, inkByRank: Float64Array): Stretches {
  const { streets, shapes } = stretches;
  let [last, left, count] = [255, MOST_INK, 0];
  while (inkByRank[last] < left) left -= inkByRank[last--];
  const stride = Math.ceil(inkByRank[last] / left);
  for (let i = 0; i < stretches.count; i++) {
    if (ranks[streets[i]] < last + (i % stride ? 1 : 0)) continue;
    shapes.copyWithin(5 * count, 5 * i, 5 * i + 5);
    streets[count++] = streets[i];
  }
  return { ...stretches, count, isThinned: true };
}
