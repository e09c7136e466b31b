import { once } from '$lib/network/memo';
import { capacityOf, countArcs, forEachArc, type Network } from '$lib/network/network';
import type { Placement } from '$lib/network/placement';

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
  !!network.rows || (!!placement?.aspect && network.size > FEWEST_VERTICES && isSparse(network));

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
