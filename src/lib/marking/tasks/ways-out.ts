import { indexed, listed } from '$lib/messages/format';
import { BY_HAND_SIZE, capacityOf, type Arc } from '$lib/network/network';
import { capacityText, equation } from '$lib/network/number-style';
import { nameOf, routeText } from '$lib/network/wording';
import { narrate } from '$lib/replay/narration';
import { reachStepAt, sizeAfter } from '$lib/replay/reach-run';
import type { Run } from '$lib/replay/run';
import { nextValueBelow, widestLeaving } from '$lib/solver/estimates';
import type { StepOf } from '$lib/solver/steps';
import { diagnose, lessons, type Diagnosis } from '../mistakes';
import { holds, type Path } from '../moves';
import { widestArcs, widestOfRows } from '../offered';
import { entryText, lastArcOf, singleChoice, staysInside, type Task } from '../task';

/** I_t, at any detail. */
const reachedIn = (run: Run, t: number): number[] =>
  run.detail === 'branch'
    ? run.iterations[t - 1].reached
    : run.analysis.history.order.slice(0, sizeAfter(run, t));

/** What is wrong with an arc that is offered as a way out of I_t, if it is not one at all. */
function notAWayOut(run: Run, t: number, arc: Arc): Diagnosis | undefined {
  const { network } = run.problem;
  const [entry, reached] = [entryText(network, arc), reachedIn(run, t)];
  const [tailInside, headInside] = arc.map((vertex) => reached.includes(vertex));
  if (tailInside && !headInside) return undefined;
  const isNextDown = capacityOf(network, ...arc) === nextValueBelow(network, run.estimates[t - 1]);
  if (tailInside) return staysInside(network, arc, isNextDown && 'whole-matrix');
  return diagnose(
    `${entry} starts outside the fence, where no branch can use it.`,
    { on: arc, words: headInside ? 'a way in, not out' : 'out of reach' },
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
  const names = listed(
    rows.map((row) => network.labels[row]),
    12
  );

  function mark(path: Path): Diagnosis | undefined {
    const arc = lastArcOf(path);
    const [entry, [row]] = [entryText(network, arc), arc];
    if (holds(right, arc)) return undefined;
    return (
      notAWayOut(run, t, arc) ??
      (only === undefined || row === only
        ? diagnose(
            `${entry} crosses the fence, but its row has a wider way out.`,
            { on: arc, words: 'not the widest', row },
            'not-widest'
          )
        : diagnose(
            `${entry} is not in row ${names}.`,
            { on: arc, words: 'another row', row: only },
            'wrong-row'
          ))
    );
  }

  const standing = given.length ? 'The candidates that are marked still stand. ' : '';
  return {
    kind: 'candidates',
    stage: 5,
    iteration: t,
    askedAt,
    shownAt: askedAt + steps.length,
    prompt: `${standing}Pick the candidate for the next estimate in ${only !== undefined || given.length ? `row${rows.length > 1 ? 's' : ''} ${names}` : `each row of ${indexed('I', t)}`}.`,
    hint: `In row${rows.length > 1 ? 's' : ''} ${names}, cover the columns of ${indexed('I', t)}. Take the largest entry that is left in the row, if any is.`,
    lesson: lessons.improving,
    closing: rows.length > 1 ? 'No more candidates' : 'There is none',
    given,
    row: only,
    layers: [widestOfRows(network, rows, run.estimates[t - 1], right)],
    mark,
    spare: (path, found) =>
      holds(right, path) && found.some(([tail]) => tail === path[0])
        ? 'It ties with its row’s candidate, and one is enough.'
        : undefined,
    rest: (found) => unread(found).flatMap(({ arcs }) => arcs.slice(0, 1)),
    isSettled: (found) => !unread(found).length,
    missed: (_, [[row]]) =>
      diagnose(
        `Row ${nameOf(network, row)} has a way out of the fence.`,
        { on: row, words: 'a way out starts here', row },
        'missed-row'
      ),
    explain(found) {
      if (only !== undefined) return narrate(run, askedAt + 1);
      const offers = steps.map(({ row }) => {
        const arc = found.find(([tail]) => tail === row);
        return `row ${nameOf(network, row)} gives ${arc ? capacityText(network, capacityOf(network, ...lastArcOf(arc))) : 'none'}`;
      });
      return `Across the fence, ${listed(offers, 12)}.`;
    }
  };
}

/** Step 6°. `shownAt` is the cursor of the improved estimate, or of the verdict that there is no route. */
export function nextEstimateTask(run: Run, t: number, shownAt: number, candidates: Path[]): Task {
  const { network } = run.problem;
  const { arcs: right } = widestLeaving(network, reachedIn(run, t));
  const [next, set] = [indexed('p', t + 1), indexed('I', t)];

  function mark(path: Path): Diagnosis | undefined {
    const arc = lastArcOf(path);
    if (holds(right, arc)) return undefined;
    return (
      notAWayOut(run, t, arc) ??
      diagnose(
        `${entryText(network, arc)} crosses the fence, but a wider arc does too. Falling this far could skip the answer.`,
        { on: arc, words: 'not the widest' },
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
    prompt: `Pick the arc that becomes the next estimate, ${next}.`,
    hint: `Take the largest of the rows’ candidates. With no candidate, nothing leaves ${set}.`,
    lesson: lessons.improving,
    closing: 'There is no route',
    layers: [['candidate', candidates.map(lastArcOf)]],
    ...singleChoice(right),
    mark,
    missed: (_, [[row]]) =>
      diagnose(
        'An arc still crosses the fence, so a narrower route may exist.',
        { on: row, words: 'a way out starts here', row },
        'missed-row'
      ),
    explain: ([arc]) =>
      arc
        ? `Every route must cross the fence, and no way out beats ${routeText(network, arc)}, so ${equation(next, capacityText(network, run.estimates[t]))}.`
        : narrate(run, shownAt)
  };
}

/** Step 6° by the simple rule. */
export function nextValueTask(run: Run, t: number, shownAt: number): Task {
  const { network } = run.problem;
  const step = run.detail === 'branch' ? run.steps[shownAt - 1] : reachStepAt(run, shownAt)!;
  const right = 'arcs' in step ? step.arcs : [];
  const estimate = run.estimates[t - 1];
  const fact = `The simple rule takes the largest entry below ${capacityText(network, estimate)}, wherever it is.`;
  return {
    ...nextEstimateTask(run, t, shownAt, []),
    hint: 'Look for the largest entry that is not yet tinted.',
    lesson: lessons.simple,
    layers: network.size > BY_HAND_SIZE ? [] : [widestArcs(network, estimate, run.estimates[t])],
    ...singleChoice(right),
    mark: (path) =>
      holds(right, path)
        ? undefined
        : diagnose(fact, { on: lastArcOf(path), words: 'not the next' }, 'not-widest'),
    missed: (_, [[row]]) => diagnose(fact, { on: row, words: 'it starts here', row }, 'missed-arc'),
    explain: () => narrate(run, shownAt)
  };
}
