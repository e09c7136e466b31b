import { runOf, type TracedRun } from '$lib/algorithms/kotov/run';
import { defineMessages, msg, textOf, type Message } from '$lib/messages/message';
import { measuredExactly } from '$lib/network/number-style';
import { exerciseOf, problemName, type ProblemLink } from './problem-link';

export interface SolvedSheet {
  name: string;
  run: TracedRun;
}

export const sheetOf = (link: ProblemLink): SolvedSheet => ({
  name: problemName(link),
  run: runOf(exerciseOf(link))
});

const say = defineMessages('worksheet', {
  noRoute: () => msg`no route`,
  allDiffer: () => msg`No two of these variants have the same answer.`,
  allAlike: () => msg`All these variants have the same answer.`,
  someShare: (v: { variants: number; answers: number }) =>
    msg`These ${v.variants} variants have ${v.answers} different answers, so some students will rightly get the same number.`
});

export function answerOf({ run: { network, steps } }: SolvedSheet): string {
  const end = steps[steps.length - 1];
  return end.kind === 'found' ? measuredExactly(network, end.capacity) : textOf(say.noRoute());
}

/** Variants are released, so where their answers meet, all that can be done is to say so. */
export function sharingOf(sheets: readonly SolvedSheet[]): Message {
  const [variants, answers] = [sheets.length, new Set(sheets.map(answerOf)).size];
  if (answers === variants) return say.allDiffer();
  return answers === 1 ? say.allAlike() : say.someShare({ variants, answers });
}
