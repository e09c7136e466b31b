import { BY_HAND_SIZE, DETAILS, type Detail, type Problem, type Rule } from '$lib/network/network';
import type { Analysis } from './analysis';
import { runOf, type BranchRun } from './branch-run';
import { reachRunOf } from './reach-frames';
import type { ReachRun } from './reach-run';

/** The step of a replay that has not been stepped: it shows the answer, and Play starts from the beginning. */
export const AT_ANSWER = Infinity;

export interface RunBasics {
  problem: Problem;
  rule: Rule;
  /** The last cursor; cursor 0 is the start. */
  length: number;
  /** The cursors at which iterations begin, ascending. */
  marks: readonly number[];
  estimates: ArrayLike<number>;
  rungs: Float64Array;
}

/** One solving of one problem, cut into steps at some detail. */
export type Run = BranchRun | ReachRun;

/** Every detail that a problem can be replayed at. */
export interface Runs {
  branch?: BranchRun;
  vertex: ReachRun;
  iteration: ReachRun;
}

export const runsOf = (problem: Problem, rule: Rule, analysis: Analysis): Runs => ({
  branch: analysis.steps && runOf(problem, rule, analysis.steps),
  vertex: reachRunOf(problem, rule, analysis, 'vertex'),
  iteration: reachRunOf(problem, rule, analysis, 'iteration')
});

/** About four minutes of Play. */
const PATIENCE = 110;

/** The run at the wanted detail; failing that, the paper's, or the finest that a person would sit through. */
export function chooseRun(runs: Runs, wanted?: Detail): Run {
  const isByHand = runs.iteration.problem.network.size <= BY_HAND_SIZE;
  const bearable = DETAILS.map((detail) => runs[detail]).find(
    (run) => run && (isByHand || run.length <= PATIENCE)
  );
  return (wanted && runs[wanted]) ?? bearable ?? runs.iteration;
}

/** The cursor of another run that shows the same iteration. */
export function matchingCursor(run: Run, cursor: number, other: Run): number {
  if (cursor >= run.length) return other.length;
  return other.marks[run.marks.findLastIndex((mark) => mark <= cursor)] ?? 0;
}
