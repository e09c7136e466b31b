// What Run and Check give the page.
import { isStoppedBy, type Runner } from '$lib/runtime/call';
import { record, type Recording } from '$lib/runtime/record';
import type { Case } from './checking/cases';
import { check, type Report } from './checking/check';
import { growthOf, type Growth } from './checking/growth';
import {
  callOf,
  isFinal,
  SHORT_BUDGET,
  trialOf,
  type Submission,
  type Trial
} from './checking/trial';

export interface Result {
  submission: Submission;
  /** Only after Check. */
  report?: Report;
  growth?: Growth;
  /** The run that was asked for, or the failure that was found. */
  trial?: Trial;
  /** Nothing if the program never began, or had to be cut off. */
  recording?: Recording;
}

export async function runResult(
  run: Runner,
  submission: Submission,
  given: Case,
  budget?: number
): Promise<Result> {
  const recording = await record(run, callOf(submission, given, budget));
  const trial = trialOf(submission, given, recording.ending);
  return {
    submission,
    trial,
    recording: recording.steps.length || !isFinal(trial.ending) ? recording : undefined
  };
}

export async function checkResult(
  run: Runner,
  submission: Submission,
  progress: (share: number) => void
): Promise<Result> {
  const report = await check(run, submission, progress);
  const { failure } = report;
  if (!failure) return { submission, report, growth: await growthOf(run, submission) };
  if (isFinal(failure.ending)) return { submission, report, trial: failure };
  // It is known by now not to end, which need not be waited for again.
  const budget = isStoppedBy(failure.ending, 'budget') ? SHORT_BUDGET : undefined;
  const replayed = await runResult(run, submission, failure.given, budget);
  // A program that goes by chance may not fail twice, and then its replay would show nothing.
  return replayed.trial!.verdict === failure.verdict
    ? { ...replayed, report }
    : { submission, report, trial: failure };
}
