import { capacityOf, type Arc, type Problem, type Rule } from '$lib/network/network';
import type { Step, StepOf } from '$lib/solver/steps';
import { trace } from '$lib/solver/trace';
import { rungsOf } from './ladder';
import type { RunBasics } from './run';

/** A whole trace, indexed so that any frame can be made without replaying from the start. */
export interface BranchRun extends RunBasics {
  detail: 'branch';
  /** Cursor c shows `steps[c - 1]`. */
  steps: Step[];
  iterations: Iteration[];
}

export interface Iteration {
  estimate: number;
  /** The cursor of its estimate; G_t follows at the next. */
  start: number;
  threshold: StepOf<'threshold'>;
  /** The arcs of its G_t that the one before lacked. */
  fresh: Arc[];
  /** Whether its tree enters each vertex only once. */
  shortened: boolean;
  /** The cursor at which its tree is complete. */
  grownAt: number;
  reached: number[];
}

export function runOf(
  problem: Problem,
  rule: Rule = 'paper',
  steps = [...trace(problem.network, problem.from, problem.to, { rule })]
): BranchRun {
  const iterations: Iteration[] = [];
  let start = 0;
  steps.forEach((step, index) => {
    if (step.kind === 'estimate') start = index + 1;
    if (step.kind !== 'reached') return;
    const threshold = steps[start] as StepOf<'threshold'>;
    const before = iterations.at(-1)?.estimate ?? Infinity;
    iterations.push({
      estimate: (steps[start - 1] as StepOf<'estimate'>).value,
      start,
      threshold,
      fresh: threshold.arcs.filter((arc) => capacityOf(problem.network, ...arc) < before),
      shortened: steps[start + 1].kind === 'shorten',
      grownAt: index + 1,
      reached: step.vertices
    });
  });
  const estimates = iterations.map(({ estimate }) => estimate);
  return {
    detail: 'branch',
    problem,
    rule,
    length: steps.length,
    marks: iterations.map(({ start }) => start),
    estimates,
    rungs: rungsOf(problem.network, estimates),
    steps,
    iterations
  };
}

/** Where each branch of iteration t's tree stops. */
export const branchesOf = (run: BranchRun, t: number): StepOf<'stop'>[] =>
  run.steps
    .slice(run.iterations[t - 1].start, run.iterations[t - 1].grownAt)
    .filter((step) => step.kind === 'stop');

/** The iteration whose G_t is on show at `cursor`. */
export const iterationAt = ({ iterations }: BranchRun, cursor: number): Iteration | undefined =>
  iterations.findLast(({ start }) => start < cursor);

/** Finds the step that a lesson names as `kind`, `kind/detail` or either with `@iteration`. */
export function findCue({ problem, steps }: BranchRun, cue: string): number {
  if (cue === 'start') return 0;
  const [, kind, detail, iteration] = cue.match(/^([\w-]+)(?:\/([\w-]+))?(?:@(\d+))?$/) ?? [];
  const { labels } = problem.network;
  const detailOf = (step: Step): string | undefined => {
    if ('route' in step) return step.route.map((vertex) => labels[vertex]).join('-');
    if ('row' in step) return labels[step.row];
    return 'side' in step ? step.side : undefined;
  };
  const index = steps.findIndex(
    (step) =>
      step.kind === kind &&
      (!detail || detailOf(step) === detail) &&
      (!iteration || step.iteration === Number(iteration))
  );
  if (index < 0) throw new Error(`The run has no step "${cue}".`);
  return index + 1;
}
