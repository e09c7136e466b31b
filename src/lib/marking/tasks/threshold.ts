import { counted, indexed } from '$lib/messages/format';
import { capacityOf, type Arc } from '$lib/network/network';
import { capacityText, equation } from '$lib/network/number-style';
import { nameOf } from '$lib/network/wording';
import type { BranchRun } from '$lib/replay/branch-run';
import { diagnose, lessons, type Diagnosis } from '../mistakes';
import { holds, type Path } from '../moves';
import { widestArcs } from '../offered';
import { lastArcOf, tooNarrow, type Task } from '../task';

/** Step 2°. `given` holds the way out that has just set the estimate. */
export function thresholdTask(run: BranchRun, t: number, given: Path[] = []): Task {
  const { network, from, to } = run.problem;
  const { estimate, start, fresh, reached, threshold } = run.iterations[t - 1];
  const before = run.iterations[t - 2];
  const [value, set] = [capacityText(network, estimate), indexed('G', t)];
  const asked = fresh.filter((arc) => !holds(given, arc));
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
      `${set} lacks ${counted(rest.length, 'arc')} of at least ${value}${rest.length > 1 ? ', one of them' : ','} in row ${nameOf(network, row)}.`,
      { on: row, words: 'a wide arc leaves here', row },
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
    prompt: before
      ? `Now ${equation(indexed('p', t), value)}, and the marked arcs are in ${set} already. If any others belong to it, pick them.`
      : `The estimate is ${equation('p₁', value)}. Pick every arc that belongs to ${set}.`,
    hint: `Go through the whole matrix, row by row. In all, ${counted(fresh.length, 'entry is', 'entries are')} at least ${value}${before ? ` and below ${capacityText(network, before.estimate)}` : ''}.`,
    lesson: lessons.threshold,
    closing: 'That is all',
    given,
    layers: [widestArcs(network, before?.estimate ?? Infinity, estimate)],
    mark: (path) => tooNarrow(network, lastArcOf(path), estimate),
    spare: (path) =>
      before && holds(before.threshold.arcs, path)
        ? `It is in ${indexed('G', t - 1)}, and stays.`
        : undefined,
    rest: (found) => fresh.filter((arc) => !holds(found, arc)),
    missed,
    explain: () =>
      `${set} has ${counted(threshold.arcs.length, 'arc')}: all that are wide enough for ${value}.`
  };
}
