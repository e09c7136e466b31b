import { listed } from '../messages/format.js';
import { textOf } from '../messages/message.js';
import { withSettled } from './edits.js';
import { networkMessage } from './messages.js';
import {
  forEachInColumn,
  forEachInRow,
  isTwoWay,
  turned,
  type Arc,
  type Network
} from './network.js';
import { measuredExactly } from './number-style.js';

/** One change that is tried on a network without being made to it. */
export type WhatIf =
  | { vertex: number }
  /** A capacity of 0 closes the bridge. */
  | { arc: Arc; twoWay: boolean; capacity: number };

export type ArcWhatIf = Extract<WhatIf, { arc: Arc }>;

export const arcsChangedBy = ({ arc, twoWay }: ArcWhatIf): Arc[] =>
  twoWay ? [arc, turned(arc)] : [arc];

export const closes = (whatIf: WhatIf): boolean => 'vertex' in whatIf || !whatIf.capacity;

export const arcWhatIf = (network: Network, arc: Arc, capacity: number): ArcWhatIf => ({
  arc,
  twoWay: isTwoWay(network, arc),
  capacity
});

/** The arcs out of a vertex and into it. */
export function arcsAt(network: Network, vertex: number): Arc[] {
  const arcs: Arc[] = [];
  for (const forEach of [forEachInRow, forEachInColumn])
    forEach(network, vertex, (tail, head) => arcs.push([tail, head]));
  return arcs;
}

/** The network as it would be. A closed vertex keeps its number and loses its arcs. */
export function underWhatIfs(network: Network, whatIfs: readonly WhatIf[] = []): Network {
  if (!whatIfs.length) return network;
  const shut = new Set(whatIfs.flatMap((whatIf) => ('vertex' in whatIf ? whatIf.vertex : [])));
  const changes = whatIfs.flatMap((whatIf) =>
    'arc' in whatIf ? arcsChangedBy(whatIf).map((arc) => ({ arc, capacity: whatIf.capacity })) : []
  );
  const unrated = network.unrated?.filter((arc) => arc.some((end) => shut.has(end))) ?? [];
  for (const arc of [...[...shut].flatMap((vertex) => arcsAt(network, vertex)), ...unrated])
    changes.push({ arc, capacity: 0 });
  return withSettled(network, changes);
}

function isSamePlace(a: WhatIf, b: WhatIf): boolean {
  if ('vertex' in a || 'vertex' in b)
    return 'vertex' in a && 'vertex' in b && a.vertex === b.vertex;
  return arcsChangedBy(a).some((arc) => arcsChangedBy(b).some((other) => `${arc}` === `${other}`));
}

/** Adds what-ifs, each in place of any that its vertex or bridge had. */
export const withWhatIfs = (whatIfs: readonly WhatIf[], added: readonly WhatIf[]): WhatIf[] => [
  ...whatIfs.filter((whatIf) => !added.some((other) => isSamePlace(whatIf, other))),
  ...added
];

/** Takes back whatever is tried at a place, or else tries this. */
export function toggled(whatIfs: readonly WhatIf[], whatIf: WhatIf): WhatIf[] {
  const rest = whatIfs.filter((other) => !isSamePlace(whatIf, other));
  return rest.length < whatIfs.length ? rest : [...whatIfs, whatIf];
}

export function whatIfText(network: Network, whatIf: WhatIf): string {
  const { arc, twoWay, capacity } = 'arc' in whatIf ? whatIf : { arc: [whatIf.vertex] };
  const names = arc.map((vertex) => network.labels[vertex]);
  return textOf(
    networkMessage.whatIf({
      names,
      twoWay,
      capacity: capacity ? measuredExactly(network, capacity) : undefined
    })
  );
}

export const whatIfsText = (network: Network, whatIfs: readonly WhatIf[], limit?: number): string =>
  listed(
    whatIfs.map((whatIf) => whatIfText(network, whatIf)),
    limit
  );
