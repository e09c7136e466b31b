import { islands } from '$lib/network/islands';
import { arcsOf, capacityOf, type Network, type Problem } from '$lib/network/network';
import { onTable1 } from '$lib/network/table1';
import type { Snippet } from 'svelte';

/** What a lesson gives a figure. Numbers are towns of Table 1; names, or nothing, mean the islands. */
export interface FigureProps {
  from?: number | string;
  to?: number | string;
  children?: Snippet;
}

export function islandNamed(name: string): number {
  if (!islands.labels.includes(name)) throw new Error(`There is no island "${name}".`);
  return islands.labels.indexOf(name);
}

export const problemOf = ({ from = 'Quarry', to = 'Harbour' }: FigureProps = {}): Problem =>
  typeof from === 'number'
    ? onTable1(from, Number(to))
    : { network: islands, from: islandNamed(from), to: islandNamed(`${to}`) };

export const isMap = ({ labels }: Network): boolean => labels === islands.labels;

/** Tells a figure from its twin on the other network. */
export const titled = (title: string, network: Network): string =>
  `${title}, on ${isMap(network) ? 'the map' : 'Table 1'}`;

/** `the Mill`, or `town 3`. */
export const townText = (network: Network, vertex: number): string =>
  `${isMap(network) ? 'the ' : 'town\u00a0'}${network.labels[vertex]}`;

/** Says that the bridges of one limit open. A bridge of the map is two arcs. */
export function openingText(network: Network, limit: number): string {
  const arcs = arcsOf(network).filter((arc) => capacityOf(network, ...arc) === limit);
  const count = isMap(network) ? arcs.length / 2 : arcs.length;
  return count > 1
    ? `The ${count} bridges of ${limit} tonnes open`
    : `The ${limit}-tonne bridge opens`;
}
