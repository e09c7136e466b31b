// The two coarser details. Their steps are worked out from the reach history as they are asked for,
// because the simple rule can take millions of iterations.
import { listedArcs } from '$lib/network/arc-list';
import { capacityOf, type Arc } from '$lib/network/network';
import { routeTo } from '$lib/network/route';
import type { Stage, StepOf } from '$lib/solver/steps';
import type { Analysis } from './analysis';
import { countWhile } from './count-while';
import type { Standing } from './frame';
import type { RunBasics } from './run';
import { widestWaysOut } from './ways-out';

/** A run in which each vertex is reached once, and each iteration carries on from the last. */
export interface ReachRun extends RunBasics {
  detail: 'vertex' | 'iteration';
  analysis: Analysis;
  /** How many vertices are reached in all. By vertex, the run stops at the target. */
  extent: number;
  /** The run brings these along, so that a lesson, which replays only branches, need not load them. */
  standingAt: (cursor: number) => Standing;
  narrationAt: (cursor: number) => string;
}

export type ReachStep =
  | StepOf<'maximum' | 'estimate' | 'no-route'>
  | ({ stage: Stage; iteration: number } & (
      | { kind: 'admit' }
      | { kind: 'join'; arc: Arc }
      /** I_t is complete, and misses the target. */
      | { kind: 'trapped' }
      /** A whole iteration at once. */
      | { kind: 'round' }
      | { kind: 'answer'; capacity: number; route: number[]; cut: number[] }
    ));

/** The size of I_t. Before the first iteration it holds the start alone. */
export function sizeAfter({ analysis, extent }: ReachRun, t: number): number {
  const { growth } = analysis.history;
  const grown = growth[countWhile(growth.length, (index) => growth[index].iteration < t) - 1];
  return Math.min(grown?.reached ?? 1, extent);
}

/** By vertex, an iteration is its estimate, its admission, a step for each new vertex, and its verdict. */
export const startOf = (run: ReachRun, t: number): number =>
  run.detail === 'iteration' ? t : 3 * t + sizeAfter(run, t - 1) - 1;

/** How many iterations have begun by `cursor`. */
export const begunBy = (run: ReachRun, cursor: number): number =>
  countWhile(run.estimates.length, (index) => startOf(run, index + 1) <= cursor);

/** The vertices reached by `cursor`, in the order in which they were. */
export function reachedBy(run: ReachRun, cursor: number): number[] {
  const t = begunBy(run, cursor);
  const joined = run.detail === 'vertex' ? Math.max(0, cursor - startOf(run, t) - 1) : Infinity;
  return t
    ? run.analysis.history.order.slice(
        0,
        Math.min(sizeAfter(run, t - 1) + joined, sizeAfter(run, t))
      )
    : [];
}

/** The arc by which a vertex was reached. */
export const arcInto = ({ analysis }: ReachRun, vertex: number): Arc => [
  analysis.history.parent[vertex],
  vertex
];

/** Each row's widest way out of I_t, widest first. A network too dense to go through gives just the first. */
export function candidatesOf(run: ReachRun, t: number): Arc[] {
  const { order } = run.analysis.history;
  const size = sizeAfter(run, t);
  const { network } = run.problem;
  if (network.rows) return widestWaysOut(network, order.slice(0, size));
  const arcs = listedArcs(network);
  if (!arcs) return size < order.length ? [arcInto(run, order[size])] : [];
  const inside = new Set(order.slice(0, size));
  const unread = new Set(inside);
  return arcs.filter(([tail, head]) => !inside.has(head) && unread.delete(tail));
}

/** The arcs that an iteration admits, if the network is sparse enough to list them. */
export const freshArcsOf = (
  { problem: { network }, estimates }: ReachRun,
  t: number
): Arc[] | undefined =>
  (network.rows ? undefined : listedArcs(network))?.filter((arc) => {
    const capacity = capacityOf(network, arc[0], arc[1]);
    return capacity >= estimates[t - 1] && capacity < (estimates[t - 2] ?? Infinity);
  });

function estimateStep(run: ReachRun, iteration: number): ReachStep {
  const value = run.estimates[iteration - 1];
  const { row, column } = run.analysis.first;
  if (iteration === 1) {
    const { arcs } = row.value <= column.value ? row : column;
    return {
      kind: 'estimate',
      stage: 1,
      iteration,
      value,
      arcs,
      maxima: { row: row.value, column: column.value }
    };
  }
  const offered =
    run.rule === 'paper' ? candidatesOf(run, iteration - 1) : (freshArcsOf(run, iteration) ?? []);
  const arcs = offered.filter((arc) => capacityOf(run.problem.network, ...arc) === value);
  return { kind: 'estimate', stage: 6, iteration, value, arcs };
}

export function reachStepAt(run: ReachRun, cursor: number): ReachStep | undefined {
  if (!cursor) return undefined;
  const { capacity, cut, first, history, route: shortest } = run.analysis;
  const iteration = Math.max(1, begunBy(run, cursor));
  if (cursor >= run.length) {
    if (!capacity) return { kind: 'no-route', stage: run.estimates.length ? 6 : 1, iteration, cut };
    const route = run.detail === 'vertex' ? routeTo(history.parent, run.problem.to) : shortest;
    return { kind: 'answer', stage: 4, iteration, capacity, route, cut };
  }
  const verdict = run.rule === 'paper' ? 5 : 4;
  if (run.detail === 'iteration')
    return {
      kind: 'round',
      stage: capacity && iteration === run.estimates.length ? 4 : verdict,
      iteration
    };
  if (cursor < 3) {
    const side = cursor === 1 ? 'row' : 'column';
    return { kind: 'maximum', stage: 1, iteration, side, ...first[side] };
  }
  const since = cursor - startOf(run, iteration);
  if (!since) return estimateStep(run, iteration);
  if (since === 1) return { kind: 'admit', stage: 2, iteration };
  const place = sizeAfter(run, iteration - 1) + since - 2;
  return place < sizeAfter(run, iteration)
    ? { kind: 'join', stage: 3, iteration, arc: arcInto(run, history.order[place]) }
    : { kind: 'trapped', stage: verdict, iteration };
}
