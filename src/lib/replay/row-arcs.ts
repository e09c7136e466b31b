import { capacityOf, forEachInRow, type Arc, type Network } from '$lib/network/network';

/** The arcs out of a vertex, widest first. */
export function arcsOfRow(network: Network, row: number): Arc[] {
  const arcs: Arc[] = [];
  forEachInRow(network, row, (tail, head) => arcs.push([tail, head]));
  return arcs.sort((a, b) => capacityOf(network, ...b) - capacityOf(network, ...a));
}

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
