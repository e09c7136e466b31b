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

/** The step that `stepAfter` came from. No answer takes more than three steps to show. */
export function stepBefore(run: Run, cursor: number, first: number, last: number): number {
  for (let from = Math.max(first, cursor - 4); from < cursor; from++)
    if (stepAfter(run, from, last) === cursor) return from;
  return cursor - 1;
}
