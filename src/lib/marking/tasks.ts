import type { BranchRun } from '$lib/replay/branch-run';
import { reachStepAt, type ReachRun } from '$lib/replay/reach-run';
import type { Run } from '$lib/replay/run';
import { branchTask, thresholdTask } from './arc-tasks';
import { crossingTask } from './crossing-task';
import { candidatesTask, firstEstimateTask, nextEstimateTask } from './estimate-tasks';
import { capacityTask, routesTask, treeTask } from './route-tasks';
import type { Task } from './task';

/** Past this many steps of one tree, Predict lets the replay run. */
const ASKED_TREE_STEPS = 24;

/** The whole run as the learner does it alone. */
export function practiceTasks(run: BranchRun): Task[] {
  const last = run.steps[run.steps.length - 1];
  const tasks = [firstEstimateTask(run)];
  run.iterations.forEach(({ grownAt }, index) => {
    const t = index + 1;
    const tree = treeTask(run, t);
    tasks.push(thresholdTask(run, t), tree);
    if (last.kind === 'found' && last.iteration === t) {
      // Nobody is asked again for routes that they have just given, or have just been shown.
      const isKnown =
        last.routes.length === 1 || last.routes.length === tree.solution.routes?.length;
      return tasks.push(capacityTask(run, last), ...(isKnown ? [] : [routesTask(run, last)]));
    }
    const rows = run.steps
      .filter((step) => step.kind === 'candidate')
      .filter((step) => step.iteration === t);
    if (rows.length) tasks.push(candidatesTask(run, rows, grownAt));
    tasks.push(nextEstimateTask(run, t, grownAt + rows.length + 1));
  });
  return tasks;
}

/** What Predict asks before it steps on from `cursor`, if anything. */
export function predictionAt(run: Run, cursor: number): Task | undefined {
  if (run.detail === 'iteration') return undefined;
  if (!cursor) return firstEstimateTask(run);
  return run.detail === 'branch' ? branchPrediction(run, cursor) : vertexPrediction(run, cursor);
}

function vertexPrediction(run: ReachRun, cursor: number): Task | undefined {
  const [shown, next] = [cursor, cursor + 1].map((at) => reachStepAt(run, at)!);
  if (shown.kind === 'trapped') return nextEstimateTask(run, shown.iteration, cursor + 1);
  return next.kind === 'join' || next.kind === 'trapped' ? crossingTask(run, cursor) : undefined;
}

function branchPrediction(run: BranchRun, cursor: number): Task | undefined {
  const [shown, next] = [run.steps[cursor - 1], run.steps[cursor]];
  if (next?.stage === 6) return nextEstimateTask(run, shown.iteration, cursor + 1);
  if (next?.kind === 'threshold') return thresholdTask(run, next.iteration);
  if (next?.kind === 'candidate') return candidatesTask(run, [next], cursor);
  if (next?.kind === 'found') return routesTask(run, next);
  if (next?.kind !== 'expand' && next?.kind !== 'stop') return undefined;

  const { start, shortened } = run.iterations[next.iteration - 1];
  if (cursor - start > ASKED_TREE_STEPS || shortened) return undefined;
  if (shown.kind === 'threshold') return branchTask(run, [run.problem.from], cursor);
  const isOpen = shown.kind === 'expand' && shown.route.at(-1) !== run.problem.to;
  return isOpen ? branchTask(run, shown.route, cursor) : undefined;
}
