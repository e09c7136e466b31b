// What a replay needs only once Predict is switched on.
import { Attempt } from '$lib/marking/attempt.svelte';
import { predictionAt } from '$lib/marking/predictions';
import type { Run } from '$lib/replay/run';

export { default as Prediction } from './Prediction.svelte';

export function attemptAt(run: Run, cursor: number): Attempt | undefined {
  const task = predictionAt(run, cursor);
  return task && new Attempt(run, () => [task].values());
}

/** Where the replay goes on from a step: past an answer that is on show, unless a question stands there. */
export function stepAfter(run: Run, cursor: number, last: number): number {
  const shownAt = predictionAt(run, cursor)?.shownAt;
  if (shownAt === undefined) return cursor + 1;
  return Math.min(predictionAt(run, shownAt) ? shownAt : shownAt + 1, last);
}
