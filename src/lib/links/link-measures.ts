// What qualifies a link's numbers: their unit, and the arcs that have none.

import { inUnit, withUnrated } from '$lib/network/edits';
import { cleanLabel, LONGEST_UNIT } from '$lib/network/names';
import type { Arc, Network } from '$lib/network/network';
import { escaped, type LinkFields } from './link-fields';

export const arcField = ([tail, head]: Arc): string => `${tail + 1}-${head + 1}`;

/** The vertices that `1` or `1-2` names, if the network has them. */
export function verticesIn(text: string, { size }: Network): number[] | undefined {
  const vertices = text.split('-').map((end) => Number(end) - 1);
  const areKnown = vertices.every((vertex) => vertex >= 0 && vertex < size);
  return /^\d+(-\d+)?$/.test(text) && areKnown ? vertices : undefined;
}

export function measureFields({ unit, unrated }: Network): string {
  const arcs = unrated?.map(arcField);
  return (unit ? `&unit=${escaped(unit)}` : '') + (arcs ? `&unrated=${arcs}` : '');
}

export function withMeasures(network: Network, fields: LinkFields): Network {
  const written = cleanLabel(fields.text('unit') ?? '');
  const unit =
    written.length > LONGEST_UNIT
      ? fields.refuse('unit', written, `longer than ${LONGEST_UNIT} letters`)
      : written;
  const arcs = (fields.list('unrated') ?? []).flatMap((text) => {
    const arc = verticesIn(text, network);
    if (arc?.length === 2) return [arc as Arc];
    return fields.refuse('unrated arc', text, 'not two vertices’ numbers, as in 1-2') ?? [];
  });
  return withUnrated(inUnit(network, unit), [...(network.unrated ?? []), ...arcs]);
}
