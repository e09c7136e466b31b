import { InputError } from '$lib/network/input-error';
import { nearestNames, suggestions } from '$lib/network/nearest-names';
import {
  BY_HAND_SIZE,
  countArcs,
  DETAILS,
  type Detail,
  type Network,
  type Problem,
  type Rule
} from '$lib/network/network';
import type { Placement } from '$lib/network/placement';
import { escaped, type LinkFields } from './link-fields';
import { matrixFields, matrixIn } from './link-matrix';
import { measureFields, withMeasures } from './link-measures';
import { positionFields, positionsIn } from './link-positions';
import { whatIfFields, whatIfIn, type WhatIfFields } from './link-what-ifs';
import { linkError, linkFault } from './messages';

export interface LinkState extends Problem, WhatIfFields {
  rule: Rule;
  step: number;
  /** What `step` counts. Without one, the network's default applies. */
  detail?: Detail;
  positions?: Placement;
}

const VERSION = 1;
/** Up to this length a link stays readable; past the second, mail and chat programs cut it. */
const PLAIN_LENGTH = 1500;
const MAX_LENGTH = 32_000;

/** It comes before the network, so that a cut link can never ask another question in silence. */
export function questionFields(state: LinkState): string {
  const { network, from, to, rule, step, detail } = state;
  const [start, target] = [from, to].map((vertex) => escaped(network.labels[vertex]));
  return `from=${start}&to=${target}${whatIfFields(state)}${rule === 'simple' ? '&rule=simple' : ''}&step=${step}${detail ? `&detail=${detail}` : ''}&v=${VERSION}`;
}

/** The part of a link after the #, in the form that can be written by hand. */
export const plainLink = (state: LinkState): string =>
  `${questionFields(state)}${measureFields(state.network)}&${matrixFields(state.network)}`;

const written = new WeakMap<Network, Promise<string | undefined>>();

async function shortestForm(network: Network): Promise<string | undefined> {
  const plain = network.size <= 30 ? matrixFields(network) : undefined;
  const measures = measureFields(network);
  if (plain && plain.length <= PLAIN_LENGTH) return `${measures}&${plain}`;
  if (countArcs(network) > MAX_LENGTH) return undefined;
  const packed = (await import('./link-packing')).pack(network);
  return packed && packed.length + measures.length <= MAX_LENGTH
    ? `${measures}&z=${packed}`
    : undefined;
}

/**
 * The part of a link after the #, or nothing if the network is too large for one. Positions are left
 * out if they alone make it too long.
 */
export async function writeLink(state: LinkState): Promise<string | undefined> {
  if (!written.has(state.network)) written.set(state.network, shortestForm(state.network));
  const network = await written.get(state.network);
  if (!network) return undefined;
  const places = state.positions ? `&${positionFields(state.positions)}` : '';
  return `${questionFields(state)}${network}${network.length + places.length <= MAX_LENGTH ? places : ''}`;
}

/** Whether the part of an address after the # holds state, and not an anchor. */
export const holdsState = (hash: string): boolean => hash.includes('=');

/** The same fields with others in place of some. Those come first, since the network must stay last. */
export function withFields(hash: string, changes: Record<string, string | number>): string {
  const kept = hash.split('&').filter((pair) => !Object.hasOwn(changes, pair.split('=')[0]));
  return [...Object.entries(changes).map((pair) => pair.join('=')), ...kept].join('&');
}

async function networkIn(fields: LinkFields): Promise<Network> {
  const packed = fields.text('z');
  if (packed && packed.length > MAX_LENGTH) throw new InputError(linkError.tooLong());
  const network = packed
    ? (await import('./link-packing')).unpack(packed, fields)
    : matrixIn(fields);
  return withMeasures(network, fields);
}

/**
 * Keeps what is intact, and notes the rest in `fields`. It throws if no network can be made out.
 * `given` is the network of a link that holds only a question.
 */
export async function readLink(fields: LinkFields, given?: Network): Promise<LinkState> {
  if ((fields.wholeNumber('v') ?? VERSION) > VERSION) {
    throw new InputError(linkError.newer());
  }
  const network = given ?? (await networkIn(fields));
  const { size } = network;
  if (size < 2) throw new InputError(linkError.oneVertex());
  // Released links count their steps by the network's size alone.
  const namesStep = ['step', 'first', 'last'].some((name) => fields.text(name) !== undefined);
  return {
    network,
    from: endIn(fields, 'from', network),
    to: endIn(fields, 'to', network),
    rule: fields.oneOf('rule', ['paper', 'simple']) ?? 'paper',
    step: fields.wholeNumber('step') ?? 0,
    detail:
      fields.oneOf('detail', DETAILS) ??
      (namesStep && size > BY_HAND_SIZE ? 'iteration' : undefined),
    positions: positionsIn(fields, size),
    ...whatIfIn(fields, network)
  };
}

function endIn(fields: LinkFields, name: 'from' | 'to', { labels, size }: Network): number {
  const [text, usual] = [fields.text(name), name === 'from' ? 0 : size - 1];
  if (text === undefined) return usual;
  const index = labels.includes(text) ? labels.indexOf(text) : Number(text) - 1;
  if (labels[index] !== undefined) return index;
  const [standIn = labels[usual]] = nearestNames(text, labels);
  fields.note([
    linkFault.unknownEnd({ end: name, text }),
    ...suggestions(text, labels),
    linkFault.standIn(standIn)
  ]);
  return labels.indexOf(standIn);
}
