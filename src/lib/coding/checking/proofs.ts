// The picture and the sentences that show a task's right answer to be right.
import type { Message } from '$lib/messages/message';
import type { Problem } from '$lib/network/network';
import { capacityText } from '$lib/network/number-style';
import { arcsAlong, criticalArcs } from '$lib/network/route';
import { routeLabel, setText } from '$lib/network/wording';
import type { Value } from '$lib/runtime/call';
import { firstEstimate, tighterEnd, widestLeaving } from '$lib/solver/estimates';
import { reach, shownRoute } from '$lib/solver/reach';
import { solve } from '$lib/solver/solve';
import { fenced, noteOn, paint, routeHighlights, type Picture } from '$lib/timeline/picture';
import type { Task } from '../tasks';
import { faultOfRoute, meaningOf, rightAnswer, type Answer } from './answers';
import { problemOf, type Case } from './cases';
import { proof, routeFault } from './messages';

type Part = [sentence: Message, marks: Partial<Picture>];

/** The network as a task's arguments describe it. */
export function questionPicture(task: Task, { start, target, p, reached }: Case): Picture {
  const picture: Picture = { arcs: new Map(), plain: 'widest' };
  if (task === 'way-out') return { ...picture, ...fenced(reached) };
  return {
    ...picture,
    from: start,
    ...(task === 'reached-set' ? { threshold: p } : { to: target })
  };
}

function byEnds({ network, from, to }: Problem): Part {
  const first = firstEstimate(network, from, to);
  const [out, into] = [first.row, first.column].map(({ value }) => capacityText(network, value));
  const arcs = paint(
    network,
    ['candidate', [...first.row.arcs, ...first.column.arcs]],
    ['chosen', tighterEnd(first).arcs]
  );
  return [proof.ends({ from, to, out, into }), { arcs, row: from, column: to }];
}

function byReaching({ network, from }: Problem, given: Case, said?: Answer): Part {
  const inside = rightAnswer('reached-set', given) as number[];
  const p = capacityText(network, given.p);
  const missed = Array.isArray(said) ? inside.find((vertex) => !said.includes(vertex)) : undefined;
  if (missed === undefined)
    return [proof.closed({ set: setText(network, inside), p }), fenced(inside)];
  if (missed === from) return [proof.startIsIn(from), fenced(inside)];
  const { route } = reach(network, from, missed, given.p);
  return [
    proof.reaches({ route: routeLabel(network, route), vertex: missed, p }),
    { ...fenced(inside), arcs: paint(network, ['optimal', arcsAlong(route)]) }
  ];
}

function byWayOut({ network }: Problem, inside: number[], kind: 'wayOut' | 'cut'): Part {
  const { arcs } = widestLeaving(network, inside);
  return [
    proof[kind]({ set: setText(network, inside), arc: arcs[0] && routeLabel(network, arcs[0]) }),
    { ...fenced(inside), arcs: paint(network, ['chosen', arcs]) }
  ];
}

/** A route rules out an answer that is too low, and a cut one that is too high. */
function byRouteOrCut(problem: Problem, said?: Answer): Part {
  const { network, from, to } = problem;
  const { capacity, cut } = solve(network, from, to);
  if (!capacity) return byWayOut(problem, reach(network, from, to, 0).vertices, 'cut');
  if (Number(said) > capacity) return byWayOut(problem, cut, 'cut');
  const route = shownRoute(problem, capacity);
  return [
    proof.route(routeLabel(network, route)),
    {
      arcs: paint(network, ...routeHighlights(network, [route], 'optimal')),
      notes: noteOn(criticalArcs(network, route), proof.critical(), 'critical')
    }
  ];
}

function shortcomingOf(problem: Problem, value: Value, said?: Answer): Message | undefined {
  const { network, from, to } = problem;
  const isNarrow = typeof said === 'number' && said > 0 && said < solve(network, from, to).capacity;
  return isNarrow ? routeFault.narrow(capacityText(network, said)) : faultOfRoute(problem, value);
}

/** Against a program's wrong `value`, it is the half of the proof which rules that out. */
export function proofOf(
  task: Task,
  given: Case,
  value?: Value
): { sentences: Message[]; picture: Picture } {
  const problem = problemOf(given);
  const said = value && meaningOf(task, given, value);
  const [sentence, marks] = {
    'first-estimate': () => byEnds(problem),
    'reached-set': () => byReaching(problem, given, said),
    'way-out': () => byWayOut(problem, given.reached, 'wayOut'),
    widest: () => byRouteOrCut(problem, said),
    route: () => byRouteOrCut(problem, said)
  }[task]();
  const fault = task === 'route' && value && shortcomingOf(problem, value, said);
  return {
    sentences: fault ? [fault, sentence] : [sentence],
    picture: { ...questionPicture(task, given), ...marks }
  };
}
