// A page's state as the part of its address after the #.
import { once } from '$lib/network/memo';
import {
  countArcs,
  rowOf,
  verticesOf,
  type Algorithm,
  type Arc,
  type Detail,
  type Network,
  type Problem,
  type Rule
} from '$lib/network/network';
import type { Placement } from '$lib/network/placement';
import { arcsChangedBy, type WhatIf } from '$lib/network/what-if';

/** What is asked of a network beside its answer. */
export interface WhatIfFields {
  whatIfs?: WhatIf[];
  /** The load that has to get through. */
  need?: number;
}

export interface LinkState extends Problem, WhatIfFields {
  rule: Rule;
  step: number;
  /** What `step` counts. Without one, the network's default applies. */
  detail?: Detail;
  /** With it, `step` counts the steps of these algorithms' comparison. */
  compare?: Algorithm[];
  positions?: Placement;
}

export const LINK_VERSION = 1;

/** Up to this length a link stays readable; past the second, mail and chat programs cut it. */
const PLAIN_LENGTH = 1500;

export const MAX_LENGTH = 32_000;

/** Mail and chat programs may take an apostrophe or a bracket for the end of a link. */
export const escaped = (text: string): string =>
  encodeURIComponent(text).replace(/['()!*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);

export function matrixFields(network: Network): string {
  const { size, labels } = network;
  const rows = verticesOf(size).map((row) => rowOf(network, row).join(',').replaceAll('+', ''));
  const isNumbered = labels.every((label, i) => label === `${i + 1}`);
  return `${isNumbered ? '' : `labels=${labels.map(escaped).join(',')}&`}matrix=${rows.join(';')}`;
}

const arcField = ([tail, head]: Arc): string => `${tail + 1}-${head + 1}`;

/** As in `1-23,30`. */
function rangesOf(vertices: readonly number[]): string {
  const firsts = vertices.filter((vertex, i) => vertices[i - 1] !== vertex - 1);
  const lasts = vertices.filter((vertex, i) => vertices[i + 1] !== vertex + 1);
  return `${firsts.map((first, i) => (first === lasts[i] ? first + 1 : arcField([first, lasts[i]])))}`;
}

export const measureFields = ({ unit, unrated, zones }: Network): string =>
  (unit ? `&unit=${escaped(unit)}` : '') +
  (unrated ? `&unrated=${unrated.map(arcField)}` : '') +
  (zones ? `&zones=${rangesOf(zones)}` : '');

export const positionFields = ({ points, aspect }: Placement): string =>
  `${aspect ? `aspect=${aspect}&` : ''}at=${points.map((point) => point ?? '').join(';')}`;

const numberField = (value: number): string => `${value}`.replace('+', '');

export function whatIfFields({ whatIfs = [], need }: WhatIfFields): string {
  const [closed, widened]: string[][] = [[], []];
  for (const whatIf of whatIfs) {
    if ('vertex' in whatIf) closed.push(`${whatIf.vertex + 1}`);
    else if (!whatIf.capacity) closed.push(...arcsChangedBy(whatIf).map(arcField));
    else
      widened.push(
        ...arcsChangedBy(whatIf).map((arc) => `${arcField(arc)}:${numberField(whatIf.capacity)}`)
      );
  }
  return Object.entries({ closed, widened, need: need ? [numberField(need)] : [] })
    .map(([name, items]) => (items.length ? `&${name}=${items}` : ''))
    .join('');
}

/** It comes before the network, so that a cut link can never ask another question in silence. */
export function questionFields(state: LinkState): string {
  const { network, from, to, rule, step, detail, compare } = state;
  const [start, target] = [from, to].map((vertex) => escaped(network.labels[vertex]));
  return `from=${start}&to=${target}${whatIfFields(state)}${compare ? `&compare=${compare}` : ''}${rule === 'simple' ? '&rule=simple' : ''}&step=${step}${detail ? `&detail=${detail}` : ''}&v=${LINK_VERSION}`;
}

/** The part of a link after the #, in the form that can be written by hand. */
export const plainLink = (state: LinkState): string =>
  `${questionFields(state)}${measureFields(state.network)}&${matrixFields(state.network)}`;

const shortestForm = once(async (network: Network): Promise<string | undefined> => {
  const plain = network.size <= 30 ? matrixFields(network) : undefined;
  const measures = measureFields(network);
  if (plain && plain.length <= PLAIN_LENGTH) return `${measures}&${plain}`;
  if (countArcs(network) > MAX_LENGTH) return undefined;
  const packed = (await import('./link-packing')).pack(network);
  return packed && packed.length + measures.length <= MAX_LENGTH
    ? `${measures}&z=${packed}`
    : undefined;
});

/**
 * The part of a link after the #, or nothing if the network is too large for one. Positions are left
 * out if they alone make it too long.
 */
export async function writeLink(state: LinkState): Promise<string | undefined> {
  const network = await shortestForm(state.network);
  if (!network) return undefined;
  const places = state.positions ? `&${positionFields(state.positions)}` : '';
  return `${questionFields(state)}${network}${network.length + places.length <= MAX_LENGTH ? places : ''}`;
}

/** The same fields with others in place of some. Those come first, since the network must stay last. */
export function withFields(hash: string, changes: Record<string, string | number>): string {
  const kept = hash.split('&').filter((pair) => !Object.hasOwn(changes, pair.split('=')[0]));
  return [...Object.entries(changes).map((pair) => pair.join('=')), ...kept].join('&');
}
