// One program on one network.
import { BUDGET, isCutOff, type Call, type Ending, type Runner } from '$lib/runtime/call';
import { functionName, signatures, type Assignment } from '../tasks';
import { isRight } from './answers';
import type { Case } from './cases';

export interface Submission extends Assignment {
  source: string;
}

export type Verdict = 'pass' | 'fail' | 'error' | 'stopped';

export interface Trial {
  given: Case;
  ending: Ending;
  verdict: Verdict;
}

/** For the many trials of networks that are tiny, where a program that never ends must not cost much. */
export const SHORT_BUDGET = 20_000;

export const callOf = (
  submission: Submission,
  given: Case,
  budget = BUDGET
): Omit<Call, 'mode'> => ({
  source: submission.source,
  name: functionName(submission),
  matrix: given.matrix,
  rest: signatures[submission.task].parameters.map((parameter) => given[parameter]),
  budget
});

export function trialOf({ task }: Assignment, given: Case, ending: Ending): Trial {
  if (ending.kind !== 'returned')
    return { given, ending, verdict: ending.kind === 'stopped' ? 'stopped' : 'error' };
  return { given, ending, verdict: isRight(task, given, ending.value) ? 'pass' : 'fail' };
}

/** The right answer is never sent along: it is held against what comes back. */
export async function tryOn(
  run: Runner,
  submission: Submission,
  given: Case,
  budget?: number
): Promise<Trial> {
  const { ending } = await run({ ...callOf(submission, given, budget), mode: 'answer' });
  return trialOf(submission, given, ending);
}

/** Whether another try would tell nothing, or would only have to be cut off again. */
export const isFinal = (ending: Ending): boolean =>
  ending.kind === 'syntax' || ending.kind === 'missing' || isCutOff(ending);
