import type { TracedRun } from '$lib/algorithms/kotov/run';
import { capacityOf, turned, type Arc } from '$lib/network/network';
import { capacityText } from '$lib/network/number-style';
import { nameOf } from '$lib/network/wording';
import { labels, say } from '../messages';
import { diagnose, lessons, type Diagnosis } from '../mistakes';
import { holds, type Path } from '../moves';
import { lastArcOf, tooNarrow, type Task } from '../task';
import { widestArcs } from './choices';

/** Step 2°. `given` holds the way out that has just set the estimate. */
export function thresholdTask(run: TracedRun, t: number, given: Path[] = []): Task {
  const { network, from, to } = run.problem;
  const { estimate, start, fresh, reached, threshold } = run.iterations[t - 1];
  const before = run.iterations[t - 2];
  const at = { t, estimate: capacityText(network, estimate) };
  const implied = fresh.filter((arc) => holds(given, turned(arc)) && !holds(given, arc));
  const asked = fresh.filter((arc) => !holds([...given, ...implied], arc));
  const isEqual = (arc: Arc): boolean => capacityOf(network, ...arc) === estimate;

  function missed(_: Path[], rest: Path[]): Diagnosis {
    const leftOut = (rule: (arc: Arc) => boolean): boolean =>
      asked.every((arc) => holds(rest, arc) === rule(arc));
    const leftOutside = (rows: number[]): boolean => leftOut(([tail]) => !rows.includes(tail));
    const tied = fresh.filter(isEqual);
    const causes = [
      [reached, reached.filter((row) => row !== to), before?.reached ?? [from]].some(leftOutside) &&
        'reachable-only',
      rest.map(lastArcOf).every(isEqual) && rest.length === tied.length - 1 && 'one-of-tied',
      leftOut(isEqual) && 'strict-threshold',
      leftOut((arc) => !isEqual(arc)) && 'equal-only'
    ] as const;
    const [row] = rest[0];
    return diagnose(
      say.lacksArcs({ ...at, count: rest.length, row: nameOf(network, row) }),
      { on: row, words: labels.wideArcLeaves(), row },
      ...causes,
      !causes.some(Boolean) && 'missed-arc'
    );
  }

  return {
    kind: 'threshold',
    stage: 2,
    iteration: t,
    askedAt: start,
    shownAt: start + 1,
    prompt: say.thresholdPrompt(at),
    hint: say.thresholdHint({
      ...at,
      count: fresh.length,
      before: before && capacityText(network, before.estimate)
    }),
    lesson: lessons.threshold,
    closing: labels.thatIsAll(),
    given,
    implied,
    highlights: [widestArcs(network, before?.estimate ?? Infinity, estimate)],
    mark: (path) => tooNarrow(network, lastArcOf(path), estimate),
    spare: (path) =>
      before && holds(before.threshold.arcs, path) ? say.inSetBefore({ t }) : undefined,
    rest: (found) => fresh.filter((arc) => !holds(found, arc)),
    missed,
    explain: () => say.thresholdDone({ ...at, count: threshold.arcs.length })
  };
}
