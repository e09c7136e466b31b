import { once } from './memo.js';
import {
  arcsOf,
  capacityOf,
  entriesOf,
  rowStart,
  someCapacities,
  verticesOf,
  type Arc,
  type Network
} from './network.js';

/** More arcs than this are too many to go through at each step, or to draw. */
const MOST_ARCS = 24_000;

/** Every arc, widest first; nothing for a network that has too many. */
export const listedArcs = once((network: Network): Arc[] | undefined =>
  someCapacities(network, MOST_ARCS + 1).length > MOST_ARCS
    ? undefined
    : arcsOf(network).sort(
        (a, b) => capacityOf(network, b[0], b[1]) - capacityOf(network, a[0], a[1])
      )
);

/** Each vertex's widest arc out and widest arc in, widest first. */
export function widestArcs(network: Network): Arc[] {
  const { size } = network;
  const [out, into] = [new Float64Array(size), new Float64Array(size)];
  const [heads, tails] = [new Int32Array(size), new Int32Array(size)];
  // A tie goes to the next vertex along, so that equal arcs make a ring and not a star.
  for (let tail = 0; tail + 1 < size; tail++) {
    out[tail] = into[tail + 1] = capacityOf(network, tail, tail + 1);
    [heads[tail], tails[tail + 1]] = [tail + 1, tail];
  }
  // A call for each of millions of arcs would hold up the page.
  const [entries, slotHeads] = [entriesOf(network), network.rows?.heads];
  for (let tail = 0; tail < size; tail++) {
    const first = rowStart(network, tail);
    for (let slot = first, end = rowStart(network, tail + 1); slot < end; slot++) {
      const head = slotHeads ? slotHeads[slot] : slot - first;
      if (entries[slot] > out[tail]) [out[tail], heads[tail]] = [entries[slot], head];
      if (entries[slot] > into[head]) [into[head], tails[head]] = [entries[slot], tail];
    }
  }
  return verticesOf(size)
    .flatMap((vertex): Arc[] => [
      [vertex, out[vertex] ? heads[vertex] : vertex],
      [into[vertex] ? tails[vertex] : vertex, vertex]
    ])
    .filter(([tail, head]) => tail !== head)
    .sort((a, b) => capacityOf(network, b[0], b[1]) - capacityOf(network, a[0], a[1]));
}
