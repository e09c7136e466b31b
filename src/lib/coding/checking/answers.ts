// Each task's right answer, from the solver, and whether a program's value is that answer.
import type { Message } from '$lib/messages/message';
import { capacityOf, type Problem } from '$lib/network/network';
import { arcsAlong, routeCapacity } from '$lib/network/route';
import { routeText } from '$lib/network/wording';
import type { Value } from '$lib/runtime/call';
import { firstEstimate, widestLeaving } from '$lib/solver/estimates';
import { firstCycle, reach, shownRoute } from '$lib/solver/reach';
import { solve } from '$lib/solver/solve';
import { signatures, type Task } from '../tasks';
import { problemOf, type Case } from './cases';
import { routeFault } from './messages';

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
export function faultOfRoute({ network, from, to }: Problem, value: Value): Message | undefined {
  const route = value.shape === 'list' ? vertexList(value) : undefined;
  if (!route) return routeFault.notList();
  if (!route.length) return undefined;
  const stranger = route.find((vertex) => network.labels[vertex] === undefined);
  if (stranger !== undefined) return routeFault.notVertex(stranger);
  if (route[0] === to && route.at(-1) === from) return routeFault.backwards();
  if (route[0] !== from) return routeFault.wrongStart(from);
  if (route.at(-1) !== to) return routeFault.wrongEnd(to);
  const gap = arcsAlong(route).find((arc) => !capacityOf(network, ...arc));
  if (gap) return routeFault.noArc(routeText(network, gap));
  const cycle = firstCycle(route);
  return cycle && routeFault.repeats(route[cycle[0]]);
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
