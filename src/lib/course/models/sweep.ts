import { withCapacity } from '$lib/network/build';
import { arcsOf, capacityOf, type Arc, type Network } from '$lib/network/network';
import { pairTable } from '$lib/solver/all-pairs';
import { valuesBetween } from '$lib/solver/estimates';
import { paint } from '$lib/timeline/picture';
import { timelineOf, type Frame, type Timeline } from '$lib/timeline/timeline';
import { labels, say } from '../messages';
import { bridgesAt } from './setting';

export interface SweepFrame extends Frame {
  /** Table 2 as far as it is known, and the pairs that have just been entered. */
  table: Network;
  connected: Arc[];
}

/** Opens the arcs from the widest down, until every pair that can be connected is. */
export function sweepOf(network: Network): Timeline<SweepFrame> {
  const best = pairTable(network);
  const pairs = arcsOf(best);
  const least = valuesBetween(best).at(-1);
  const frames = [Infinity, ...valuesBetween(network, least)].map((limit): SweepFrame => {
    const waiting = pairs.filter((pair) => capacityOf(best, ...pair) < limit);
    const connected = pairs.filter((pair) => capacityOf(best, ...pair) === limit);
    const opened = arcsOf(network).filter((arc) => capacityOf(network, ...arc) === limit);
    return {
      title: labels.sweepTitle({ known: pairs.length - waiting.length, all: pairs.length }),
      narration: opened.length
        ? [
            say.sweep({ ...bridgesAt(network, limit), pairs: connected.length }),
            ...(waiting.length ? [] : [say.tableFull()])
          ]
        : say.allClosed(),
      picture: { arcs: paint(network, ['live', opened]), threshold: limit },
      table: withCapacity(best, waiting, 0),
      connected
    };
  });
  return timelineOf(network, labels.sweepSubject(), frames);
}
