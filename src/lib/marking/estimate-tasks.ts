import { capacityOf, type Arc } from '$lib/network/network';
import { indexed, listed, setText } from '$lib/network/wording';
import { narrate } from '$lib/replay/narration';
import { reachStepAt, sizeAfter } from '$lib/replay/reach-run';
import type { Run } from '$lib/replay/run';
import {
  firstEstimate,
  nextValueBelow,
  widestInColumn,
  widestInRow,
  widestLeaving
} from '$lib/solver/estimates';
import type { StepOf } from '$lib/solver/steps';
import { diagnose, type Diagnosis } from './mistakes';
import { entryText, firstFault, holds, type Answer, type Task } from './task';

/** I_t, at any detail. */
const reachedIn = (run: Run, t: number): number[] =>
  run.detail === 'branch'
    ? run.iterations[t - 1].reached
    : run.analysis.history.order.slice(0, sizeAfter(run, t));

export function firstEstimateTask(run: Run): Task {
  const { network, from, to } = run.problem;
  const [start, target] = [network.labels[from], network.labels[to]];
  const { value, row, column } = firstEstimate(network, from, to);
  const right = [row, column].filter((side) => side.value === value).flatMap(({ arcs }) => arcs);
  const mirrored = [...widestInRow(network, to).arcs, ...widestInColumn(network, from).arcs];

  function mark({ arcs: [arc] = [] }: Answer): Diagnosis | undefined {
    if (arc ? holds(right, arc) : !value) return undefined;
    if (!arc)
      return diagnose(
        'not-a-maximum',
        `Row ${start} and column ${target} both hold arcs, so there is an estimate.`
      );
    const entry = entryText(network, arc);
    if (holds([...row.arcs, ...column.arcs], arc)) {
      return diagnose(
        'larger-maximum',
        `${entry} is the larger of the two maxima. A route must get past both ends, so the smaller one limits it.`
      );
    }
    const inLine = arc[0] === from || arc[1] === to;
    if (!inLine && (holds(mirrored, arc) || arc[0] === to || arc[1] === from)) {
      const fault =
        arc[0] === to
          ? `leaves ${target}, but routes enter it: read column ${target}, not its row`
          : `enters ${start}, but routes leave it: read row ${start}, not its column`;
      return diagnose('row-for-column', `${entry} ${fault}.`);
    }
    return diagnose(
      'not-a-maximum',
      inLine
        ? `${entry} is not the largest in its ${arc[0] === from ? 'row' : 'column'}, so a route might carry more.`
        : `${entry} neither leaves ${start} nor enters ${target}, so a route could avoid it.`
    );
  }

  return {
    kind: 'first-estimate',
    input: 'arc',
    askedAt: 0,
    shownAt: 3,
    none: 'There is no route',
    prompt: `We want the widest route from ${start} to ${target}. Pick the entry that gives the first estimate, p₁.`,
    hint: `Find the largest entry of row ${start} and the largest of column ${target}, then take the smaller of the two.`,
    explanation: narrate(run, 3),
    solution: { arcs: right.slice(0, 1) },
    mark
  };
}

/** What is wrong with an arc that is offered as a way out of I_t, if it is not one at all. */
function notAWayOut(run: Run, t: number, arc: Arc): Diagnosis | undefined {
  const { network } = run.problem;
  const [estimate, reached] = [run.estimates[t - 1], reachedIn(run, t)];
  const [entry, set] = [entryText(network, arc), indexed('I', t)];
  const [tailInside, headInside] = arc.map((vertex) => reached.includes(vertex));
  if (tailInside && headInside) {
    return diagnose(
      'inside-reached',
      `${entry} leads to ${network.labels[arc[1]]}, which is already in ${set}. Admitting it would reach nothing new.`
    );
  }
  if (tailInside) return undefined;
  if (capacityOf(network, ...arc) === nextValueBelow(network, estimate)) {
    return diagnose(
      'whole-matrix',
      `${entry} is the next value down in the whole matrix, but it starts outside ${set}, where no branch can use it.`
    );
  }
  return headInside
    ? diagnose(
        'row-for-column',
        `${entry} enters ${set}. The arcs that leave it are in its rows, not its columns.`
      )
    : diagnose(
        'wrong-row',
        `${entry} starts at ${network.labels[arc[0]]}, which is not in ${set}.`
      );
}

/** Asks for the candidates of some rows at once, in any order. `askedAt` is just before the first. */
export function candidatesTask(run: Run, steps: StepOf<'candidate'>[], askedAt: number): Task {
  const { network } = run.problem;
  const t = steps[0].iteration;
  const set = indexed('I', t);
  const only = steps.length === 1 ? steps[0].row : undefined;
  const rows = `${only === undefined ? 'rows' : 'row'} ${listed(
    steps.map(({ row }) => network.labels[row]),
    12
  )}`;

  function markArc(arc: Arc): Diagnosis | undefined {
    const step = steps.find(({ row }) => row === arc[0]);
    const entry = entryText(network, arc);
    if (step && holds(step.arcs, arc)) return undefined;
    return (
      notAWayOut(run, t, arc) ??
      (step
        ? diagnose('not-widest', `${entry} leaves ${set}, but its row has a wider way out.`)
        : diagnose('wrong-row', `${entry} is not in ${rows}.`))
    );
  }

  return {
    kind: 'candidates',
    input: only === undefined ? 'arcs' : 'arc',
    askedAt,
    shownAt: askedAt + steps.length,
    row: only,
    none: 'There is none',
    prompt: `The tree holds ${set} = ${setText(network, reachedIn(run, t))}. Pick the candidate for the next estimate in ${only === undefined ? 'each of ' : ''}${rows}.`,
    hint: `Cover the columns of ${set}. In each row, take the largest entry that is left, if any is.`,
    explanation: steps
      .map(
        ({ row, arcs }) =>
          `Row ${network.labels[row]} gives ${arcs.length ? entryText(network, arcs[0]) : 'nothing'}.`
      )
      .join(' '),
    solution: { arcs: steps.flatMap(({ arcs }) => arcs.slice(0, 1)) },
    mark({ arcs = [] }) {
      const missed = steps.find(({ row, value }) => value && !arcs.some(([tail]) => tail === row));
      return (
        firstFault(arcs, markArc) ??
        (missed &&
          diagnose(
            'missed-arc',
            `Row ${network.labels[missed.row]} has a way out of ${set} that you have not picked.`
          ))
      );
    }
  };
}

/** `shownAt` is the cursor of the improved estimate, or of the verdict that there is no route. */
export function nextEstimateTask(run: Run, t: number, shownAt: number): Task {
  const { network } = run.problem;
  const step = run.detail === 'branch' ? run.steps[shownAt - 1] : reachStepAt(run, shownAt)!;
  const isSimple = run.rule === 'simple';
  const set = indexed('I', t);
  const right = isSimple
    ? 'arcs' in step
      ? step.arcs
      : []
    : widestLeaving(network, reachedIn(run, t)).arcs;

  function mark({ arcs: [arc] = [] }: Answer): Diagnosis | undefined {
    if (arc ? holds(right, arc) : !right.length) return undefined;
    if (isSimple)
      return diagnose(
        'not-widest',
        `The simple rule takes the largest entry below ${run.estimates[t - 1]}, wherever it is.`
      );
    if (!arc)
      return diagnose('missed-arc', `An arc still leaves ${set}, so a narrower route may exist.`);
    return (
      notAWayOut(run, t, arc) ??
      diagnose(
        'not-widest',
        `${entryText(network, arc)} leaves ${set}, but a wider arc does too. Dropping this far could skip the answer.`
      )
    );
  }

  return {
    kind: 'next-estimate',
    input: 'arc',
    askedAt: shownAt - 1,
    shownAt,
    none: 'There is no route',
    prompt: `Pick the ${run.detail === 'branch' ? 'entry' : 'arc'} that becomes the next estimate, ${indexed('p', t + 1)}.`,
    hint: isSimple
      ? 'Look for the largest entry that is not yet tinted.'
      : `Take the largest of the rows’ candidates. With no candidate, nothing leaves ${set}.`,
    explanation: narrate(run, shownAt),
    solution: { arcs: right.slice(0, 1) },
    mark
  };
}
