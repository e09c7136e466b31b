// The answer in words. Names and capacities come as their network writes them.
import { counted, grouped } from '$lib/messages/format';
import { defineMessages, mark, marked, msg } from '$lib/messages/message';
import { provided, type Proviso } from '$lib/messages/terms';

/** `condition` lists the user's what-ifs. */
export interface Asked {
  start: string;
  target: string;
  condition?: string;
  proviso: Proviso;
}

/** The role of the words that are set large, on a line of their own. */
export const ANSWER = 'answer';

function otherRoutes(count: number | 'many'): string {
  if (!count) return '';
  if (count === 'many') return msg` and many more routes`;
  return count === 1 ? msg` and one more route` : msg` and ${grouped(count)} more routes`;
}

export const say = defineMessages('result', {
  noNetwork: () => msg`There is no network yet. Draw one, paste one or open a file.`,
  sameEnds: () => msg`The start and the target are the same vertex. Choose two different ones.`,
  unsolved: () => msg`Not solved yet.`,
  found: (v: Asked & { answer: string; route?: string; arcs: number; others: number | 'many' }) =>
    marked`${v.condition ? `With ${v.condition}, the` : 'The'} greatest capacity from ${v.start} to ${v.target} is ${mark(ANSWER, v.answer)} by ${mark('optimal', v.route ?? msg`a route of ${counted(v.arcs, 'arc')}`)}${otherRoutes(v.others)}${provided(v.proviso)}.`,
  noRoute: (v: Asked) =>
    marked`${v.condition ? `With ${v.condition}, there` : 'There'} is ${mark(ANSWER, 'no route')} from ${v.start} to ${v.target}${provided(v.proviso)}.`,
  condition: (condition: string) => msg`With ${condition},`,
  critical: (v: { arc: string; count: number }) =>
    marked`${v.count > 1 ? `One of its ${grouped(v.count)} critical arcs` : 'The critical arc'} is ${mark('critical', v.arc)}.`,
  rounded: (capacity: string) => msg`The picture writes its capacity as ${capacity}.`,
  withoutWhatIfs: (v: { count: number; answer?: string }) =>
    msg`Without your ${v.count > 1 ? 'changes' : 'change'}, ${v.answer ? `it is ${v.answer}` : 'there is no route'}.`,
  takeBack: (count: number) => (count > 1 ? msg`Take them back` : msg`Take it back`)
});
