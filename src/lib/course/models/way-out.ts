import type { Message } from '$lib/messages/message';
import { isMap, townOf } from '$lib/network/islands';
import { capacityOf, type Arc, type Problem } from '$lib/network/network';
import type { Note } from '$lib/timeline/picture';
import { labels, say } from '../messages';
import { tripOf } from './trip';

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
