// What qualifies a link's numbers: their unit, and the arcs that have none.

import { inUnit, withUnrated } from '$lib/network/edits';
import { quoted } from '$lib/network/input-error';
import { cleanLabel, LONGEST_UNIT } from '$lib/network/names';
import type { Arc, Network } from '$lib/network/network';
import { brokenLink, type LinkFields } from './link-fields';

export function measureFields({ unit, unrated }: Network): string {
  const arcs = unrated?.map(([tail, head]) => `${tail + 1}-${head + 1}`);
  return (unit ? `&unit=${encodeURIComponent(unit)}` : '') + (arcs ? `&unrated=${arcs}` : '');
}

export function withMeasures(network: Network, fields: LinkFields): Network {
  const unit = cleanLabel(fields.text('unit') ?? '');
  if (unit.length > LONGEST_UNIT) throw brokenLink(`unit is longer than ${LONGEST_UNIT} letters`);
  const arcs = (fields.list('unrated') ?? []).map((text) => {
    const arc = text.split('-').map((end) => Number(end) - 1) as Arc;
    if (/^\d+-\d+$/.test(text) && arc.every((end) => end >= 0 && end < network.size)) return arc;
    throw brokenLink(`unrated has ${quoted(text)}, which is not two vertices’ numbers, as in 1-2`);
  });
  return withUnrated(inUnit(network, unit), arcs);
}
