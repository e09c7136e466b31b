import { capacityOf, type Arc } from '$lib/network/network';
import { exact } from '$lib/network/wording';
import { narrate } from '$lib/replay/narration';
import { begunBy, reachedBy, reachStepAt, type ReachRun } from '$lib/replay/reach-run';
import { tooNarrow } from './arc-tasks';
import { diagnose, type Diagnosis } from './mistakes';
import { entryText, type Task } from './task';

/** Step 3° vertex by vertex: any arc that is wide enough and crosses the fence is right. */
export function crossingTask(run: ReachRun, askedAt: number): Task {
  const { network } = run.problem;
  const estimate = run.estimates[begunBy(run, askedAt) - 1];
  const inside = new Set(reachedBy(run, askedAt));
  const next = reachStepAt(run, askedAt + 1)!;
  const taken = next.kind === 'join' ? [next.arc] : [];

  function markArc(arc: Arc): Diagnosis | undefined {
    const [entry, [tail, head]] = [entryText(network, arc), arc];
    if (!inside.has(tail)) {
      return inside.has(head) && capacityOf(network, ...arc) >= estimate
        ? diagnose('row-for-column', `${entry} leads into the fence, not out of it.`)
        : diagnose(
            'wrong-row',
            `${entry} starts at ${network.labels[tail]}, which is outside the fence.`
          );
    }
    return inside.has(head)
      ? diagnose(
          'inside-reached',
          `${entry} leads to ${network.labels[head]}, which is inside the fence already.`
        )
      : tooNarrow(network, arc, estimate);
  }

  return {
    kind: 'branch',
    input: 'arc',
    askedAt,
    shownAt: askedAt + 1,
    none: 'None does',
    prompt: `Pick an arc that carries ${exact(estimate)} out through the fence.`,
    hint: 'Look for an arc that is wide enough, with its start inside the fence and its end outside.',
    explanation: `${taken.length ? 'Such arcs can be taken in any order. Here, ' : ''}${narrate(run, askedAt + 1)}`,
    solution: { arcs: taken },
    mark({ arcs: [arc] = [] }) {
      if (arc) return markArc(arc);
      return taken.length
        ? diagnose('missed-arc', `An arc of at least ${exact(estimate)} still crosses the fence.`)
        : undefined;
    }
  };
}
