// What a replay needs only once Predict is switched on.
import { Attempt } from '$lib/marking/attempt.svelte';
import { predictionAt } from '$lib/marking/tasks';
import type { Run } from '$lib/replay/run';

export { default as TaskPanel } from './TaskPanel.svelte';

export function attemptAt(run: Run, cursor: number): Attempt | undefined {
  const task = predictionAt(run, cursor);
  return task && new Attempt(task, run.problem);
}
