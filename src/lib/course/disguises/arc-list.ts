import { networkOf } from '$lib/network/build';
import type { Network } from '$lib/network/network';
import { difference, rankedNetwork, type ScoredArc } from './puzzle';

export interface ArcList {
  labels: string[];
  /** `isTwoWay` is what the arc's own arrow says, if it has one. */
  arcs: { arc: ScoredArc; isTwoWay?: boolean }[];
}

/** The number that each cost is taken from, to leave a capacity of 1 or more. */
export const mirrorOf = ({ arcs }: ArcList): number =>
  Math.ceil(arcs.reduce((most, { arc }) => Math.max(most, arc[2]), -Infinity)) + 1;

/** `bothWays` is for the arcs that have no arrow. */
export function networkOfList(
  list: ArcList,
  goal: 'cost' | 'capacity',
  bothWays: boolean
): Network {
  const arcs = list.arcs.flatMap(({ arc, isTwoWay = bothWays }): ScoredArc[] =>
    isTwoWay ? [arc, [arc[1], arc[0], arc[2]]] : [arc]
  );
  const network = rankedNetwork(arcs, 'cost', (source) => networkOf(list.labels, source));
  if (goal === 'cost') return network;
  const mirror = mirrorOf(list);
  return { ...network, readings: network.readings!.map((cost) => difference(mirror, cost)) };
}
