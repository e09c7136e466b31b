import { capacityOf, type Arc, type Network } from '$lib/network/network';
import { counted, indexed, routeText } from '$lib/network/wording';
import type { BranchRun } from '$lib/replay/branch-run';
import { narrate } from '$lib/replay/narration';
import { diagnose, type Diagnosis } from './mistakes';
import { entryText, firstFault, holds, type Task } from './task';

export function tooNarrow(network: Network, arc: Arc, estimate: number): Diagnosis | undefined {
  if (capacityOf(network, ...arc) >= estimate) return undefined;
  const entry = entryText(network, arc);
  return capacityOf(network, arc[1], arc[0]) >= estimate
    ? diagnose(
        'row-for-column',
        `${entry} is not wide enough; the arc the other way is. The row is where an arc starts, the column where it ends.`
      )
    : diagnose('too-narrow', `${entry} cannot carry the estimate, ${estimate}.`);
}

function missedArcs(network: Network, missed: Arc[], estimate: number): Diagnosis | undefined {
  if (!missed.length) return undefined;
  return missed.every((arc) => capacityOf(network, ...arc) === estimate)
    ? diagnose(
        'strict-threshold',
        `You left out an arc of exactly ${estimate}. The test is “at least”, not “more than”: a load of ${estimate} fits it.`
      )
    : diagnose(
        'missed-arc',
        `Your picks are wide enough, but you have missed ${counted(missed.length, 'arc')} of at least ${estimate}.`
      );
}

export function thresholdTask(run: BranchRun, t: number): Task {
  const { network } = run.problem;
  const { estimate, start, fresh } = run.iterations[t - 1];
  const before = run.iterations[t - 2]?.estimate;
  return {
    kind: 'threshold',
    input: 'arcs',
    askedAt: start,
    shownAt: start + 1,
    prompt: `The estimate is ${indexed('p', t)} = ${estimate}. Pick every entry that ${t > 1 ? 'now joins' : 'belongs to'} ${indexed('G', t)}.`,
    hint: `Go through the whole matrix, row by row. There ${fresh.length === 1 ? 'is' : 'are'} ${counted(fresh.length, 'entry', 'entries')} of at least ${estimate}${t > 1 ? ` and below ${before}` : ''}.`,
    explanation: narrate(run, start + 1),
    solution: { arcs: fresh },
    mark: ({ arcs = [] }) =>
      firstFault(arcs, (arc) => tooNarrow(network, arc, estimate)) ??
      missedArcs(
        network,
        fresh.filter((arc) => !holds(arcs, arc)),
        estimate
      )
  };
}

/** Asks where `route`, which has just been grown at `askedAt`, can go. */
export function branchTask(run: BranchRun, route: number[], askedAt: number): Task {
  const { network } = run.problem;
  const next = run.steps[askedAt];
  const { estimate } = run.iterations[next.iteration - 1];
  const row = route[route.length - 1];
  const right = (next.kind === 'expand' ? next.choices : []).map((head): Arc => [row, head]);

  function markArc(arc: Arc): Diagnosis | undefined {
    const [entry, name] = [entryText(network, arc), network.labels[row]];
    if (arc[1] === row)
      return diagnose(
        'row-for-column',
        `${entry} enters ${name}. The arcs that leave it are in row ${name}.`
      );
    if (arc[0] !== row)
      return diagnose('wrong-row', `${entry} does not start at ${name}, where the branch ends.`);
    return (
      tooNarrow(network, arc, estimate) ??
      (route.includes(arc[1])
        ? diagnose(
            'cycle',
            `${entry} returns to a vertex of this branch, which would close a cycle.`
          )
        : undefined)
    );
  }

  return {
    kind: 'branch',
    input: 'arcs',
    askedAt,
    shownAt: askedAt + 1,
    row,
    none: 'It stops here',
    prompt: `Where can the branch go from ${routeText(network, route)}? Pick every arc that it may take next.`,
    hint: `Read row ${network.labels[row]}: take the entries of at least ${estimate} whose column is not on the branch.`,
    explanation: narrate(run, askedAt + 1),
    solution: { arcs: right },
    mark: ({ arcs = [] }) =>
      firstFault(arcs, markArc) ??
      missedArcs(
        network,
        right.filter((arc) => !holds(arcs, arc)),
        estimate
      )
  };
}
