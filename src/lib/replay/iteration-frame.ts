import { capacityOf, type Arc, type Problem } from '$lib/network/network';
import { counted, grouped, indexed, routeText } from '$lib/network/wording';
import type { ReachHistory } from '$lib/solver/reach-history';
import { titleOf } from './frame';
import { noRoute, opening } from './narration';

/** What the views of a large network show: cursor 0 is the start, t an iteration, then the end. */
export interface IterationFrame {
  title: string;
  narration: string;
  /** How many estimates have been made. */
  made: number;
  solved: boolean;
  /** Infinity before the first estimate. */
  threshold: number;
  /** I_t; at the end, the cut. */
  reached: number[];
  /** The arcs by which I_t was reached. */
  tree: Arc[];
  /** The widest arcs out of `reached`. */
  exits: Arc[];
  route: number[];
}

export interface Answered {
  history: ReachHistory;
  route: number[];
  cut: number[];
  exits: Arc[];
}

export function iterationFrameAt(
  problem: Problem,
  { history, route, cut, exits }: Answered,
  cursor: number
): IterationFrame {
  const { network, to } = problem;
  const { estimates, order, parent, growth, solved } = history;
  const made = Math.min(cursor, estimates.length);
  const threshold = estimates[made - 1] ?? Infinity;
  const sizeAt = (t: number): number =>
    growth.findLast(({ iteration }) => iteration < t)?.reached ?? 0;
  const reached = order.slice(0, sizeAt(made));
  const arcInto = (vertex: number): Arc => [parent[vertex], vertex];
  const base = {
    made,
    threshold,
    reached,
    tree: reached.slice(1).map(arcInto),
    exits: [],
    route: [],
    solved: false
  };
  const shown = estimates.subarray(0, made);

  if (!cursor) return { ...base, title: titleOf(shown), narration: opening(problem) };
  if (cursor > estimates.length) {
    const narration = solved
      ? `No arc out of the marked cut of ${counted(cut.length, 'vertex', 'vertices')} is wider than ${threshold}, and the route shown carries that over ${counted(route.length - 1, 'arc')}, so p* = ${threshold}.`
      : noRoute(problem, cut);
    return {
      ...base,
      reached: cut,
      tree: [],
      exits,
      route,
      solved,
      narration,
      title: titleOf(shown, solved ? 'found' : 'no-route')
    };
  }

  const gained = reached.length - sizeAt(made - 1);
  const set = indexed('I', made);
  const reach = `Over arcs of at least ${threshold}, ${set} holds ${grouped(reached.length)} of the ${grouped(network.size)} vertices${made > 1 ? `, ${gained ? `${grouped(gained)} more than` : 'no more than'} before` : ''}.`;
  const isThrough = reached.includes(to);
  const exit =
    !isThrough && reached.length < order.length ? arcInto(order[reached.length]) : undefined;
  const outcome = isThrough
    ? `The target ${network.labels[to]} is among them, so ${threshold} gets through.`
    : exit
      ? `The target is not among them, and the widest way out is ${routeText(network, exit)}, so no route carries more than ${capacityOf(network, ...exit)}.`
      : 'The target is not among them, and no arc leads out.';
  return {
    ...base,
    exits: exit ? [exit] : [],
    title: titleOf(shown),
    narration: `${reach} ${outcome}`
  };
}
