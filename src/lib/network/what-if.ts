import { listed } from '../messages/format.js';
import { withSettled } from './edits.js';
import {
  forEachInColumn,
  forEachInRow,
  isTwoWay,
  turned,
  type Arc,
  type Network
} from './network.js';
import { measuredExactly } from './number-style.js';
import { nameOf, routeText } from './wording.js';

/** One change that is tried on a network without being made to it. */
export type Trial =
  | { town: number }
  /** A capacity of 0 closes the bridge. */
  | { arc: Arc; twoWay: boolean; capacity: number };

export type BridgeTrial = Extract<Trial, { arc: Arc }>;

export const arcsTried = ({ arc, twoWay }: BridgeTrial): Arc[] =>
  twoWay ? [arc, turned(arc)] : [arc];

export const closes = (trial: Trial): boolean => 'town' in trial || !trial.capacity;

export const bridgeTrial = (network: Network, arc: Arc, capacity: number): BridgeTrial => ({
  arc,
  twoWay: isTwoWay(network, arc),
  capacity
});

/** The arcs out of a town and into it. */
export function arcsAt(network: Network, town: number): Arc[] {
  const arcs: Arc[] = [];
  for (const forEach of [forEachInRow, forEachInColumn])
    forEach(network, town, (tail, head) => arcs.push([tail, head]));
  return arcs;
}

/** The network as it would be. A closed town keeps its number and loses its arcs. */
export function underTrials(network: Network, trials: readonly Trial[] = []): Network {
  if (!trials.length) return network;
  const shut = new Set(trials.flatMap((trial) => ('town' in trial ? trial.town : [])));
  const changes = trials.flatMap((trial) =>
    'arc' in trial ? arcsTried(trial).map((arc) => ({ arc, capacity: trial.capacity })) : []
  );
  const unrated = network.unrated?.filter((arc) => arc.some((end) => shut.has(end))) ?? [];
  for (const arc of [...[...shut].flatMap((town) => arcsAt(network, town)), ...unrated])
    changes.push({ arc, capacity: 0 });
  return withSettled(network, changes);
}

function isSamePlace(a: Trial, b: Trial): boolean {
  if ('town' in a || 'town' in b) return 'town' in a && 'town' in b && a.town === b.town;
  return arcsTried(a).some((arc) => arcsTried(b).some((other) => `${arc}` === `${other}`));
}

/** Adds trials, each in place of any that its town or bridge had. */
export const withTrials = (trials: readonly Trial[], added: readonly Trial[]): Trial[] => [
  ...trials.filter((trial) => !added.some((other) => isSamePlace(trial, other))),
  ...added
];

/** Takes back whatever is tried at a place, or else tries this. */
export function toggled(trials: readonly Trial[], trial: Trial): Trial[] {
  const rest = trials.filter((other) => !isSamePlace(trial, other));
  return rest.length < trials.length ? rest : [...trials, trial];
}

export function trialText(network: Network, trial: Trial): string {
  if ('town' in trial) return `${nameOf(network, trial.town)} closed`;
  const bridge = routeText(network, trial.arc, trial.twoWay);
  return trial.capacity
    ? `${bridge} at ${measuredExactly(network, trial.capacity)}`
    : `${bridge} closed`;
}

export const trialsText = (network: Network, trials: readonly Trial[]): string =>
  listed(trials.map((trial) => trialText(network, trial)));
