import type { Run } from '$lib/algorithms/kotov/run';
import { BY_HAND_SIZE, capacityOf, type Arc } from '$lib/network/network';
import { capacityText } from '$lib/network/number-style';
import { nameOf, routeLabel } from '$lib/network/wording';
import { nextValueBelow, widestLeaving } from '$lib/solver/estimates';
import type { StepOf } from '$lib/solver/steps';
import { labels, say } from '../messages';
import { diagnose, lessons, type Diagnosis } from '../mistakes';
import { holds, type Path } from '../moves';
import { lastArcOf, singleChoice, staysInside, type Task } from '../task';
import { widestArcs, widestOfRows } from './choices';

/** What is wrong with an arc that is offered as a way out of I_t, if it is not one at all. */
function notAWayOut(run: Run, t: number, arc: Arc): Diagnosis | undefined {
  const { network } = run.problem;
  const reached = run.reachedIn(t);
  const [tailInside, headInside] = arc.map((vertex) => reached.includes(vertex));
  if (tailInside && !headInside) return undefined;
  const isNextDown = capacityOf(network, ...arc) === nextValueBelow(network, run.estimates[t - 1]);
  if (tailInside) return staysInside(network, arc, isNextDown && 'whole-matrix');
  return diagnose(
    say.outOfReach({ arc: routeLabel(network, arc) }),
    { on: arc, words: headInside ? labels.wayIn() : labels.outOfReach() },
    isNextDown && 'whole-matrix',
    headInside && 'row-for-column',
    !isNextDown && !headInside && 'wrong-row'
  );
}

/** Step 5°, for some rows in any order. `given` holds earlier candidates that are still ways out. */
export function candidatesTask(
  run: Run,
  steps: StepOf<'candidate'>[],
  askedAt: number,
  given: Path[] = []
): Task {
  const { network } = run.problem;
  const t = steps[0].iteration;
  const unread = (found: Path[]): StepOf<'candidate'>[] =>
    steps.filter(({ row }) => !found.some(([tail]) => tail === row));
  const rows = unread(given).map(({ row }) => row);
  const only = steps.length === 1 ? steps[0].row : undefined;
  const right = steps.flatMap(({ arcs }) => arcs);
  const names = rows.map((row) => nameOf(network, row));

  function mark(path: Path): Diagnosis | undefined {
    const arc = lastArcOf(path);
    const [row] = arc;
    if (holds(right, arc)) return undefined;
    return (
      notAWayOut(run, t, arc) ??
      (only === undefined || row === only
        ? diagnose(
            say.rowHasWider({ arc: routeLabel(network, arc) }),
            { on: arc, words: labels.notWidest(), row },
            'not-widest'
          )
        : diagnose(say.otherRow({ arc: routeLabel(network, arc), row: nameOf(network, only) }), {
            on: arc,
            words: labels.otherRow(),
            row: only
          }))
    );
  }

  return {
    kind: 'candidates',
    stage: 5,
    iteration: t,
    askedAt,
    shownAt: askedAt + steps.length,
    prompt: [
      ...(given.length ? [say.stillStand()] : []),
      say.bestInRowsPrompt({ t, rows: only !== undefined || given.length ? names : undefined })
    ],
    hint: say.bestInRowsHint({ rows: names }),
    lesson: lessons.improving,
    closing: rows.length > 1 ? labels.restHaveNone() : labels.thereIsNone(),
    given,
    row: only,
    highlights: [widestOfRows(network, rows, run.estimates[t - 1], right)],
    mark,
    spare: (path, found) =>
      holds(right, path) && found.some(([tail]) => tail === path[0]) ? say.tiedInRow() : undefined,
    rest: (found) => unread(found).flatMap(({ arcs }) => arcs.slice(0, 1)),
    isSettled: (found) => !unread(found).length,
    missed: (_, [[row]]) =>
      diagnose(
        say.rowHasWayOut({ row: nameOf(network, row) }),
        { on: row, words: labels.wayOutStarts(), row },
        'missed-row'
      ),
    explain(found) {
      if (only !== undefined) return run.frameAt(askedAt + 1).narration;
      const candidates = steps.map(({ row }) => {
        const arc = found.find(([tail]) => tail === row);
        return { row: nameOf(network, row), width: arc && routeLabel(network, arc).width };
      });
      return say.bestInRowsDone({ rows: candidates });
    }
  };
}

/** Step 6°. `shownAt` is the cursor of the improved estimate, or of the verdict that there is no route. */
export function nextEstimateTask(run: Run, t: number, shownAt: number, candidates: Path[]): Task {
  const { network } = run.problem;
  const { arcs: right } = widestLeaving(network, run.reachedIn(t));

  function mark(path: Path): Diagnosis | undefined {
    const arc = lastArcOf(path);
    if (holds(right, arc)) return undefined;
    return (
      notAWayOut(run, t, arc) ??
      diagnose(
        say.widerCrosses({ arc: routeLabel(network, arc) }),
        { on: arc, words: labels.notWidest() },
        'not-widest'
      )
    );
  }

  return {
    kind: 'next-estimate',
    stage: 6,
    iteration: t,
    askedAt: shownAt - 1,
    shownAt,
    prompt: say.nextPrompt({ t }),
    hint: say.nextHint(),
    lesson: lessons.improving,
    closing: labels.noRoute(),
    highlights: [['candidate', candidates.map(lastArcOf)]],
    ...singleChoice(right),
    mark,
    missed: (_, [[row]]) =>
      diagnose(
        say.narrowerMayExist(),
        { on: row, words: labels.wayOutStarts(), row },
        'missed-row'
      ),
    explain: ([arc]) =>
      arc ? say.nextDone({ t, arc: routeLabel(network, arc) }) : run.frameAt(shownAt).narration
  };
}

/** Step 6° by the simple rule. */
export function nextValueTask(run: Run, t: number, shownAt: number): Task {
  const { network } = run.problem;
  const right = run.stateAt(shownAt).chosen;
  const estimate = run.estimates[t - 1];
  const fact = say.simpleRule({ estimate: capacityText(network, estimate) });
  return {
    ...nextEstimateTask(run, t, shownAt, []),
    hint: say.simpleHint(),
    lesson: lessons.simple,
    highlights:
      network.size > BY_HAND_SIZE ? [] : [widestArcs(network, estimate, run.estimates[t])],
    ...singleChoice(right),
    mark: (path) =>
      holds(right, path)
        ? undefined
        : diagnose(fact, { on: lastArcOf(path), words: labels.notNext() }),
    missed: (_, [[row]]) => diagnose(fact, { on: row, words: labels.startsHere(), row }),
    explain: () => run.frameAt(shownAt).narration
  };
}
