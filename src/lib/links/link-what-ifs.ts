import { capacityOf, isTwoWay, turned, type Arc, type Network } from '$lib/network/network';
import { arcsChangedBy, type WhatIf } from '$lib/network/what-if';
import type { LinkFields } from './link-fields';
import { arcField, verticesIn } from './link-measures';
import { linkFault } from './messages';

/** What is asked of a network beside its answer. */
export interface WhatIfFields {
  whatIfs?: WhatIf[];
  /** The load that has to get through. */
  need?: number;
}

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
