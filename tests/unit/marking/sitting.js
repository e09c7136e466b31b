import { practiceTasks } from '$lib/marking/practice-tasks';
import { faultsOf, workOf } from '$lib/marking/work';
import { careful, deskOf } from '../../learners';

export const workAfter = (run, moves) => workOf(practiceTasks(run), moves, run.problem.network);

/** Lets a learner work a problem, up to the end or the first move that is marked wrong. */
export function sit(run, rules = {}) {
  const moves = [];
  for (let work = workAfter(run, moves); ;) {
    const { open, turns } = work;
    if (!open) return { moves, work };
    const { kind, iteration, grown = [] } = open.task;
    const desk = deskOf(run.problem, {
      estimate: run.estimates[iteration - 1],
      before: run.estimates[iteration - 2] ?? Infinity,
      found: open.found,
      tree: grown
    });
    for (const move of (rules[kind] ?? careful[kind])(desk)) {
      work = workAfter(run, [...moves, move]);
      if (work.made > moves.length) moves.push(move);
      const turn = work.turns[turns.length - 1];
      if (faultsOf(turn).length) return { moves, work, fault: faultsOf(turn)[0] };
      if (turn.outcome) break;
    }
    if (!work.turns[turns.length - 1].outcome) throw new Error(`The learner is stuck at ${kind}.`);
  }
}
