import type { Message } from '$lib/messages/message';
import { isMap } from '$lib/network/examples';
import { arcsOf, capacityOf, type Arc, type Network, type Problem } from '$lib/network/network';
import { widestLeaving, type Widest } from '$lib/solver/estimates';
import { beyondTarget, reach } from '$lib/solver/reach';
import { widthsFrom } from '$lib/solver/sensitivity';
import { fenced, noteOn, type Note, type Picture } from '$lib/timeline/picture';
import { labels } from '../messages';
import { sayOn } from '../setting-messages';

/** What comes of trying one threshold. */
export interface Trip {
  reached: number[];
  arrives: boolean;
  /** To the target, or else to the reached vertex that is hardest to get to. */
  route: number[];
  wayOut: Widest;
}

export function tripOf({ network, from, to }: Problem, threshold: number): Trip {
  const { vertices: reached, route } = reach(network, from, to, threshold);
  const widths = widthsFrom(network, from);
  const farthest = reached.reduce((a, b) => (widths[b] <= widths[a] ? b : a));
  return {
    reached,
    arrives: route.length > 0,
    route: route.length
      ? route
      : farthest === from
        ? [from]
        : reach(network, from, farthest, threshold).route,
    wayOut: widestLeaving(network, reached)
  };
}

export const arcsWithin = (network: Network, vertices: readonly number[], threshold = 0): Arc[] =>
  arcsOf(network, threshold).filter((arc) => arc.every((end) => vertices.includes(end)));

/** The map has the story's words, so it names neither set. */
export const setNamesOn = (network: Network): Note[] =>
  isMap(network)
    ? []
    : [
        { on: 'fence', text: labels.reachedSet(), role: 'reached' },
        { on: 'threshold', text: labels.thresholdSet(), role: 'admitted' }
      ];

/** The threshold set and the reached set. */
export function setsAt(problem: Problem, threshold: number, ...notes: Note[]): Partial<Picture> {
  const { network, from, to } = problem;
  const { vertices } = reach(network, from, to, threshold);
  notes.push(
    ...noteOn(beyondTarget(problem, vertices, threshold), labels.beyondTarget(), 'blocked')
  );
  return {
    threshold,
    ...fenced(vertices, arcsWithin(network, vertices, threshold)),
    notes
  };
}

/** A two-way bridge, taken from whichever of its ends comes later among some towns. */
export const onwardFrom = (towns: readonly number[], [one, other]: Arc): Arc =>
  towns.indexOf(one) > towns.indexOf(other) ? [one, other] : [other, one];

/** What is wrong with an arc as the next estimate: in a sentence, and in a note on the arc. */
export interface Objection {
  text: Message;
  note?: Note;
}

/** Nothing if the arc is a widest way out of what `estimate` reaches. */
export function objectionTo(
  problem: Problem,
  estimate: number,
  picked: Arc
): Objection | undefined {
  const { network } = problem;
  const { reached, wayOut } = tripOf(problem, estimate);
  // A bridge of the map runs both ways, and is meant outwards.
  const [tail, head] =
    isMap(network) && !reached.includes(picked[0]) ? [picked[1], picked[0]] : picked;
  const say = sayOn(network);
  const width = capacityOf(network, tail, head);
  const objection = (text: Message, note: Message): Objection => ({
    text,
    note: { on: [tail, head], text: note, role: 'blocked' }
  });

  if (!width) return { text: say.noArcThere() };
  if (!reached.includes(tail)) return objection(say.startsOutside({ width }), labels.outOfReach());
  if (reached.includes(head))
    return objection(
      width >= estimate
        ? say.inSetAlready({ width })
        : say.leadsInside({ width, at: network.labels[head] }),
      labels.staysInside()
    );
  if (width < wayOut.value) return objection(say.notWidest({ width }), labels.notWidest());
  return undefined;
}
