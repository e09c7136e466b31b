import { capacityOf, type Arc, type Problem } from '$lib/network/network';
import type { Note } from '$lib/replay/picture';
import { isMap, townText } from './setting';
import { tripOf } from './trip';

/** What is wrong with an arc as the next estimate: in a sentence, and in a note on the arc. */
export interface Objection {
  text: string;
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
  const objection = (text: string, note: string): Objection => ({
    text,
    note: { on: [tail, head], text: note, role: 'blocked' }
  });

  if (!limit) return { text: 'There is no bridge there.' };
  if (!reached.includes(tail))
    return objection(
      `The ${limit} starts at ${townText(network, tail)}, outside the fence, so the truck cannot get to it.`,
      'out of reach'
    );
  if (reached.includes(head))
    return objection(
      limit >= estimate
        ? `The ${limit} is open already, and stays inside the fence.`
        : `The ${limit} leads to ${townText(network, head)}, inside the fence. Opening it would reach nothing new.`,
      'stays inside'
    );
  if (limit < wayOut.value)
    return objection(
      `The ${limit} does cross the fence, but a wider bridge does too. Falling to ${limit} might skip the answer.`,
      'not the widest'
    );
  return undefined;
}
