// Each task's right answer, from the solver, and the picture that proves it.
import type { Message } from '$lib/messages/message';
import { capacityOf, type Arc, type Problem } from '$lib/network/network';
import { capacityText } from '$lib/network/number-style';
import { arcsAlong, criticalArcs, routeCapacity } from '$lib/network/route';
import { routeLabel, setText } from '$lib/network/wording';
import type { Value } from '$lib/runtime/call';
import { firstEstimate, tighterEnd, widestLeaving } from '$lib/solver/estimates';
import { reach, shownRoute } from '$lib/solver/reach';
import { solve } from '$lib/solver/solve';
import { fenced, noteOn, pictureOf, routeHighlights, type Picture } from '$lib/timeline/picture';
import { signatures, type Task } from '../tasks';
import { problemOf, type Case } from './cases';
import { proof, routeFault } from './messages';

/** A capacity, a set in ascending order, or one optimal route. */
export type Answer = number | number[];

const NO_TARGET = -1;

export function rightAnswer(task: Task, given: Case): Answer {
  const problem = problemOf(given);
  const { network, from, to } = problem;
  if (task === 'first-estimate') return firstEstimate(network, from, to).value;
  if (task === 'reached-set') return reach(network, from, NO_TARGET, given.p).vertices;
  if (task === 'way-out') return widestLeaving(network, given.reached).value;
  const { capacity } = solve(network, from, to);
  return task === 'widest' ? capacity : shownRoute(problem, capacity);
}

const vertexList = ({ items, shape }: Value): number[] | undefined =>
  shape !== 'map' && items?.every((item) => typeof item === 'number') ? items : undefined;

/** Why a value is no route from the start to the target, if it is none. An empty list has no such fault. */
function faultOfRoute({ network, from, to }: Problem, value: Value): Message | undefined {
  const route = value.shape === 'list' ? vertexList(value) : undefined;
  if (!route) return routeFault.notList();
  if (!route.length) return undefined;
  const stranger = route.find((vertex) => network.labels[vertex] === undefined);
  if (stranger !== undefined) return routeFault.notVertex(stranger);
  if (route[0] === to && route.at(-1) === from) return routeFault.backwards();
  if (route[0] !== from) return routeFault.wrongStart(from);
  if (route.at(-1) !== to) return routeFault.wrongEnd(to);
  const gap = arcsAlong(route).find((arc) => !capacityOf(network, ...arc));
  if (gap) return routeFault.noArc(routeLabel(network, gap).name);
  const repeated = route.find((vertex, at) => route.indexOf(vertex) < at);
  return repeated === undefined ? undefined : routeFault.repeats(repeated);
}

const carried = ({ network }: Problem, route: number[]): number =>
  route.length ? routeCapacity(network, route) : 0;

/** What a value says, in a form that any right value shares: a route says its capacity. Nothing if it makes no sense. */
export function meaningOf(task: Task, given: Case, value: Value): Answer | undefined {
  const { gives } = signatures[task];
  if (gives === 'capacity') return value.number;
  const list = vertexList(value);
  if (gives === 'set') return list && [...new Set(list)].sort((a, b) => a - b);
  const problem = problemOf(given);
  return faultOfRoute(problem, value) ? undefined : carried(problem, list!);
}

export const rightMeaning = (task: Task, given: Case): Answer =>
  rightAnswer(task === 'route' ? 'widest' : task, given);

export const isRight = (task: Task, given: Case, value: Value): boolean =>
  `${meaningOf(task, given, value)}` === `${rightMeaning(task, given)}`;

export interface Proof {
  sentences: Message[];
  picture: Picture;
}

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

function waysOut(
  problem: Problem,
  inside: number[]
): { arcs: Arc[]; set: string; arc?: ReturnType<typeof routeLabel> } {
  const { arcs } = widestLeaving(problem.network, inside);
  return {
    arcs,
    set: setText(problem.network, inside),
    arc: arcs[0] && routeLabel(problem.network, arcs[0])
  };
}

/** What shows that the right answer is right. Against a wrong `value`, it is the half of the proof which rules that out. */
export function proofOf(task: Task, given: Case, value?: Value): Proof {
  const problem = problemOf(given);
  const { network, from, to } = problem;
  const said = value && meaningOf(task, given, value);
  const drawn = (sentences: Message[], more: Partial<Picture>): Proof => ({
    sentences,
    picture: { ...questionPicture(task, given), ...more }
  });
  const along = (route: number[]): Partial<Picture> => ({
    arcs: pictureOf(problem, ...routeHighlights(network, [route], 'optimal')).arcs,
    notes: noteOn(criticalArcs(network, route), proof.critical(), 'critical')
  });

  if (task === 'first-estimate') {
    const first = firstEstimate(network, from, to);
    const [out, into] = [first.row, first.column].map(({ value }) => capacityText(network, value));
    const { arcs } = pictureOf(
      problem,
      ['candidate', [...first.row.arcs, ...first.column.arcs]],
      ['chosen', tighterEnd(first).arcs]
    );
    return drawn([proof.ends({ from, to, out, into })], { arcs, row: from, column: to });
  }
  if (task === 'reached-set') {
    const inside = rightAnswer(task, given) as number[];
    const p = capacityText(network, given.p);
    const missed = Array.isArray(said)
      ? inside.find((vertex) => !said.includes(vertex))
      : undefined;
    if (missed === undefined)
      return drawn([proof.closed({ set: setText(network, inside), p })], fenced(inside));
    if (missed === from) return drawn([proof.startIsIn(from)], fenced(inside));
    const { route } = reach(network, from, missed, given.p);
    return drawn([proof.reaches({ route: routeLabel(network, route), vertex: missed, p })], {
      ...fenced(inside),
      ...along(route)
    });
  }
  const { capacity, cut } = solve(network, from, to);
  if (task === 'way-out' || !capacity || Number(said) > capacity) {
    const inside =
      task === 'way-out' ? given.reached : capacity ? cut : reach(network, from, to, 0).vertices;
    const { arcs, ...values } = waysOut(problem, inside);
    const sentence = task === 'way-out' ? proof.wayOut(values) : proof.cut(values);
    const fault = task === 'route' && value && faultOfRoute(problem, value);
    return drawn([...(fault ? [fault] : []), sentence], {
      ...fenced(inside),
      arcs: pictureOf(problem, ['chosen', arcs]).arcs
    });
  }
  const route = shownRoute(problem, capacity);
  const fault =
    task === 'route' && value && said !== capacity
      ? (faultOfRoute(problem, value) ??
        (said ? routeFault.narrow(capacityText(network, said as number)) : undefined))
      : undefined;
  return drawn([...(fault ? [fault] : []), proof.route(routeLabel(network, route))], along(route));
}
