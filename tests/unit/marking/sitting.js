import { practiceTasks } from '$lib/marking/practice-tasks';
import { faultsOf, transcriptOf } from '$lib/marking/transcript';
import { careful, deskOf } from '../../learners';

export const transcriptAfter = (run, moves) =>
  transcriptOf(practiceTasks(run), moves, run.problem.network);

/** Lets a learner work a problem, up to the end or the first move that is marked wrong. */
export function sit(run, rules = {}) {
  const moves = [];
  for (let transcript = transcriptAfter(run, moves); ;) {
    const { open, turns } = transcript;
    if (!open) return { moves, transcript };
    const { kind, iteration, grown = [] } = open.task;
    const desk = deskOf(run.problem, {
      estimate: run.estimates[iteration - 1],
      before: run.estimates[iteration - 2] ?? Infinity,
      found: open.found,
      tree: grown
    });
    for (const move of (rules[kind] ?? careful[kind])(desk)) {
      transcript = transcriptAfter(run, [...moves, move]);
      if (transcript.made > moves.length) moves.push(move);
      const turn = transcript.turns[turns.length - 1];
      if (faultsOf(turn).length) return { moves, transcript, fault: faultsOf(turn)[0] };
      if (turn.outcome) break;
    }
    if (!transcript.turns[turns.length - 1].outcome)
      throw new Error(`The learner is stuck at ${kind}.`);
  }
}
