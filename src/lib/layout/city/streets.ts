import { once } from '$lib/network/memo';
import { capacityOf, countArcs, forEachArc, type Network } from '$lib/network/network';
import type { Placement, Point } from '$lib/network/placement';
import { isHuge } from '../sizing';

/** Each joined pair of vertices once, in lists that are cheap to go through at every pan. */
export interface Streets {
  count: number;
  tails: Int32Array;
  heads: Int32Array;
  /** The wider of its two arcs. */
  widths: Float64Array;
  /** From 1 for the narrowest to 255 for the widest. 0 ties a zone to the roads, and is no road itself. */
  ranks: Uint8Array;
}

const SAMPLES = 255;
const [FEWEST_VERTICES, MOST_ARCS_EACH] = [500, 8];

const isSparse = once((network: Network) => countArcs(network) <= MOST_ARCS_EACH * network.size);

/** Whether a network is drawn as a street map. */
export const isCity = (network: Network, placement?: Placement): boolean =>
  isHuge(network) || (!!placement?.aspect && network.size > FEWEST_VERTICES && isSparse(network));

export const streetsOf = once((network: Network): Streets => {
  const most = countArcs(network);
  const [tails, heads] = [new Int32Array(most), new Int32Array(most)];
  const [widths, ranks] = [new Float64Array(most), new Uint8Array(most)];
  const isZone = new Uint8Array(network.size);
  for (const zone of network.zones ?? []) isZone[zone] = 1;
  const sample: number[] = [];
  let count = 0;
  forEachArc(network, (tail, head, capacity) => {
    const back = capacityOf(network, head, tail);
    if (back && head < tail) return;
    tails[count] = tail;
    heads[count] = head;
    widths[count] = Math.max(capacity, back);
    ranks[count] = Number(!isZone[tail] && !isZone[head]);
    if (ranks[count] && count % Math.ceil(most / 4000) === 0) sample.push(widths[count]);
    count++;
  });
  sample.sort((a, b) => a - b);
  const steps = Float64Array.from(
    { length: SAMPLES },
    (_, step) => sample[Math.floor((step * sample.length) / SAMPLES)]
  );
  for (let street = 0; street < count; street++) {
    if (!ranks[street]) continue;
    let rank = 0;
    for (let bit = 128; bit; bit >>= 1) if (steps[rank + bit] < widths[street]) rank += bit;
    ranks[street] = rank + 1;
  }
  return { count, tails, heads, widths, ranks };
});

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
