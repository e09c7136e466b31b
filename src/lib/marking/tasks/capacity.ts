import type { Run, TracedRun } from '$lib/algorithms/kotov/run';
import { capacityOf } from '$lib/network/network';
import { exact } from '$lib/network/number-style';
import { arcsAlong, capacitiesAlong, criticalArcs, routeCapacity } from '$lib/network/route';
import { routeText, routeLabel } from '$lib/network/wording';
import type { StepOf } from '$lib/solver/steps';
import { labels, say } from '../messages';
import { diagnose, lessons, type Diagnosis } from '../mistakes';
import { holds, tipOf, type Path } from '../moves';
import { lastArcOf, singleChoice, type Task } from '../task';

/** The capacity of any route, as a number or as its critical arc. It is asked before the run begins. */
export function routeCapacityTask({ network }: Run, route: Path): Task {
  const entries = capacitiesAlong(network, route);
  const capacity = routeCapacity(network, route);
  const sum = entries.reduce((total, entry) => total + entry);
  const critical = criticalArcs(network, route);
  const widths = entries.map((entry) => exact(entry, network));

  function markNumber(number: number): Diagnosis | undefined {
    if (number === capacity) return undefined;
    const amount = exact(number, network);
    const isSum = Math.abs(number - sum) <= sum * 1e-12;
    return diagnose(
      number > capacity ? say.tooMuch({ amount }) : say.tooLittle({ amount }),
      { on: tipOf(route), words: labels.lookBack() },
      number === routeCapacity(network, route.toReversed()) && 'row-for-column',
      isSum ? 'added-capacities' : 'not-weakest'
    );
  }

  function mark(path: Path): Diagnosis | undefined {
    const arc = lastArcOf(path);
    if (holds(critical, arc)) return undefined;
    return diagnose(
      say.tooMuch({ amount: exact(capacityOf(network, ...arc), network) }),
      { on: arc, words: labels.notNarrowest() },
      'not-weakest'
    );
  }

  return {
    kind: 'capacity',
    stage: 4,
    iteration: 1,
    askedAt: 0,
    shownAt: 0,
    prompt: say.capacityPrompt({ route: routeText(network, route) }),
    hint: say.capacityHint({ widths }),
    lesson: lessons.capacity,
    ...singleChoice(critical),
    mark,
    markNumber,
    spare: (path) =>
      holds(arcsAlong(route), path)
        ? undefined
        : say.offRoute({ arc: routeLabel(network, lastArcOf(path)) }),
    explain: () => say.capacityDone({ widths, capacity: exact(capacity, network) })
  };
}

/** Step 4°: the capacity of a route that has arrived. */
export function capacityTask(run: TracedRun, end: StepOf<'found'>, route: Path): Task {
  const task = routeCapacityTask(run, route);
  return {
    ...task,
    iteration: end.iteration,
    askedAt: run.length - 1,
    shownAt: run.length,
    highlights: [['live', arcsAlong(route)]],
    explain: (found) => [task.explain(found), say.meetsEstimate()].flat()
  };
}
