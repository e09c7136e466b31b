// What qualifies a link's numbers: their unit, the arcs that have none, and the zones.

import { inUnit, withUnrated } from '$lib/network/edits';
import { cleanLabel, LONGEST_UNIT } from '$lib/network/names';
import type { Arc, Network } from '$lib/network/network';
import { withZones } from '$lib/network/zones';
import { escaped, type LinkFields } from './link-fields';
import { linkFault } from './messages';

export const arcField = ([tail, head]: Arc): string => `${tail + 1}-${head + 1}`;

/** The vertices that `1` or `1-2` names, if the network has them. */
export function verticesIn(text: string, { size }: Network): number[] | undefined {
  const vertices = text.split('-').map((end) => Number(end) - 1);
  const areKnown = vertices.every((vertex) => vertex >= 0 && vertex < size);
  return /^\d+(-\d+)?$/.test(text) && areKnown ? vertices : undefined;
}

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
