// The arcs that the graph draws for the learner to choose from. All of a complete matrix would be a web,
// so these are the right ones among their nearest rivals, taken by rules that single none of them out.

import { arcsOf, capacityOf, isTwoWay, turned, type Arc, type Network } from '$lib/network/network';
import { arcsOfRow } from '$lib/solver/estimates';
import type { ArcHighlight } from '$lib/timeline/picture';
import { holds } from '../moves';

const RIVALS = 3;
/** So few are no web, and all are drawn. */
const FEW_ARCS = 16;

/** A two-way bridge is drawn whole, or it would pass for a one-way one. */
const bothWays = (network: Network, arcs: Arc[]): ArcHighlight => [
  'plain',
  arcs.flatMap((arc) => (isTwoWay(network, arc) ? [arc, turned(arc)] : [arc]))
];

/** The widest arcs below `ceiling`, down to a little past `floor`. */
export function widestArcs(network: Network, ceiling: number, floor: number): ArcHighlight {
  const width = (arc: Arc): number => capacityOf(network, ...arc);
  const arcs = arcsOf(network)
    .filter((arc) => width(arc) < ceiling)
    .sort((a, b) => width(b) - width(a));
  if (arcs.length <= FEW_ARCS) return ['plain', arcs];
  const needed = arcs.filter((arc) => width(arc) >= floor).length;
  return bothWays(network, arcs.slice(0, Math.max(needed, network.size) + RIVALS));
}

/** As many of each row's widest closed arcs as it takes for every row to show its `needed` ones. */
export function widestOfRows(
  network: Network,
  rows: number[],
  estimate: number,
  needed: Arc[]
): ArcHighlight {
  const closed = rows.map((row) =>
    arcsOfRow(network, row).filter((arc) => capacityOf(network, ...arc) < estimate)
  );
  const depth = Math.max(...closed.map((arcs) => arcs.findIndex((arc) => holds(needed, arc))));
  return ['plain', closed.flatMap((arcs) => arcs.slice(0, Math.max(depth + 1, RIVALS)))];
}
