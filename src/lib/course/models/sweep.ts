import { counted } from '$lib/messages/format';
import { withCapacity } from '$lib/network/build';
import { arcsOf, capacityOf, type Arc, type Network } from '$lib/network/network';
import { paint } from '$lib/replay/picture';
import { pairTable } from '$lib/solver/all-pairs';
import { valuesBetween } from '$lib/solver/estimates';
import { openingText } from './setting';
import type { Slide } from './slide';

export interface SweepSlide extends Slide {
  /** Table 2 as far as it is known, and the pairs that have just been entered. */
  table: Network;
  connected: Arc[];
}

/** Opens the arcs from the widest down, until every pair that can be connected is. */
export function sweepOf(network: Network): SweepSlide[] {
  const best = pairTable(network);
  const pairs = arcsOf(best);
  const least = valuesBetween(best).at(-1);
  return [Infinity, ...valuesBetween(network, least)].map((value) => {
    const waiting = pairs.filter((pair) => capacityOf(best, ...pair) < value);
    const connected = pairs.filter((pair) => capacityOf(best, ...pair) === value);
    const opened = arcsOf(network).filter((arc) => capacityOf(network, ...arc) === value);
    const gain = connected.length
      ? `That connects ${counted(connected.length, 'pair')} for the first time, so ${connected.length > 1 ? 'each of them gets' : 'that pair gets'} ${value}.`
      : 'That connects no new pair, so the table stays as it was.';
    return {
      title: `${pairs.length - waiting.length} of ${pairs.length} pairs`,
      narration: opened.length
        ? `${openingText(network, value)}. ${gain}${waiting.length ? '' : ' The table is full, and no weaker bridge is needed.'}`
        : 'Every bridge is closed, and the table of answers is empty. Step on to open the widest bridge.',
      picture: { arcs: paint(network, ['live', opened]), threshold: value },
      table: withCapacity(best, waiting, 0),
      connected
    };
  });
}
