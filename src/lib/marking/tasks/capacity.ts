import { capacityOf } from '$lib/network/network';
import { arcsAlong, capacitiesAlong, criticalArcs } from '$lib/network/route';
import { exact } from '$lib/network/number-style';
import { routeText } from '$lib/network/wording';
import type { BranchRun } from '$lib/replay/branch-run';
import type { StepOf } from '$lib/solver/steps';
import { diagnose, lessons, type Diagnosis } from '../mistakes';
import { holds, tipOf, type Path } from '../moves';
import { entryText, lastArcOf, singleChoice, type Task } from '../task';

/** Step 4°: the capacity of a route that has arrived, as a number or as its critical arc. */
export function capacityTask(run: BranchRun, end: StepOf<'found'>, route: Path): Task {
  const { network } = run.problem;
  const entries = capacitiesAlong(network, route);
  const sum = entries.reduce((total, entry) => total + entry);
  const critical = criticalArcs(network, route);
  const tooMuch = (load: number): string =>
    `A load of ${exact(load, network)} would break one of its arcs.`;

  function markNumber(number: number): Diagnosis | undefined {
    if (number === end.capacity) return undefined;
    const isSum = Math.abs(number - sum) <= sum * 1e-12;
    return diagnose(
      number > end.capacity
        ? tooMuch(number)
        : `Every arc of it takes more than ${exact(number, network)}.`,
      { on: tipOf(route), words: 'look at the arcs on the way here' },
      isSum ? 'added-capacities' : 'not-weakest'
    );
  }

  function mark(path: Path): Diagnosis | undefined {
    const arc = lastArcOf(path);
    if (holds(critical, arc)) return undefined;
    const place = { on: arc, words: 'not the weakest' };
    return diagnose(tooMuch(capacityOf(network, ...arc)), place, 'not-weakest');
  }

  return {
    kind: 'capacity',
    stage: 4,
    iteration: end.iteration,
    askedAt: run.length - 1,
    shownAt: run.length,
    prompt: `How much can ${routeText(network, route)} carry? Pick the arc that decides, or type the number.`,
    hint: `Its arcs are ${entries.map((entry) => exact(entry, network)).join(', ')}. How heavy a truck can cross all of them?`,
    lesson: lessons.bridges,
    layers: [['live', arcsAlong(route)]],
    ...singleChoice(critical),
    mark,
    markNumber,
    spare: (path) =>
      holds(arcsAlong(route), path)
        ? undefined
        : `${entryText(network, lastArcOf(path))} is not on this route.`,
    explain: () =>
      `It carries min(${entries.map((entry) => exact(entry, network)).join(', ')}) = ${exact(end.capacity, network)}. That meets the estimate, so no route is wider.`
  };
}
