import type { Message } from '$lib/messages/message';
import { isMap, townOf } from '$lib/network/examples';
import { arcsOf, capacityOf, type Arc, type Network, type Problem } from '$lib/network/network';
import { settle } from '$lib/solver/dijkstra';
import { widestLeaving, type Widest } from '$lib/solver/estimates';
import { beyondTarget, reach } from '$lib/solver/reach';
import { fenced, noteOn, type Note, type Picture } from '$lib/timeline/picture';
import { labels, say } from '../messages';

/** What comes of sending one load. */
export interface Trip {
  reached: number[];
  arrives: boolean;
  /** To the target, or else to the reached town that is hardest to get to. */
  route: number[];
  wayOut: Widest;
}

export function tripOf({ network, from, to }: Problem, load: number): Trip {
  const { vertices: reached, route } = reach(network, from, to, load);
  const farthest = [...settle(network, from)].findLast(({ vertex }) => reached.includes(vertex))!;
  return {
    reached,
    arrives: route.length > 0,
    route: route.length
      ? route
      : farthest.vertex === from
        ? [from]
        : reach(network, from, farthest.vertex, load).route,
    wayOut: widestLeaving(network, reached)
  };
}

export const arcsWithin = (network: Network, towns: readonly number[], load = 0): Arc[] =>
  arcsOf(network, load).filter((arc) => arc.every((end) => towns.includes(end)));

/** The open bridges, and the fence round what they reach. */
export function openAt(problem: Problem, load: number, ...notes: Note[]): Partial<Picture> {
  const { network, from, to } = problem;
  const { vertices } = reach(network, from, to, load);
  notes.push(...noteOn(beyondTarget(problem, vertices, load), labels.beyondTarget(), 'blocked'));
  return { threshold: load, ...fenced(vertices, arcsWithin(network, vertices, load)), notes };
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
  const limit = capacityOf(network, tail, head);
  const objection = (text: Message, note: Message): Objection => ({
    text,
    note: { on: [tail, head], text: note, role: 'blocked' }
  });

  if (!limit) return { text: say.noBridgeThere() };
  if (!reached.includes(tail))
    return objection(say.startsOutside({ limit, at: townOf(network, tail) }), labels.outOfReach());
  if (reached.includes(head))
    return objection(
      limit >= estimate
        ? say.openAlready({ limit })
        : say.leadsInside({ limit, at: townOf(network, head) }),
      labels.staysInside()
    );
  if (limit < wayOut.value) return objection(say.notWidest({ limit }), labels.notWidest());
  return undefined;
}
