// The method at the two coarser details. Each generator can begin at any iteration, so no step need be kept.
import { bisector } from 'd3-array';
import type { Arc } from '../network/network.js';
import type { ReachHistory } from './reach-history.js';
import type { Stage } from './steps.js';

/** The size of I_t. Before the first iteration it holds the start alone. */
export const sizeAfter = ({ growth }: ReachHistory, t: number): number =>
  growth[bisectLeft(growth, t) - 1]?.reached ?? 1;

const bisectLeft = bisector(({ iteration }: ReachHistory['growth'][number]) => iteration).left;

/** One event of a run in which each vertex is reached once. `size` is that of the reached set after it. */
export type ReachStep = { stage: Stage; iteration: number; size: number } & (
  | { kind: 'maximum'; side: 'row' | 'column' }
  | { kind: 'estimate' | 'admit' }
  | { kind: 'join'; arc: Arc }
  /** I_t is complete, and misses the target. */
  | { kind: 'trapped' }
  /** A whole iteration at once. */
  | { kind: 'round' }
  | { kind: 'found' | 'no-route' }
);

/** The method with a step for each vertex, from iteration `first` on. With 0, step 1° comes first. */
export function* stepsByVertex(history: ReachHistory, first = 0): Generator<ReachStep> {
  const { estimates, order, parent, target, rule } = history;
  let size = sizeAfter(history, first - 1);
  for (const side of first ? [] : (['row', 'column'] as const))
    yield { kind: 'maximum', stage: 1, iteration: 1, size, side };

  for (let iteration = first || 1; iteration <= estimates.length; iteration++) {
    yield { kind: 'estimate', stage: iteration > 1 ? 6 : 1, iteration, size };
    yield { kind: 'admit', stage: 2, iteration, size };
    for (const end = sizeAfter(history, iteration); size < end;) {
      const vertex = order[size++];
      yield { kind: 'join', stage: 3, iteration, size, arc: [parent[vertex], vertex] };
      if (vertex === target) return yield { kind: 'found', stage: 4, iteration, size };
    }
    yield { kind: 'trapped', stage: rule === 'paper' ? 5 : 4, iteration, size };
  }
  yield noRoute(history);
}

/** The method with a step for each iteration, from iteration `first` on. */
export function* stepsByIteration(history: ReachHistory, first = 0): Generator<ReachStep> {
  const { estimates, solved, rule } = history;
  for (let iteration = first || 1; iteration <= estimates.length; iteration++) {
    const size = sizeAfter(history, iteration);
    const isLast = solved && iteration === estimates.length;
    yield { kind: 'round', stage: rule === 'paper' && !isLast ? 5 : 4, iteration, size };
    if (isLast) return yield { kind: 'found', stage: 4, iteration, size };
  }
  yield noRoute(history);
}

const noRoute = ({ estimates, order }: ReachHistory): ReachStep => ({
  kind: 'no-route',
  stage: estimates.length ? 6 : 1,
  iteration: estimates.length || 1,
  size: order.length
});
