import { withCapacity } from '$lib/network/build';
import { arcsOf, capacityOf, type Arc, type Network } from '$lib/network/network';
import { pairTable } from '$lib/solver/all-pairs';
import { valuesBetween } from '$lib/solver/estimates';
import { paint } from '$lib/timeline/picture';
import { timelineOf, type Frame, type Timeline } from '$lib/timeline/timeline';
import { labels, say } from '../messages';
import { countOfWidth } from './setting';
import { sayOn } from '../setting-messages';

export interface SweepFrame extends Frame {
  /** Table 2 as far as it is known, and the pairs that have just been entered. */
  table: Network;
  connected: Arc[];
}

/** Opens the arcs from the widest down, until every pair that can be connected is. */
export function sweepOf(network: Network): Timeline<SweepFrame> {
  const sayHere = sayOn(network);
  const best = pairTable(network);
  const pairs = arcsOf(best);
  const least = valuesBetween(best).at(-1);
  const frames = [Infinity, ...valuesBetween(network, least)].map((width): SweepFrame => {
    const waiting = pairs.filter((pair) => capacityOf(best, ...pair) < width);
    const connected = pairs.filter((pair) => capacityOf(best, ...pair) === width);
    const opened = arcsOf(network).filter((arc) => capacityOf(network, ...arc) === width);
    return {
      title: labels.sweepTitle({ known: pairs.length - waiting.length, all: pairs.length }),
      narration: opened.length
        ? [
            sayHere.sweeps(countOfWidth(network, width)),
            say.connects({ width, pairs: connected.length }),
            ...(waiting.length ? [] : [sayHere.tableFull()])
          ]
        : sayHere.noneYet(),
      picture: { arcs: paint(network, ['live', opened]), threshold: width },
      table: withCapacity(best, waiting, 0),
      connected
    };
  });
  return timelineOf(network, labels.sweepSubject(), frames);
}
