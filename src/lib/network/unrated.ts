import { arrowed } from '../messages/format.js';
import type { Proviso } from '../messages/terms.js';
import { once } from './memo.js';
import { cellOf, type Arc, type Network } from './network.js';

/** The arcs with no capacity, a two-way one once. */
export const unratedLinks = once((network: Network): { arc: Arc; twoWay: boolean }[] => {
  const cells = new Set(network.unrated?.map((arc) => cellOf(network, arc)));
  return (network.unrated ?? [])
    .map((arc) => ({ arc, twoWay: cells.has(cellOf(network, [arc[1], arc[0]])) }))
    .filter(({ arc, twoWay }) => !twoWay || arc[0] < arc[1]);
});

export const unratedNames = (network: Network): string[] =>
  unratedLinks(network).map(({ arc, twoWay }) =>
    arrowed(
      arc.map((end) => network.labels[end]),
      twoWay,
      ' '
    )
  );

/** What every answer must add while it rests on zones or on arcs left out. */
export const provisoOf = (network: Network): Proviso => ({
  hasZones: !!network.zones,
  unrated: unratedLinks(network).length
});
