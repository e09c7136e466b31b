// Step 3° as Predict asks it: just the move that the replay is about to make.

import { counted } from '$lib/messages/format';
import { capacityOf, type Arc } from '$lib/network/network';
import { capacityText } from '$lib/network/number-style';
import { arcsAlong } from '$lib/network/route';
import { nameOf, routeText } from '$lib/network/wording';
import type { BranchRun } from '$lib/replay/branch-run';
import { narrate } from '$lib/replay/narration';
import { begunBy, reachedBy, reachStepAt, type ReachRun } from '$lib/replay/reach-run';
import { diagnose, lessons, type Diagnosis } from '../mistakes';
import { holds, tipOf, type Path } from '../moves';
import { entryText, lastArcOf, singleChoice, staysInside, tooNarrow, type Task } from '../task';
import { faultOfArm } from './tree';

/** Asks where `route`, which has just been grown at `askedAt`, can go. */
export function branchTask(run: BranchRun, route: Path, askedAt: number): Task {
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
    prompt: `Where can the branch go from ${routeText(network, route)}? Pick every arc that it may take next.`,
    hint: `Read row ${nameOf(network, row)}: take the entries of at least ${capacityText(network, estimate)} whose column is not on the branch.`,
    lesson: lessons.growing,
    closing: 'Nowhere else',
    none: 'It stops here',
    row,
    layers: [['live', arcsAlong(route)]],
    mark: (arc) =>
      faultOfArm(run.problem, estimate, arc[0] === row ? [...route, arc[1]] : arc, [route]),
    rest: (found) => right.filter((arc) => !holds(found, arc)),
    missed: (found, rest) =>
      diagnose(
        `Row ${nameOf(network, row)} has ${counted(rest.length, found.length ? 'more arc' : 'arc')} that the branch may take.`,
        { on: row, words: 'it goes on from here', row },
        found.length ? 'missed-route' : 'stops-early'
      ),
    explain: () => narrate(run, askedAt + 1)
  };
}

/** Vertex by vertex, any arc that is wide enough and crosses the fence is right. */
export function crossingTask(run: ReachRun, askedAt: number): Task {
  const { network } = run.problem;
  const iteration = begunBy(run, askedAt);
  const estimate = run.estimates[iteration - 1];
  const inside = new Set(reachedBy(run, askedAt));
  const next = reachStepAt(run, askedAt + 1)!;
  const taken = next.kind === 'join' ? [next.arc] : [];

  function mark(path: Path): Diagnosis | undefined {
    const arc = lastArcOf(path);
    const [entry, [tail, head]] = [entryText(network, arc), arc];
    if (!inside.has(tail))
      return diagnose(
        `${entry} starts at ${nameOf(network, tail)}, outside the fence.`,
        { on: arc, words: 'starts outside' },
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
    prompt: `Pick an arc that carries ${capacityText(network, estimate)} out through the fence.`,
    hint: 'Look for an arc that is wide enough, with its start inside the fence and its end outside.',
    lesson: lessons.growing,
    closing: 'None does',
    ...singleChoice(taken),
    mark,
    missed: (_, [[row]]) =>
      diagnose(
        `An arc of at least ${capacityText(network, estimate)} still crosses the fence.`,
        { on: row, words: 'a wide arc leaves here', row },
        'missed-arc'
      ),
    explain: ([arc]) =>
      `${arc && !holds(taken, arc) ? `${entryText(network, lastArcOf(arc))} crosses, and the order is free. The replay takes another first: ` : ''}${narrate(run, askedAt + 1)}`
  };
}
