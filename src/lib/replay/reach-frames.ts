import type { Arc, Problem, Rule } from '$lib/network/network';
import type { Analysis } from './analysis';
import type { Standing } from './frame';
import { narrateReach } from './reach-narration';
import {
  arcInto,
  begunBy,
  candidatesOf,
  freshArcsOf,
  reachedBy,
  reachStepAt,
  sizeAfter,
  startOf,
  type ReachRun
} from './reach-run';
import { reachTreeOf, routeTree } from './reach-tree';
import type { TreeFrame } from './tree';

function reachStanding(run: ReachRun, cursor: number): Standing {
  const step = reachStepAt(run, cursor);
  const made = begunBy(run, cursor);
  const tried = made - Number(step?.kind === 'estimate');
  const reached = tried ? reachedBy(run, cursor) : [];
  const { row, column } = run.analysis.first;
  let proposed: Arc[] = [];
  if (step?.stage === 1) proposed = [...row.arcs, ...(cursor > 1 ? column.arcs : [])];
  else if (step && step.stage > 4 && run.rule === 'paper') proposed = candidatesOf(run, tried);

  const fresh = step?.kind === 'admit' ? freshArcsOf(run, tried) : undefined;
  const gained = tried && cursor < run.length ? reached.length - sizeAfter(run, tried - 1) : 0;
  const standing = { step, made, tried, reached, proposed, fresh, gained };
  // A city is shown without a tree, and its fence needs no spine.
  if (run.problem.network.rows) return { ...standing, spine: [] };

  let tree: TreeFrame | undefined;
  if (step?.kind === 'answer' && run.detail === 'iteration')
    tree = routeTree(step.route, step.capacity);
  else if (step && tried) {
    const about = step.kind === 'round' || step.kind === 'estimate' ? proposed[0]?.[0] : undefined;
    tree = reachTreeOf(run, reached.length, step.kind === 'join', about);
    if (step.kind === 'answer') tree.capacity = step.capacity;
  }
  return { ...standing, spine: reached.slice(1).map((vertex) => arcInto(run, vertex)), tree };
}

/** Past this many iterations, the transport does not offer to jump between them. */
const MOST_MARKS = 5000;

export function reachRunOf(
  problem: Problem,
  rule: Rule,
  analysis: Analysis,
  detail: ReachRun['detail']
): ReachRun {
  const { estimates, order, solved } = analysis.history;
  const extent = detail === 'vertex' && solved ? order.indexOf(problem.to) + 1 : order.length;
  const run: ReachRun = {
    detail,
    problem,
    rule,
    analysis,
    extent,
    estimates,
    rungs: analysis.rungs,
    length: 0,
    marks: [],
    standingAt: (cursor) => reachStanding(run, cursor),
    narrationAt: (cursor) => narrateReach(run, reachStepAt(run, cursor))
  };
  run.length = startOf(run, estimates.length + 1) - Number(detail === 'vertex' && solved);
  run.marks =
    estimates.length > MOST_MARKS
      ? []
      : Array.from(estimates, (_, index) => startOf(run, index + 1));
  return run;
}
