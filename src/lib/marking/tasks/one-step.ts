// Step 3° as Predict asks it: just the move that the replay is about to make.

import type { Run, TracedRun } from '$lib/algorithms/kotov/run';
import { capacityOf, type Arc } from '$lib/network/network';
import { capacityText } from '$lib/network/number-style';
import { arcsAlong } from '$lib/network/route';
import { nameOf, routeLabel } from '$lib/network/wording';
import { labels, say } from '../messages';
import { diagnose, lessons, type Diagnosis } from '../mistakes';
import { holds, tipOf, type Path } from '../moves';
import { lastArcOf, singleChoice, staysInside, tooNarrow, type Task } from '../task';
import { faultOfArm } from './tree';

/** Asks where `route`, which has just been grown at `askedAt`, can go. */
export function branchTask(run: TracedRun, route: Path, askedAt: number): Task {
  const { network } = run.problem;
  const next = run.steps[askedAt];
  const { estimate } = run.iterations[next.iteration - 1];
  const row = tipOf(route);
  const right = (next.kind === 'expand' ? next.choices : []).map((head): Arc => [row, head]);
  return {
    kind: 'branch',
    stage: 3,
    iteration: next.iteration,
    askedAt,
    shownAt: askedAt + 1,
    prompt: say.branchPrompt({ row: nameOf(network, row) }),
    hint: say.branchHint({ row: nameOf(network, row), estimate: capacityText(network, estimate) }),
    lesson: lessons.growing,
    closing: labels.thatIsAll(),
    none: labels.stopsHere(),
    row,
    highlights: [['live', arcsAlong(route)]],
    mark: (arc) =>
      faultOfArm(run.problem, estimate, arc[0] === row ? [...route, arc[1]] : arc, [route]),
    rest: (found) => right.filter((arc) => !holds(found, arc)),
    missed: (found, rest) =>
      diagnose(
        say.rowHasMore({
          row: nameOf(network, row),
          count: rest.length,
          hasSome: found.length > 0
        }),
        { on: row, words: labels.goesOn(), row },
        found.length ? 'missed-route' : 'stops-early'
      ),
    explain: () => run.frameAt(askedAt + 1).narration
  };
}

/** Vertex by vertex, any arc that is wide enough and crosses the fence is right. */
export function crossingTask(run: Run, askedAt: number): Task {
  const { network } = run.problem;
  const { made: iteration, reached } = run.stateAt(askedAt);
  const estimate = run.estimates[iteration - 1];
  const inside = new Set(reached);
  const next = run.stateAt(askedAt + 1).step!;
  const taken = next.kind === 'join' ? [next.arc] : [];

  function mark(path: Path): Diagnosis | undefined {
    const arc = lastArcOf(path);
    const [tail, head] = arc;
    if (!inside.has(tail))
      return diagnose(
        say.startsOutside({ arc: routeLabel(network, arc), vertex: nameOf(network, tail) }),
        { on: arc, words: labels.startsOutside() },
        inside.has(head) && capacityOf(network, ...arc) >= estimate && 'row-for-column',
        'wrong-row'
      );
    return inside.has(head) ? staysInside(network, arc) : tooNarrow(network, arc, estimate);
  }

  return {
    kind: 'branch',
    stage: 3,
    iteration,
    askedAt,
    shownAt: askedAt + 1,
    prompt: say.crossingPrompt({ estimate: capacityText(network, estimate) }),
    hint: say.crossingHint(),
    lesson: lessons.growing,
    closing: labels.thereIsNone(),
    ...singleChoice(taken),
    mark,
    missed: (_, [[row]]) =>
      diagnose(
        say.stillCrosses({ estimate: capacityText(network, estimate) }),
        { on: row, words: labels.wideArcLeaves(), row },
        'missed-arc'
      ),
    explain: ([arc]) =>
      [
        arc && !holds(taken, arc) ? say.orderIsFree({ arc: routeLabel(network, arc) }) : [],
        run.frameAt(askedAt + 1).narration
      ].flat()
  };
}
