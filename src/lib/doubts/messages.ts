import { counted, listed, quoted } from '../messages/format.js';
import { defineMessages, mark, marked, msg, type Words } from '../messages/message.js';

/** What the other reading gives: for one question, or as the number of pairs in a table that change. */
export type Outcome = 'noRoute' | 'unlimited' | { answer: string } | { pairs: number };

/** `other` is the column, the number or the capacity of the other reading, and `taken` the present column. */
interface Values {
  taken: string;
  other: string;
  /** Those with no capacity. */
  arcs: string[];
}
type Told = Values & { outcome: Outcome };

const OTHER_ANSWER = 'other-answer';

function then({ outcome }: Told): Words {
  if (outcome === 'noRoute') return marked`there is ${mark(OTHER_ANSWER, 'no route')}`;
  if (outcome === 'unlimited') return marked`a route has ${mark(OTHER_ANSWER, 'no limit')} either`;
  if ('pairs' in outcome) return counted(outcome.pairs, 'answer changes', 'answers change');
  return marked`the answer is ${mark(OTHER_ANSWER, outcome.answer)}`;
}

export const ifReadOtherwise = defineMessages('ifReadOtherwise', {
  oneWay: (v: Told) => marked`Read as one-way. If these arcs run both ways, ${then(v)}.`,
  unmarked: (v: Told) =>
    marked`Arcs that give no direction were read as one-way. If they run both ways, ${then(v)}.`,
  twoWay: (v: Told) =>
    marked`The graph is directed, but some arcs are marked as two-way, and were read so. If each runs only as written, ${then(v)}.`,
  reversed: (v: Told) =>
    marked`Read from row to column. If the arcs run from column to row, ${then(v)}.`,
  capacity: (v: Told) =>
    marked`Read the capacities from ${quoted(v.taken)}. If they are in ${quoted(v.other)}, ${then(v)}.`,
  lanes: (v: Told) =>
    marked`Read each capacity as the whole road’s. If it is for one lane, and is multiplied by ${quoted(v.other)}, ${then(v)}.`,
  absent: (v: Told) => marked`Read ${v.other} as a capacity. If it means no arc, ${then(v)}.`,
  missing: (v: Told) =>
    marked`Left out ${listed(v.arcs, 3)}, with no capacity given. If ${v.arcs.length > 1 ? 'they have' : 'it has'} no limit, ${then(v)}.`,
  oneWayAndMissing: (v: Told) =>
    marked`Read as one-way, and without ${listed(v.arcs, 3)}. If the arcs run both ways, and those with no capacity given have no limit, ${then(v)}.`
});

/** The labels of the buttons that settle a doubt. */
export const switchReading = defineMessages('switchReading', {
  keep: () => msg`Keep as read`,
  more: (count: number) => counted(count, 'more reading'),
  oneWay: () => msg`Make them two-way`,
  unmarked: () => msg`Make them two-way`,
  twoWay: () => msg`Make them one-way`,
  reversed: () => msg`Turn them round`,
  capacity: (v: Values) => msg`Use ${quoted(v.other)}`,
  lanes: () => msg`Multiply by the lanes`,
  absent: (v: Values) => msg`Take ${v.other} as no arc`,
  missing: (v: Values) =>
    msg`Give ${v.arcs.length > 1 ? 'them' : 'it'} ${v.other}, more than any other arc`,
  oneWayAndMissing: (v: Values) => msg`Make them two-way, and give those ${v.other}`
});
