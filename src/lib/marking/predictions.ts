import { isTraced, type Run, type TracedRun } from '$lib/algorithms/kotov/run';
import { listedArcs } from '$lib/network/arc-list';
import type { Arc } from '$lib/network/network';
import { shownRoute } from '$lib/solver/reach';
import { Attempt } from './attempt.svelte';
import type { Task } from './task';
import { capacityTask } from './tasks/capacity';
import { firstEstimateTask } from './tasks/first-estimate';
import { branchTask, crossingTask } from './tasks/one-step';
import { thresholdTask } from './tasks/threshold';
import { candidatesTask, nextEstimateTask, nextValueTask } from './tasks/ways-out';

/** Past this many steps of one tree, Predict lets the replay run. */
const ASKED_TREE_STEPS = 24;

/** What Predict asks before it steps on from `cursor`, if anything. */
export function predictionAt(run: Run, cursor: number): Task | undefined {
  if (run.detail === 'iteration') return undefined;
  if (!cursor) return firstEstimateTask(run);
  return isTraced(run) ? branchPrediction(run, cursor) : vertexPrediction(run, cursor);
}

const lowering = (run: Run, t: number, shownAt: number, candidates: Arc[]): Task =>
  run.rule === 'paper'
    ? nextEstimateTask(run, t, shownAt, candidates)
    : nextValueTask(run, t, shownAt);

function vertexPrediction(run: Run, cursor: number): Task | undefined {
  const { step: shown, proposed } = run.stateAt(cursor);
  const next = run.stateAt(cursor + 1).step!;
  if (next.kind === 'join' || next.kind === 'trapped') return crossingTask(run, cursor);
  // In a network too dense to list, the only candidate on show would be the answer.
  if (shown?.kind !== 'trapped' || !listedArcs(run.problem.network)) return undefined;
  return lowering(run, shown.iteration, cursor + 1, proposed);
}

function branchPrediction(run: TracedRun, cursor: number): Task | undefined {
  const [shown, next] = [run.steps[cursor - 1], run.steps[cursor]];
  if (next?.kind === 'threshold') {
    const waysOut = shown.kind === 'estimate' && !shown.maxima ? shown.arcs : [];
    return thresholdTask(run, next.iteration, waysOut);
  }
  const read = run.steps
    .slice(0, cursor)
    .flatMap((step) =>
      step.kind === 'candidate' && step.iteration === shown.iteration ? step.arcs : []
    );
  if (next?.stage === 6) return lowering(run, shown.iteration, cursor + 1, read);
  if (next?.kind === 'candidate') {
    const task = candidatesTask(run, [next], cursor);
    return { ...task, highlights: [...task.highlights!, ['candidate', read]] };
  }
  if (next?.kind === 'found')
    return capacityTask(run, next, shownRoute(run.problem, next.capacity));
  if (next?.kind !== 'expand' && next?.kind !== 'stop') return undefined;

  const { start, shortened } = run.iterations[next.iteration - 1];
  if (cursor - start > ASKED_TREE_STEPS || shortened) return undefined;
  if (shown.kind === 'threshold') return branchTask(run, [run.problem.from], cursor);
  const isOpen = shown.kind === 'expand' && shown.route.at(-1) !== run.problem.to;
  return isOpen ? branchTask(run, shown.route, cursor) : undefined;
}

export function attemptAt(run: Run, cursor: number): Attempt | undefined {
  const task = predictionAt(run, cursor);
  return task && new Attempt(run, () => [task].values());
}
