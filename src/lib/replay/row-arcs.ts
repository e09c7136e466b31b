import { capacityOf, verticesOf, type Arc, type Network } from '$lib/network/network';

/** The arcs out of a vertex, widest first. */
export const arcsOfRow = (network: Network, row: number): Arc[] =>
  verticesOf(network.size)
    .filter((head) => capacityOf(network, row, head))
    .sort((a, b) => capacityOf(network, row, b) - capacityOf(network, row, a))
    .map((head) => [row, head]);

/** A row's closed arcs that are wider than its widest way out, and so must lead back inside. */
export const temptingArcs = (
  network: Network,
  row: number,
  wayOut: number,
  estimate: number
): Arc[] =>
  arcsOfRow(network, row)
    .filter((arc) => capacityOf(network, ...arc) > wayOut && capacityOf(network, ...arc) < estimate)
    .slice(0, 3);
