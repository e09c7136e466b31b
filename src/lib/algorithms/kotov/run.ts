// The method as a timeline. Each detail replays a generator of the solver, and makes a `State` of each step.
import { BY_HAND_SIZE, DETAILS, type Detail, type Problem, type Rule } from '$lib/network/network';
import { endsOf } from '$lib/network/wording';
import { sizeAfter, stepsByIteration, stepsByVertex } from '$lib/solver/reach-steps';
import { trace } from '$lib/solver/trace';
import { seek, type Timeline } from '$lib/timeline/timeline';
import type { Analysis } from './analysis';
import { branchState, traceOf, type Trace } from './by-branch';
import { reachStates } from './by-vertex';
import { frameOf } from './frame';
import { rungsOf } from './ladder';
import { labels } from './messages';
import type { Solving, State } from './state';
import { coarseProgress, progressAt } from './working/progress';

export interface Run extends Timeline, Solving {
  detail: Detail;
  stateAt: (cursor: number) => State;
  /** I_t. */
  reachedIn: (t: number) => number[];
}

export const STAGES = [1, 2, 3, 4, 5, 6].map((stage) => ({
  name: labels.stageName({ stage }),
  task: labels.stageTask({ stage })
}));

const LEGEND: Timeline['legend'] = [
  ['admitted', labels.admittedKey()],
  ['reached', labels.reachedKey()],
  ['live', labels.liveKey()],
  ['candidate', labels.candidateKey()],
  ['blocked', labels.blockedKey()],
  ['optimal', labels.optimalRoute()],
  ['critical', labels.criticalArc()]
];

function toRun(run: Omit<Run, 'network' | 'subject' | 'frameAt'>): Run {
  const { network } = run.problem;
  return {
    ...run,
    network,
    subject: labels.subject({
      ...endsOf(run.problem),
      unit: network.unit,
      isSimple: run.rule === 'simple'
    }),
    stages: STAGES,
    legend: LEGEND,
    frameAt: (cursor) => frameOf(run, run.stateAt(cursor))
  };
}

/** A run at every branch, with the paper's steps for those who mark them or write them out. */
export type TracedRun = Run & Trace;

export const isTraced = (run: Run): run is TracedRun => run.detail === 'branch';

const isByHand = ({ network }: Problem): boolean => network.size <= BY_HAND_SIZE;

export function runOf(
  problem: Problem,
  rule: Rule = 'paper',
  steps = [...trace(problem.network, problem.from, problem.to, { rule })]
): TracedRun {
  const traced = traceOf(problem, steps);
  const estimates = traced.iterations.map(({ estimate }) => estimate);
  const run = toRun({
    ...{ problem, rule, estimates, rungs: rungsOf(problem.network, estimates) },
    detail: 'branch',
    length: steps.length,
    marks: traced.iterations.map(({ start }) => start),
    stateAt: (cursor) => ({
      ...branchState(traced, cursor),
      progress: isByHand(problem) ? progressAt(traced, cursor) : undefined
    }),
    reachedIn: (t) => traced.iterations[t - 1].reached
  });
  return { ...traced, ...run };
}

/** Past this many iterations, the player does not offer to jump between them. */
const MOST_JUMPS = 5000;
/** A cut of more vertices than this reaches so far that the route would be lost in a view of it. */
const MOST_FRAMED = 1000;

function coarseRun(
  problem: Problem,
  analysis: Analysis,
  detail: 'vertex' | 'iteration',
  traced?: Trace
): Run {
  const { history, indices, rungs, route, cut } = analysis;
  const { rule, estimates, order } = history;
  const [index, steps] = [indices[detail], detail === 'vertex' ? stepsByVertex : stepsByIteration];
  const stateOf = reachStates(problem, analysis, detail);
  const isCutFramed = cut.length < Math.min(problem.network.size / 4, MOST_FRAMED);
  return toRun({
    ...{ problem, rule, estimates, rungs, detail, order },
    length: index.length,
    marks: estimates.length > MOST_JUMPS ? [] : [...index.starts],
    interest: [problem.from, problem.to, ...route, ...(isCutFramed ? cut : [])],
    stateAt(cursor) {
      const step = seek(index, (t) => steps(history, t), cursor);
      const state = stateOf(step);
      return traced ? { ...state, progress: coarseProgress(traced, step, state.tree) } : state;
    },
    reachedIn: (t) => order.slice(0, sizeAfter(history, t))
  });
}

/** Every detail that a problem can be replayed at. */
export interface Runs {
  branch?: TracedRun;
  vertex: Run;
  iteration: Run;
}

export function runsOf(problem: Problem, analysis: Analysis): Runs {
  const branch = analysis.steps && runOf(problem, analysis.history.rule, analysis.steps);
  const written = isByHand(problem) ? branch : undefined;
  return {
    branch,
    vertex: coarseRun(problem, analysis, 'vertex', written),
    iteration: coarseRun(problem, analysis, 'iteration', written)
  };
}

/** About four minutes of Play. */
const PATIENCE = 110;

/** The run at the wanted detail; failing that, the paper's, or the finest that a person would sit through. */
export function chooseRun(runs: Runs, wanted?: Detail): Run {
  const bearable = DETAILS.map((detail) => runs[detail]).find(
    (run) => run && (isByHand(run.problem) || run.length <= PATIENCE)
  );
  return (wanted && runs[wanted]) ?? bearable ?? runs.iteration;
}
