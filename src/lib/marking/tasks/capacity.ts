import type { TracedRun } from '$lib/algorithms/kotov/run';
import { capacityOf } from '$lib/network/network';
import { exact } from '$lib/network/number-style';
import { arcsAlong, capacitiesAlong, criticalArcs } from '$lib/network/route';
import { routeText, routeLabel } from '$lib/network/wording';
import type { StepOf } from '$lib/solver/steps';
import { labels, say } from '../messages';
import { diagnose, lessons, type Diagnosis } from '../mistakes';
import { holds, tipOf, type Path } from '../moves';
import { lastArcOf, singleChoice, type Task } from '../task';

/** Step 4°: the capacity of a route that has arrived, as a number or as its critical arc. */
export function capacityTask(run: TracedRun, end: StepOf<'found'>, route: Path): Task {
  const { network } = run.problem;
  const entries = capacitiesAlong(network, route);
  const sum = entries.reduce((total, entry) => total + entry);
  const critical = criticalArcs(network, route);
  const widths = entries.map((entry) => exact(entry, network));

  function markNumber(number: number): Diagnosis | undefined {
    if (number === end.capacity) return undefined;
    const load = exact(number, network);
    const isSum = Math.abs(number - sum) <= sum * 1e-12;
    return diagnose(
      number > end.capacity ? say.tooMuch({ load }) : say.tooLittle({ load }),
      { on: tipOf(route), words: labels.lookBack() },
      isSum ? 'added-capacities' : 'not-weakest'
    );
  }

  function mark(path: Path): Diagnosis | undefined {
    const arc = lastArcOf(path);
    if (holds(critical, arc)) return undefined;
    const place = { on: arc, words: labels.notWeakest() };
    return diagnose(
      say.tooMuch({ load: exact(capacityOf(network, ...arc), network) }),
      place,
      'not-weakest'
    );
  }

  return {
    kind: 'capacity',
    stage: 4,
    iteration: end.iteration,
    askedAt: run.length - 1,
    shownAt: run.length,
    prompt: say.capacityPrompt({ route: routeText(network, route) }),
    hint: say.capacityHint({ widths }),
    lesson: lessons.bridges,
    highlights: [['live', arcsAlong(route)]],
    ...singleChoice(critical),
    mark,
    markNumber,
    spare: (path) =>
      holds(arcsAlong(route), path)
        ? undefined
        : say.offRoute({ arc: routeLabel(network, lastArcOf(path)) }),
    explain: () => say.capacityDone({ widths, capacity: exact(end.capacity, network) })
  };
}
