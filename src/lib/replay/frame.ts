import { indexed } from '$lib/messages/format';
import type { Arc } from '$lib/network/network';
import { capacityText, equation } from '$lib/network/number-style';
import type { Stage, Step } from '$lib/solver/steps';
import { iterationAt, type BranchRun } from './branch-run';
import type { LadderFrame } from './ladder';
import { narrate } from './narration';
import { fenced, paint, type Picture } from './picture';
import type { ReachStep } from './reach-run';
import type { Run } from './run';
import { markingsOf } from './step-markings';
import { branchTreeAt, type TreeFrame } from './tree';

/** Everything that the views show at one cursor. */
export interface Frame {
  title: string;
  stage?: Stage;
  ladder: LadderFrame;
  picture: Picture;
  tree?: TreeFrame;
  narration: string;
}

/** How things stand at a cursor, whatever the detail. */
export interface Standing {
  step?: Step | ReachStep;
  /** How many estimates have been made, and how many have had their arcs admitted. */
  made: number;
  tried: number;
  reached: number[];
  spine: Arc[];
  /** The arcs that steps 1° or 5° have put forward since the last tree. */
  proposed: Arc[];
  /** At the step that admits them, the arcs that the iteration before lacked. */
  fresh?: Arc[];
  /** How many of the reached vertices this iteration has added. */
  gained?: number;
  tree?: TreeFrame;
}

function branchStanding(run: BranchRun, cursor: number): Standing {
  const iteration = iterationAt(run, cursor);
  const tree = iteration && branchTreeAt(run, iteration, cursor);
  const entries = new Map<number, number | undefined>();
  for (const { vertex, parent } of tree?.branches ?? [])
    if (!entries.has(vertex)) entries.set(vertex, parent?.vertex);
  return {
    step: run.steps[cursor - 1],
    made: run.marks.filter((start) => start <= cursor).length,
    tried: run.marks.filter((start) => start < cursor).length,
    reached: [...entries.keys()],
    fresh: iteration?.fresh,
    spine: [...entries].slice(1).map(([head, tail]) => [tail!, head]),
    proposed: run.steps
      .slice(iteration?.grownAt ?? 0, cursor)
      .flatMap((step) => ('value' in step ? step.arcs : [])),
    tree
  };
}

/** A pure function of the run and the cursor, so every way to a step shows the same thing. */
export function frameAt(run: Run, cursor: number): Frame {
  const standing = run.detail === 'branch' ? branchStanding(run, cursor) : run.standingAt(cursor);
  const { step, made, tried, reached, spine, tree } = standing;
  const { network, from, to } = run.problem;
  const { layers = [], ...marks } = markingsOf(run, standing);
  const solved = step?.kind === 'found' || step?.kind === 'answer';
  const foresees = step?.kind === 'round' && run.rule === 'paper' && made < run.estimates.length;
  return {
    title: titleOf(run, standing, solved),
    stage: step?.stage,
    ladder: {
      tried: made && Math.max(tried, 1),
      falling: foresees || (made > 1 && made > tried),
      solved
    },
    picture: {
      from,
      to,
      arcs: paint(network, ...layers),
      threshold: run.estimates[tried - 1],
      ...(reached.length && fenced(reached, spine)),
      gained: standing.gained,
      ...marks
    },
    tree,
    narration: narrate(run, cursor)
  };
}

function titleOf(
  { problem, estimates }: Run,
  { step, made: t, tried }: Standing,
  solved: boolean
): string {
  if (step?.kind === 'no-route') return 'Finished · no route';
  if (!t) return 'Before the first estimate';
  const estimate = capacityText(problem.network, estimates[t - 1]);
  if (solved) return `Finished · ${equation('p*', estimate)}`;
  return `${t > 1 && t > tried ? 'Lowered to' : `Iteration ${t} ·`} ${equation(indexed('p', t), estimate)}`;
}
