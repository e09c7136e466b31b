import type { TracedRun } from '$lib/algorithms/kotov/run';
import { tipOf, type Path } from './moves';
import type { Task } from './task';
import { capacityTask } from './tasks/capacity';
import { firstEstimateTask } from './tasks/first-estimate';
import { thresholdTask } from './tasks/threshold';
import { entersOnce, routesTask, treeTask } from './tasks/tree';
import { candidatesTask, nextEstimateTask } from './tasks/ways-out';

/** Tasks in turn. Each is sent back what was found for it, which the later ones build on. */
export type Tasks = Generator<Task, void, Path[]>;

/** The whole run as the learner does it alone, by the paper's rule. */
export function* practiceTasks(run: TracedRun): Tasks {
  const { from, to } = run.problem;
  const end = run.steps[run.length - 1];
  let [grown, wayOut, candidates]: Path[][] = [[[from]], [], []];
  yield firstEstimateTask(run);

  for (const [index, { grownAt, reached }] of run.iterations.entries()) {
    const t = index + 1;
    yield { ...thresholdTask(run, t, wayOut), grown: index ? grown : undefined };
    grown = yield treeTask(run, t, grown);

    if (end.kind === 'found' && end.iteration === t) {
      if (entersOnce(run, t) && end.routes.length > 1) grown = yield routesTask(run, end, grown);
      const route = grown.find((path) => tipOf(path) === to)!;
      yield { ...capacityTask(run, end, route), grown };
      return;
    }

    const rows = run.steps
      .filter((step) => step.kind === 'candidate')
      .filter((step) => step.iteration === t);
    // A row only loses columns as the fence grows, so a candidate that is still outside is still its best.
    const kept = candidates.filter(([, head]) => !reached.includes(head));
    candidates = yield { ...candidatesTask(run, rows, grownAt, kept), grown };
    wayOut = yield { ...nextEstimateTask(run, t, grownAt + rows.length + 1, candidates), grown };
  }
}
