import type { Run } from '$lib/algorithms/kotov/run';
import type { Message } from '$lib/messages/message';
import { BY_HAND_SIZE, capacityOf, type Arc } from '$lib/network/network';
import { endsOf, routeLabel } from '$lib/network/wording';
import { firstEstimate, nextValueBelow, widestInColumn, widestInRow } from '$lib/solver/estimates';
import { labels, say } from '../messages';
import { diagnose, lessons, type Diagnosis } from '../mistakes';
import { holds, type Path } from '../moves';
import { lastArcOf, singleChoice, type Task } from '../task';
import { widestArcs } from './choices';

export function firstEstimateTask(run: Run): Task {
  const { network, from, to } = run.problem;
  const ends = endsOf(run.problem);
  const { value, row, column } = firstEstimate(network, from, to);
  const right = [row, column].filter((side) => side.value === value).flatMap(({ arcs }) => arcs);
  const mirrors = [widestInRow(network, to), widestInColumn(network, from)];
  const mirrored = mirrors.flatMap(({ arcs }) => arcs);
  const lines = { row: from, column: to };
  const shownAt = Math.min(3, run.length);

  function factOf(picked: Arc): [fact: Message, words: Message] {
    const [arc, leaves] = [routeLabel(network, picked), picked[0] === from];
    if (holds([...row.arcs, ...column.arcs], picked))
      return [
        say.widerThanOtherEnd({ arc, ...ends, leaves: holds(row.arcs, picked) }),
        labels.tooWide()
      ];
    return leaves || picked[1] === to
      ? [say.notLargest({ arc, leaves }), labels.notWidest()]
      : [say.atNeitherEnd({ arc, ...ends }), labels.avoidable()];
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
      fact,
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
    prompt: say.firstPrompt(ends),
    hint: say.firstHint(ends),
    lesson: lessons.first,
    closing: labels.noRoute(),
    // A larger network keeps the replay's own opening.
    highlights: network.size > BY_HAND_SIZE ? [] : [widestArcs(network, Infinity, value)],
    ...singleChoice(right),
    mark,
    missed: () =>
      diagnose(
        say.hasEstimate(ends),
        { on: from, words: labels.beginHere(), ...lines },
        mirrors.every(({ arcs }) => arcs.length) ? 'not-a-maximum' : 'row-for-column'
      ),
    explain: () => run.frameAt(shownAt).narration
  };
}
