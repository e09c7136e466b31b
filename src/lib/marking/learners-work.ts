// The tree and the working as a learner's own moves have made them.
import type { Run } from '$lib/algorithms/kotov/run';
import { workingOf } from '$lib/algorithms/kotov/working/lines';
import {
  chainsOf,
  withFindings,
  type Findings,
  type Progress
} from '$lib/algorithms/kotov/working/progress';
import { successors } from '$lib/network/network';
import type { StopReason } from '$lib/solver/steps';
import { treeOfRoutes, type Tree } from '$lib/timeline/tree';
import { linesOf, type Working } from '$lib/timeline/working';
import { holds, tipOf, type Path } from './moves';
import { growsBranches, lastArcOf } from './task';
import type { Turn } from './transcript';

/** Until a tree has been called complete, only arrivals are marked: the rest is the learner's to see. */
export function learnersTree(
  run: Run,
  { task, found, outcome }: Turn,
  current?: Path
): Tree | undefined {
  const { network, to } = run.problem;
  const routes = growsBranches(task) ? found : task.grown;
  const isComplete = growsBranches(task) ? !!outcome : task.kind !== 'threshold';
  if (!routes) return undefined;
  const heads = successors(network, run.estimates[task.iteration - 1]);

  function stopOf(route: Path): StopReason | undefined {
    const onward = heads[tipOf(route)];
    if (tipOf(route) === to) return 'target';
    if (!isComplete || routes!.some((other) => `${other}`.startsWith(`${route},`)))
      return undefined;
    if (!onward.length) return 'dead-end';
    return onward.every((head) => route.includes(head)) ? 'cycle' : 'seen';
  }
  const asked = task.kind === 'capacity' ? routes.find((route) => tipOf(route) === to) : undefined;
  return treeOfRoutes(routes, stopOf, current ?? asked);
}

/** What a turn has put into its iteration's lines, where that may differ from the method's own order. */
function findingsIn(run: Run, turn: Turn, { rows }: Findings): Partial<Findings> {
  const { task, found, outcome } = turn;
  if (task.kind === 'threshold' && !outcome)
    return {
      admitted: [...found, ...(task.implied ?? []).filter((arc) => !holds(found, arc))].map(
        lastArcOf
      ),
      isAdmitting: true
    };
  if (growsBranches(task))
    return { branches: chainsOf(learnersTree(run, turn)!), shortened: false };
  if (task.kind !== 'candidates' || outcome) return {};
  const asked = (task.row === undefined ? run.reachedIn(task.iteration) : [task.row]).map((row) => {
    const arc = found.find(([tail]) => tail === row);
    return { row, arcs: arc && [lastArcOf(arc)] };
  });
  return { rows: [...rows, ...asked] };
}

/** The working as far as `cursor`, with the learner's own picks written into it. `current` is the branch in hand. */
export function learnersWorking(
  run: Run,
  turns: Turn[],
  cursor: number,
  current?: Path
): Working | undefined {
  const { progress } = run.stateAt(cursor);
  if (!progress) return undefined;
  const write = (sofar: Progress, turn: Turn): Progress => {
    const t = turn.task.iteration;
    return withFindings(sofar, t, findingsIn(run, turn, sofar.iterations[t - 1]));
  };
  const working = workingOf(run, turns.reduce(write, progress));
  if (turns.at(-1)!.outcome) return working;
  const lines = linesOf(working);
  const inHand = lines.findLast(({ formula }) =>
    formula.some(
      (token) => typeof token !== 'string' && 'stem' in token && `${token.stem}` === `${current}`
    )
  );
  const asked = lines.find(({ formula }) => formula.includes('?'));
  return { ...working, current: (inHand ?? asked)?.key ?? working.current };
}
