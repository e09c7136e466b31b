import type { Run } from '$lib/algorithms/kotov/run';
import { ringOf } from '$lib/layout/ring';
import { plainLink } from '$lib/links/write-link';
import { islands, isMap } from '$lib/network/islands';
import { arcsOf, capacityOf, type Network, type Problem } from '$lib/network/network';
import { onTable1, table1 } from '$lib/network/table1';
import type Replay from '$lib/player/Replay.svelte';
import type { Ballot } from '$lib/solver/relatives';
import type { ComponentProps, Snippet } from 'svelte';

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

/** Tells a figure from its twin on the other network. */
export const titled = (title: string, network: Network): string =>
  `${title}, on ${isMap(network) ? 'the map' : 'Table 1'}`;

/** How many bridges have one limit. A bridge of the map is two arcs. */
export function bridgesAt(network: Network, limit: number): { limit: number; count: number } {
  const { length } = arcsOf(network).filter((arc) => capacityOf(network, ...arc) === limit);
  return { limit, count: isMap(network) ? length / 2 : length };
}

/** What a lesson's replay of the method is given, apart from its step. */
export function replayOf(run: Run): ComponentProps<typeof Replay<Run>> {
  const { problem } = run;
  return {
    name: `Replay from ${problem.network.labels[problem.from]} to ${problem.network.labels[problem.to]}`,
    timeline: run,
    graph: { placement: ringOf(table1) },
    predictor: () => import('$lib/marking/predictions'),
    link: (step) => plainLink({ ...problem, rule: run.rule, step })
  };
}

export const candidates = ['Ash', 'Birch', 'Cedar', 'Elm'];

/** A vote on which tree to plant, in which every tree loses to some other. */
export const ballots: Ballot[] = [
  { voters: 9, ranking: [0, 2, 3, 1] },
  { voters: 2, ranking: [1, 0, 3, 2] },
  { voters: 4, ranking: [2, 3, 1, 0] },
  { voters: 6, ranking: [3, 1, 2, 0] }
];
