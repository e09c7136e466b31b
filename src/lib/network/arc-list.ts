import { once } from './memo.js';
import { arcsOf, capacityOf, someCapacities, type Arc, type Network } from './network.js';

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
