import { ArcTable } from '$lib/network/arc-table';
import { InputError, quoted } from '$lib/network/input-error';
import { checkVertexCount } from '$lib/network/limits';
import { cleanLabel } from '$lib/network/names';
import {
  BY_HAND_SIZE,
  countArcs,
  DETAILS,
  type Detail,
  numberedLabels,
  rowOf,
  verticesOf,
  type Network,
  type Problem,
  type Rule
} from '$lib/network/network';
import type { Placement } from '$lib/network/placement';
import { brokenLink, LinkFields } from './link-fields';
import { measureFields, withMeasures } from './link-measures';
import { positionFields, positionsIn } from './link-positions';

export interface LinkState extends Problem {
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

function ends({ network: { labels }, from, to, rule, step, detail }: LinkState): string {
  const [start, target] = [from, to].map((vertex) => encodeURIComponent(labels[vertex]));
  return `from=${start}&to=${target}${rule === 'simple' ? '&rule=simple' : ''}&step=${step}${detail ? `&detail=${detail}` : ''}&v=${VERSION}`;
}

function plainNetwork(network: Network): string {
  const { size, labels } = network;
  const rows = verticesOf(size).map((row) => rowOf(network, row).join(',').replaceAll('+', ''));
  const isNumbered = labels.every((label, i) => label === `${i + 1}`);
  return `matrix=${rows.join(';')}${isNumbered ? '' : `&labels=${labels.map(encodeURIComponent).join(',')}`}`;
}

/** The part of a link after the #, in the form that can be written by hand. */
export const plainLink = (state: LinkState): string =>
  `${plainNetwork(state.network)}${measureFields(state.network)}&${ends(state)}`;

const written = new WeakMap<Network, Promise<string | undefined>>();

async function shortestForm(network: Network): Promise<string | undefined> {
  const plain = network.size <= 30 ? plainNetwork(network) : undefined;
  const measures = measureFields(network);
  if (plain && plain.length <= PLAIN_LENGTH) return plain + measures;
  if (countArcs(network) > MAX_LENGTH) return undefined;
  const packed = (await import('./link-packing')).pack(network);
  return packed && packed.length + measures.length <= MAX_LENGTH
    ? `z=${packed}${measures}`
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
  return `${network}&${ends(state)}${network.length + places.length <= MAX_LENGTH ? places : ''}`;
}

/** Reads the part of a link after the #. Gives nothing if that holds no state at all. */
export async function readLink(hash: string): Promise<LinkState | undefined> {
  if (!hash.includes('=')) return undefined;
  const fields = new LinkFields(hash);
  if ((fields.wholeNumber('v') ?? VERSION) > VERSION) {
    throw new InputError('This link was made by a newer version of Widest Route.');
  }
  const packed = fields.text('z');
  if (packed && packed.length > MAX_LENGTH) throw brokenLink('it is longer than a link can be');
  const network = packed ? (await import('./link-packing')).unpack(packed) : matrixIn(fields);
  const { size, labels } = network;
  if (size < 2) throw brokenLink('a network needs at least two vertices');
  if (labels.length !== size)
    throw brokenLink(`it has ${labels.length} labels for ${size} vertices`);
  if (new Set(labels).size < size || labels.includes(''))
    throw brokenLink('a label is empty or repeated');

  const vertex = (name: string, fallback: number): number => {
    const text = fields.text(name);
    if (text === undefined) return fallback;
    const index = labels.includes(text) ? labels.indexOf(text) : Number(text) - 1;
    if (labels[index] === undefined)
      throw brokenLink(`${name} is ${quoted(text)}, which is no vertex of its network`);
    return index;
  };
  const rule = fields.text('rule') ?? 'paper';
  if (rule !== 'paper' && rule !== 'simple')
    throw brokenLink(`rule is ${quoted(rule)}, not paper or simple`);
  return {
    network: withMeasures(network, fields),
    from: vertex('from', 0),
    to: vertex('to', size - 1),
    rule,
    step: fields.wholeNumber('step') ?? 0,
    detail: detailIn(fields, size),
    positions: positionsIn(fields, size)
  };
}

function detailIn(fields: LinkFields, size: number): Detail | undefined {
  const written = fields.text('detail');
  if (written === undefined) {
    // Released links count their steps by the network's size alone.
    const namesStep = ['step', 'first', 'last'].some((name) => fields.text(name) !== undefined);
    return namesStep && size > BY_HAND_SIZE ? 'iteration' : undefined;
  }
  const detail = DETAILS.find((known) => known === written);
  if (!detail) throw brokenLink(`detail is ${quoted(written)}, not branch, vertex or iteration`);
  return detail;
}

function matrixIn(fields: LinkFields): Network {
  const text = fields.text('matrix');
  if (!text) throw brokenLink('it holds no matrix');
  const rows = text.replace(/;$/, '').split(';');
  const size = rows.length;
  checkVertexCount(size);
  const arcs = new ArcTable(size);
  rows.forEach((row, i) => {
    const cells = row.split(',').map((cell) => cell.trim());
    if (cells.length !== size)
      throw brokenLink(`row ${i + 1} has ${cells.length} of its ${size} values`);
    cells.forEach((cell, j) => {
      if (i === j || cell === '-') return;
      const value = /^[\d.e+-]*$/i.test(cell) ? Number(cell) : NaN;
      if (!(value >= 0 && value < Infinity)) {
        throw brokenLink(
          `row ${i + 1}, column ${j + 1} is ${quoted(cell)}, which is ${value < 0 ? 'negative' : 'not a number'}`
        );
      }
      arcs.set(i, j, value || 0);
    });
  });
  return arcs.toNetwork(fields.list('labels')?.map(cleanLabel) ?? numberedLabels(size));
}
