import { msg } from '$lib/messages/message';
import { islandNames, islands, isMap, onTable1 } from '$lib/network/examples';
import { arcsOf, capacityOf, type Network, type Problem } from '$lib/network/network';
import type { Ballot } from '$lib/solver/relatives';
import type { Snippet } from 'svelte';

/** What a lesson gives a figure. Numbers are vertices of Table 1; names, or nothing, mean the islands. */
export interface FigureProps {
  from?: number | string;
  to?: number | string;
  children?: Snippet;
}

/** A lesson of any language names an island in English. */
export function islandNamed(name: string): number {
  const island = Object.keys(islandNames).indexOf(name);
  if (island < 0) throw new Error(`There is no island "${name}".`);
  return island;
}

export const problemOf = ({ from = 'Quarry', to = 'Harbour' }: FigureProps = {}): Problem =>
  typeof from === 'number'
    ? onTable1(from, Number(to))
    : { network: islands, from: islandNamed(from), to: islandNamed(`${to}`) };

/** Tells a figure from its twin on the other network. */
export const titled = (title: string, network: Network): string =>
  msg`${title}, on ${isMap(network) ? 'the map' : 'Table 1'}`;

/** How many arcs have one capacity. On the map, the two arcs of a bridge count as one. */
export function countOfWidth(network: Network, width: number): { width: number; count: number } {
  const { length } = arcsOf(network).filter((arc) => capacityOf(network, ...arc) === width);
  return { width, count: isMap(network) ? length / 2 : length };
}

export const candidates = [msg`Ash`, msg`Birch`, msg`Cedar`, msg`Elm`];

/** A vote on which tree to plant, in which every tree loses to some other. */
export const ballots: Ballot[] = [
  { voters: 9, ranking: [0, 2, 3, 1] },
  { voters: 2, ranking: [1, 0, 3, 2] },
  { voters: 4, ranking: [2, 3, 1, 0] },
  { voters: 6, ranking: [3, 1, 2, 0] }
];
