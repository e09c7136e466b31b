// Runs a program on every network, and makes the most of its first failure.
import type { Runner } from '$lib/runtime/call';
import { rightMeaning } from './answers';
import { allCases, type Case, type Kind } from './cases';
import { groupName, type Mistake } from './messages';
import { diagnose } from './mistakes';
import { shrink } from './shrink';
import {
  isFinal,
  SHORT_BUDGET,
  trialOf,
  tryOn,
  type Submission,
  type Trial,
  type Verdict
} from './trial';

export type Group = keyof typeof groupName;

export interface Report {
  verdict: Verdict;
  /** How many networks were tried, and on how many it went wrong. */
  count: number;
  wrong: number;
  /** The largest networks, if it is too slow for them. */
  leftOut?: { count: number; size: number };
  /** Whether each kind of network passed. There are none if the check was cut short. */
  groups: [Group, boolean][];
  /** The smallest that could be found. */
  failure?: Trial;
  mistake?: Mistake;
}

/** Trying every route is a right algorithm too, so running out of budget past this size is no fault. */
const LARGEST_REQUIRED = 8;
/** For a program that is slow on every network, and never quite runs out. */
const CHECK_MS = 30_000;
const FEW_VERTICES = 4;
const MOST_SHRUNK = 6;

const groupOf = (kind: Kind): Group => (kind === 'chains' || kind === 'longest' ? 'long' : kind);

async function smallestFailure(
  run: Runner,
  submission: Submission,
  failures: Trial[]
): Promise<Trial> {
  // A network with something to find shows more than one with nothing.
  const hasAnswer = (given: Case): boolean => rightMeaning(submission.task, given) !== 0;
  const telling = failures.filter(({ given }) => hasAnswer(given));
  const starts = telling.length ? telling : failures;
  let [best] = starts;
  for (const { given, verdict } of starts.slice(0, MOST_SHRUNK)) {
    let isCutOff = false;
    const small = await shrink(given, async (smaller) => {
      if (isCutOff || (telling.length && !hasAnswer(smaller))) return false;
      const trial = await tryOn(run, submission, smaller, SHORT_BUDGET);
      isCutOff = isFinal(trial.ending);
      return trial.verdict === verdict && !isCutOff;
    });
    const trial = await tryOn(run, submission, small);
    if (trial.verdict === verdict && small.matrix.length <= best.given.matrix.length) best = trial;
    if (best.given.matrix.length <= FEW_VERTICES) break;
  }
  return best;
}

export async function check(
  run: Runner,
  submission: Submission,
  progress?: (share: number) => void
): Promise<Report> {
  const cases = allCases();
  const trials: Trial[] = [];
  let deadline: number | undefined;
  let leftOut: Report['leftOut'];
  for (const given of cases) {
    const isLate = performance.now() > (deadline ?? Infinity);
    const trial = isLate
      ? trialOf(submission, given, { kind: 'stopped', cause: 'time' })
      : await tryOn(run, submission, given);
    // The first call may have had to start the language.
    deadline ??= performance.now() + CHECK_MS;
    const size = given.matrix.length;
    if (trial.verdict === 'stopped' && size > LARGEST_REQUIRED) {
      leftOut = { count: cases.length - trials.length, size };
      break;
    }
    trials.push(trial);
    if (trial.verdict === 'stopped' || isFinal(trial.ending)) break;
    progress?.(trials.length / cases.length);
  }

  const failed = trials.filter(({ verdict }) => verdict !== 'pass');
  const verdict =
    (['stopped', 'error', 'fail'] as const).find((kind) =>
      failed.some((trial) => trial.verdict === kind)
    ) ?? 'pass';
  const isPassed = (group: Group): boolean =>
    trials.every((trial, at) => trial.verdict === 'pass' || groupOf(cases[at].kind) !== group);
  const isComplete = trials.length + (leftOut?.count ?? 0) === cases.length;
  const report: Report = {
    ...{ verdict, count: trials.length, wrong: failed.length, leftOut },
    groups: isComplete
      ? (Object.keys(groupName) as Group[]).map((group) => [group, isPassed(group)])
      : []
  };
  if (verdict === 'pass') return report;
  const last = trials.at(-1)!;
  if (isFinal(last.ending)) return { ...report, verdict: last.verdict, failure: last };
  return {
    ...report,
    failure: await smallestFailure(
      run,
      submission,
      failed.filter((trial) => trial.verdict === verdict)
    ),
    mistake: await diagnose(run, submission, cases, trials)
  };
}
