import type { Message } from '$lib/messages/message';
import { ArcTable } from '$lib/network/build';
import { inUnit, withUnrated } from '$lib/network/edits';
import { InputError } from '$lib/network/input-error';
import { checkMatrixSize } from '$lib/network/limits';
import { cleanLabel, LONGEST_UNIT } from '$lib/network/names';
import { nearestNames, suggestions } from '$lib/network/nearest-names';
import {
  ALGORITHMS,
  BY_HAND_SIZE,
  capacityOf,
  DETAILS,
  isComparable,
  isTwoWay,
  turned,
  verticesOf,
  type Algorithm,
  type Arc,
  type Network
} from '$lib/network/network';
import { SHEET, type Placement, type Point } from '$lib/network/placement';
import { underWhatIfs, whatIfsText, type WhatIf } from '$lib/network/what-if';
import { usableFrom, withZones } from '$lib/network/zones';
import type { LinkFields } from './link-fields';
import { linkError, linkFault } from './messages';
import { LINK_VERSION, MAX_LENGTH, type LinkState, type WhatIfFields } from './write-link';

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
  if ((fields.wholeNumber('v') ?? LINK_VERSION) > LINK_VERSION) {
    throw new InputError(linkError.newer());
  }
  const network = given ?? (await networkIn(fields));
  const { size } = network;
  if (size < 2) throw new InputError(linkError.oneVertex());
  const compare = algorithmsIn(fields);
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
      (namesStep && !compare && size > BY_HAND_SIZE ? 'iteration' : undefined),
    ...(compare && { compare }),
    positions: positionsIn(fields, size),
    ...whatIfIn(fields, network)
  };
}

/** For a page that takes only a network that could be solved by hand, and has its own words for a larger one. */
export async function readSmallLink(
  fields: LinkFields,
  tooLarge: (limit: number) => Message
): Promise<LinkState> {
  const link = await readLink(fields);
  if (link.from === link.to) throw new InputError(linkError.sameEndsInPractice());
  if (link.network.size > BY_HAND_SIZE) throw new InputError(tooLarge(BY_HAND_SIZE));
  return link;
}

/** The network as a route meets it: with the link's what-ifs made, and its zones shut. */
export const posedBy = ({ whatIfs, ...link }: LinkState): LinkState => ({
  ...link,
  network: usableFrom(underWhatIfs(link.network, whatIfs), link.from),
  condition: whatIfs && whatIfsText(link.network, whatIfs, Infinity)
});

function algorithmsIn(fields: LinkFields): Algorithm[] | undefined {
  const written = fields.list('compare');
  if (!written) return undefined;
  const kept: Algorithm[] = [];
  for (const text of written) {
    const name = ALGORITHMS.find((algorithm) => algorithm === text.trim().toLowerCase());
    if (!name)
      fields.note([
        linkFault.unknownAlgorithm(text),
        ...suggestions(text, ALGORITHMS, linkFault.known(ALGORITHMS))
      ]);
    else if (isComparable([...kept, name])) kept.push(name);
    else fields.note(linkFault.spareAlgorithm(text));
  }
  return kept.length ? kept : undefined;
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

const MOST_LOST = 10_000;

/** An entry that is lost becomes an arc with no capacity, so that every answer says what it leaves out. */
function matrixIn(fields: LinkFields): Network {
  const text = fields.text('matrix');
  if (!text) throw new InputError(linkError.noMatrix());
  const rows = text
    .replace(/;$/, '')
    .split(';')
    .map((row) => row.split(',').map((cell) => cell.trim()));
  if (rows.length < 2) throw new InputError(linkError.firstRowOnly());
  const isShortOfRows = rows.slice(0, -1).every(({ length }) => length === rows[0].length);
  const size = Math.max(rows.length, isShortOfRows ? rows[0].length : 0);
  checkMatrixSize(size);
  const last = rows.at(-1)!;
  const isCut = fields.endsWith('matrix') && (rows.length < size || last.length < size);
  if (isCut) fields.note(linkFault.cutInRow({ row: rows.length, size }));
  else if (rows.length < size) fields.note(linkFault.missingRows({ rows: rows.length, size }));
  // The cut may have taken digits from the last entry.
  if (isCut && !text.endsWith(';')) last.pop();

  const arcs = new ArcTable(size);
  const lost: Arc[] = [];
  for (let i = 0; i < size; i++) {
    let cells = rows[i] ?? [];
    if (rows[i] && cells.length !== size && !(isCut && cells === last)) {
      fields.note(linkFault.rowLength({ row: i + 1, values: cells.length, size }));
      cells = [];
    }
    for (let j = 0; j < size; j++) {
      if (i === j) continue;
      const value = j < cells.length ? entryIn(cells[j], [i, j], fields) : undefined;
      if (value === undefined) lost.push([i, j]);
      else arcs.set(i, j, value);
    }
    if (lost.length > MOST_LOST) throw new InputError(linkError.mostlyMissing());
  }
  return withUnrated(arcs.toNetwork(labelsIn(fields, size)), lost);
}

function entryIn(cell: string, [i, j]: Arc, fields: LinkFields): number | undefined {
  if (cell === '-') return 0;
  const value = /^[\d.e+-]*$/i.test(cell) ? Number(cell) : NaN;
  if (value >= 0 && value < Infinity) return value || 0;
  return fields.note(
    linkFault.badEntry({ row: i + 1, column: j + 1, text: cell, isNegative: value < 0 })
  );
}

/** A vertex whose name is lost gets its number. */
function labelsIn(fields: LinkFields, size: number): string[] {
  let written = fields.list('labels')?.map(cleanLabel);
  if (written && written.length !== size) {
    // Unless the end is what is missing, there is no telling whose name is whose.
    const isCut = fields.endsWith('labels') && written.length < size;
    fields.note(linkFault.labelCount({ labels: written.length, size, isCut }));
    if (!isCut) written = undefined;
  }
  const labels = new Set<string>();
  for (const vertex of verticesOf(size)) {
    let label = written?.[vertex] ?? `${vertex + 1}`;
    if (!label || labels.has(label)) {
      fields.note(linkFault.badLabel(vertex + 1));
      label = `${label} ${vertex + 1}`.trim();
      while (labels.has(label)) label += '′';
    }
    labels.add(label);
  }
  return [...labels];
}

/** The vertices that `1` or `1-2` names, if the network has them. */
export function verticesIn(text: string, { size }: Network): number[] | undefined {
  const vertices = text.split('-').map((end) => Number(end) - 1);
  const areKnown = vertices.every((vertex) => vertex >= 0 && vertex < size);
  return /^\d+(-\d+)?$/.test(text) && areKnown ? vertices : undefined;
}

function zonesIn(fields: LinkFields, network: Network): number[] {
  const isZone = new Uint8Array(network.size);
  for (const text of fields.list('zones') ?? []) {
    const [first, last = first] = verticesIn(text, network) ?? [];
    if (first <= last) isZone.fill(1, first, last + 1);
    else fields.note(linkFault.badZone(text));
  }
  return [...isZone.keys()].filter((vertex) => isZone[vertex]);
}

export function withMeasures(network: Network, fields: LinkFields): Network {
  const written = cleanLabel(fields.text('unit') ?? '');
  const unit =
    written.length > LONGEST_UNIT
      ? fields.note(linkFault.longUnit({ text: written, limit: LONGEST_UNIT }))
      : written;
  const arcs = (fields.list('unrated') ?? []).flatMap((text) => {
    const arc = verticesIn(text, network);
    if (arc?.length === 2) return [arc as Arc];
    return fields.note(linkFault.badUnrated(text)) ?? [];
  });
  const measured = withZones(inUnit(network, unit), zonesIn(fields, network));
  return withUnrated(measured, [...(network.unrated ?? []), ...arcs]);
}

/** Far enough off the sheet for any drag, and near enough to leave a drawing visible. */
const FARTHEST = 100 * SHEET;

export function positionsIn(fields: LinkFields, size: number): Placement | undefined {
  const places = fields.text('at')?.split(';');
  if (!places) return undefined;
  if (places.length > size)
    return fields.note(linkFault.placeCount({ places: places.length, size }));
  const points = Array.from({ length: size }, (_, vertex) => {
    const place = places[vertex];
    if (!place) return undefined;
    const point = place.split(',').map(Number) as Point;
    if (/^-?[\d.]+,-?[\d.]+$/.test(place) && point.every((value) => Math.abs(value) <= FARTHEST))
      return point;
    return fields.note(linkFault.badPlace({ number: vertex + 1, text: place }));
  });
  const written = fields.text('aspect');
  if (written === undefined) return { points };
  const aspect = Number(written);
  if (aspect >= 0.01 && aspect <= 100) return { points, aspect };
  fields.note(linkFault.badAspect(written));
  return { points };
}

const positive = (text = ''): number | undefined =>
  /^[\d.e-]+$/.test(text) && Number(text) > 0 && Number(text) < Infinity ? Number(text) : undefined;

export function whatIfIn(fields: LinkFields, network: Network): WhatIfFields {
  const whatIfs = new Map<string, WhatIf>();
  function addArc(ends: number[] | undefined, capacity?: number): boolean {
    const arc = ends as Arc;
    if (ends?.length !== 2 || capacity === undefined || !capacityOf(network, ...arc)) return false;
    const back = whatIfs.get(`${turned(arc)}`);
    if (back && 'arc' in back && back.capacity === capacity && isTwoWay(network, arc))
      back.twoWay = true;
    else whatIfs.set(`${arc}`, { arc, twoWay: false, capacity });
    return true;
  }
  for (const text of fields.list('widened') ?? []) {
    const [arc, capacity] = text.split(':');
    if (!addArc(verticesIn(arc, network), positive(capacity)))
      fields.note(linkFault.badWidening(text));
  }
  for (const text of fields.list('closed') ?? []) {
    const ends = verticesIn(text, network);
    if (ends?.length === 1) whatIfs.set(text, { vertex: ends[0] });
    else if (!addArc(ends, 0)) fields.note(linkFault.badClosure(text));
  }
  const load = fields.text('need');
  return {
    whatIfs: whatIfs.size ? [...whatIfs.values()] : undefined,
    need: load ? (positive(load) ?? fields.note(linkFault.badNeed(load))) : undefined
  };
}
