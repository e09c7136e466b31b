import { BY_HAND_SIZE, capacityOf, type Arc } from '$lib/network/network';
import { narrate } from '$lib/replay/narration';
import type { Run } from '$lib/replay/run';
import { firstEstimate, nextValueBelow, widestInColumn, widestInRow } from '$lib/solver/estimates';
import { diagnose, lessons, type Diagnosis } from '../mistakes';
import { holds, type Path } from '../moves';
import { widestArcs } from '../offered';
import { entryText, lastArcOf, singleChoice, type Task } from '../task';

export function firstEstimateTask(run: Run): Task {
  const { network, from, to } = run.problem;
  const [start, target] = [network.labels[from], network.labels[to]];
  const { value, row, column } = firstEstimate(network, from, to);
  const right = [row, column].filter((side) => side.value === value).flatMap(({ arcs }) => arcs);
  const mirrors = [widestInRow(network, to), widestInColumn(network, from)];
  const mirrored = mirrors.flatMap(({ arcs }) => arcs);
  const lines = { row: from, column: to };
  const shownAt = Math.min(3, run.length);

  function factOf(arc: Arc): [fact: string, words: string] {
    const [tail, head] = arc;
    if (holds([...row.arcs, ...column.arcs], arc)) {
      const other = holds(row.arcs, arc) ? `into ${target}` : `out of ${start}`;
      return [`is wider than any way ${other}.`, 'too wide for the other end'];
    }
    if (tail === from || head === to)
      return [`is not the largest in its ${tail === from ? 'row' : 'column'}.`, 'not the widest'];
    return [`neither leaves ${start} nor enters ${target}.`, 'a route can avoid it'];
  }

  function mark(path: Path): Diagnosis | undefined {
    const arc = lastArcOf(path);
    if (holds(right, arc)) return undefined;
    const [fact, words] = factOf(arc);
    const causes = [
      holds([...row.arcs, ...column.arcs], arc) && 'larger-maximum',
      capacityOf(network, ...arc) === nextValueBelow(network, Infinity) && 'matrix-maximum',
      holds(mirrored, arc) && 'row-for-column'
    ] as const;
    return diagnose(
      `${entryText(network, arc)} ${fact}`,
      { on: arc, words, ...lines },
      ...causes,
      !causes.some(Boolean) && 'not-a-maximum'
    );
  }

  return {
    kind: 'first-estimate',
    stage: 1,
    iteration: 1,
    askedAt: 0,
    shownAt,
    prompt: `We want the widest route from ${start} to ${target}. Pick the arc that gives the first estimate, p₁.`,
    hint: `Find the largest entry of row ${start} and the largest of column ${target}, then take the smaller of the two.`,
    lesson: lessons.first,
    closing: 'There is no route',
    // A larger network keeps the replay's own opening.
    layers: network.size > BY_HAND_SIZE ? [] : [widestArcs(network, Infinity, value)],
    ...singleChoice(right),
    mark,
    missed: () =>
      diagnose(
        `Arcs leave ${start} and arcs enter ${target}, so there is an estimate.`,
        { on: from, words: 'begin here', ...lines },
        mirrors.every(({ arcs }) => arcs.length) ? 'not-a-maximum' : 'row-for-column'
      ),
    explain: () => narrate(run, shownAt)
  };
}
