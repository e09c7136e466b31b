// What is asked of a network, in the user's own terms: vertices by name, and amounts with their unit.
// It therefore outlasts any change to the network, and applies as far as the network lets it.

import type { Message } from '$lib/messages/message';
import { networkMessage } from '$lib/network/messages';
import {
  capacityOf,
  DETAILS,
  isComparable,
  isTwoWay,
  turned,
  type Algorithm,
  type Arc,
  type Detail,
  type Network,
  type Rule
} from '$lib/network/network';
import { arcsChangedBy, type WhatIf } from '$lib/network/what-if';
import { converted } from '$lib/read/unit-converter';

export interface Amount {
  value: number;
  unit?: string;
}

/** A vertex that is closed, or an arc that is closed or else tried at another capacity. */
export type NamedWhatIf =
  { vertex: string } | { arc: [from: string, to: string]; twoWay: boolean; capacity?: Amount };

export interface Question {
  ends: [from: string, to: string];
  whatIfs: NamedWhatIf[];
  /** What has to get through. */
  load?: Amount;
  rule: Rule;
  /** The detail that was chosen for the replay, if one was. */
  detail?: Detail;
  /** The algorithms that were chosen for Compare, if any were. */
  compare?: Algorithm[];
}

export const endsNamed = (
  { labels }: Network,
  from = 0,
  to = labels.length - 1
): Question['ends'] => [labels[from] ?? '', labels[to] ?? ''];

/** For an end that the network lacks, its first or its last vertex stands in. */
export function endsIn({ labels, size }: Network, ends: Question['ends']): Arc {
  const [from, to] = ends.map((name) => labels.indexOf(name));
  const last = Math.max(0, size - 1);
  const start = from >= 0 ? from : to === 0 ? Math.min(1, last) : 0;
  return [start, to >= 0 ? to : start === last ? 0 : last];
}

export const amountOf = ({ unit }: Network, value?: number): Amount | undefined =>
  value ? { value, ...(unit && { unit }) } : undefined;

/** Nothing if the network is measured in another kind of unit. */
export const valueIn = ({ unit }: Network, amount?: Amount): number | undefined =>
  amount?.unit && unit ? converted(amount.value, amount.unit, unit) : amount?.value;

export function namedWhatIf(network: Network, whatIf: WhatIf): NamedWhatIf {
  if ('vertex' in whatIf) return { vertex: network.labels[whatIf.vertex] };
  const capacity = amountOf(network, whatIf.capacity);
  return {
    arc: endsNamed(network, ...whatIf.arc),
    twoWay: whatIf.twoWay,
    ...(capacity && { capacity })
  };
}

/** Nothing while the network lacks its vertex or its arc. */
export function whatIfOn(network: Network, named: NamedWhatIf): WhatIf | undefined {
  const { labels } = network;
  if ('vertex' in named)
    return labels.includes(named.vertex) ? { vertex: labels.indexOf(named.vertex) } : undefined;
  const arc = named.arc.map((name) => labels.indexOf(name)) as Arc;
  const capacity = named.capacity ? valueIn(network, named.capacity) : 0;
  if (arc.includes(-1) || capacity === undefined) return undefined;
  const [first, second] = arcsChangedBy({ arc, twoWay: named.twoWay, capacity }).filter((way) =>
    capacityOf(network, ...way)
  );
  return first && { arc: first, twoWay: !!second, capacity };
}

export function whatIfMessage(named: NamedWhatIf): Message {
  if ('vertex' in named) return networkMessage.whatIf({ names: [named.vertex] });
  const capacity = named.capacity && `${named.capacity.value} ${named.capacity.unit ?? ''}`.trim();
  return networkMessage.whatIf({ names: named.arc, twoWay: named.twoWay, capacity });
}

/** The old and the new name of each vertex whose name has given way to a new one in its place. */
export function renamings(before: Network, after: Network): Map<string, string> {
  if (before.size !== after.size || before.labels === after.labels) return new Map();
  const [old, now] = [new Set(before.labels), new Set(after.labels)];
  return new Map(
    before.labels.flatMap((name, vertex): [string, string][] =>
      now.has(name) || old.has(after.labels[vertex]) ? [] : [[name, after.labels[vertex]]]
    )
  );
}

/** The same ends and what-ifs in a changed network: under their new names, and on all of an arc made two-way. */
export function carried(
  { ends, whatIfs }: Question,
  before: Network,
  after: Network
): Pick<Question, 'ends' | 'whatIfs'> {
  const names = renamings(before, after);
  const renamed = (name: string): string => names.get(name) ?? name;
  function carry(named: NamedWhatIf): NamedWhatIf {
    if ('vertex' in named) return { vertex: renamed(named.vertex) };
    const moved = { ...named, arc: named.arc.map(renamed) as Question['ends'] };
    const [was, is] = [whatIfOn(before, named), whatIfOn(after, moved)];
    const wasOneWay = was && 'arc' in was && !capacityOf(before, ...turned(was.arc));
    return wasOneWay && is && 'arc' in is && isTwoWay(after, is.arc)
      ? { ...moved, twoWay: true }
      : moved;
  }
  return { ends: ends.map(renamed) as Question['ends'], whatIfs: whatIfs.map(carry) };
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

const PARTS = ['ends', 'whatIfs', 'load', 'rule', 'detail', 'compare'] as const;

export const isSameQuestion = (a: Question, b: Question): boolean =>
  PARTS.every((part) => isSame(a[part], b[part]));

const namesOf = (named: NamedWhatIf): string[][] =>
  'vertex' in named
    ? [[named.vertex]]
    : [named.arc, ...(named.twoWay ? [named.arc.toReversed()] : [])];

/** Two sets of changes to one question, together. Where both changed one thing, `mine` counts. */
export function merged(base: Question, mine: Question, theirs: Question): Question {
  const part = <Part extends keyof Question>(name: Part): Question[Part] =>
    (isSame(mine[name], base[name]) ? theirs : mine)[name];
  const isAmong = (list: NamedWhatIf[], named: NamedWhatIf): boolean =>
    list.some((other) => isSame(other, named));
  const added = mine.whatIfs.filter((named) => !isAmong(base.whatIfs, named));
  const taken = new Set(added.flatMap(namesOf).map((names) => JSON.stringify(names)));
  const kept = theirs.whatIfs.filter(
    (named) =>
      (isAmong(mine.whatIfs, named) || !isAmong(base.whatIfs, named)) &&
      !namesOf(named).some((names) => taken.has(JSON.stringify(names)))
  );
  return {
    ends: part('ends'),
    whatIfs: isSame(theirs.whatIfs, base.whatIfs) ? mine.whatIfs : [...kept, ...added],
    load: part('load'),
    rule: part('rule'),
    detail: part('detail'),
    compare: part('compare')
  };
}

const isPair = (names: unknown): boolean =>
  Array.isArray(names) && names.length === 2 && names.every((name) => typeof name === 'string');

const isAmount = (amount?: Amount): boolean =>
  amount === undefined ||
  (Number.isFinite(amount?.value) && amount.value > 0 && typeof (amount.unit ?? '') === 'string');

function isWhatIf(named: NamedWhatIf): boolean {
  if (!named || typeof named !== 'object') return false;
  return 'vertex' in named
    ? typeof named.vertex === 'string'
    : isPair(named.arc) && isAmount(named.capacity);
}

/** Whether stored data has the shape of a question. */
export const isQuestion = ({ ends, whatIfs, load, rule, detail, compare }: Question): boolean =>
  isPair(ends) &&
  Array.isArray(whatIfs) &&
  whatIfs.every(isWhatIf) &&
  isAmount(load) &&
  ['paper', 'simple'].includes(rule) &&
  [undefined, ...DETAILS].includes(detail) &&
  (compare === undefined || (Array.isArray(compare) && isComparable(compare)));
