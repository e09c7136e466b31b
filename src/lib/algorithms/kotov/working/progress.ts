// What has been found so far, by the method at any detail or by a learner. The working is written from it.
import { once } from '$lib/network/memo';
import type { Arc } from '$lib/network/network';
import type { ReachStep } from '$lib/solver/reach-steps';
import type { Step, StepOf } from '$lib/solver/steps';
import { pathTo, type Ending, type Tree } from '$lib/timeline/tree';
import type { Iteration, Trace } from '../by-branch';

export interface Chain {
  route: number[];
  /** Nothing while it may still grow. */
  ending?: Ending;
}

/** One iteration. What is missing has not been found yet. */
export interface Findings {
  estimate?: number;
  /** The arcs that G_t gains, and whether more may follow. */
  admitted?: Arc[];
  isAdmitting?: boolean;
  branches: Chain[];
  shortened?: boolean;
  reached?: number[];
  /** Each row's best ways out. A row that is still to be read has no `arcs`. */
  rows: { row: number; arcs?: Arc[] }[];
}

export interface Progress {
  /** The widest arcs from the start and into the target, as far as they have been read. */
  maxima: Arc[][];
  /** Once the method is stuck, the next iteration is there too, with nothing found. */
  iterations: Findings[];
  end?: StepOf<'found' | 'no-route'>;
}

/** The findings of an iteration's steps, which begin with its estimate. */
function findingsOf({ estimate, fresh }: Iteration, steps: Step[]): Findings {
  const findings: Findings = { estimate, branches: [], rows: [] };
  for (const step of steps) {
    if (step.kind === 'threshold') findings.admitted = fresh;
    if (step.kind === 'shorten') findings.shortened = true;
    if (step.kind === 'stop') findings.branches.push({ route: step.route, ending: step.reason });
    if (step.kind === 'reached') findings.reached = step.vertices;
    if (step.kind === 'candidate') findings.rows.push(step);
  }
  const last = steps.at(-1);
  if (last?.kind === 'expand') findings.branches.push({ route: last.route });
  return findings;
}

const finishedOf = once(({ steps, iterations }: Trace) =>
  iterations
    .slice(0, -1)
    .map((iteration, at) =>
      findingsOf(iteration, steps.slice(iteration.start - 1, iterations[at + 1].start - 1))
    )
);

export function progressAt(traced: Trace, cursor: number): Progress {
  const { steps, problem } = traced;
  const begun = traced.iterations.filter(({ start }) => start <= cursor);
  const [step, latest] = [steps[cursor - 1], begun.at(-1)];
  const iterations = latest
    ? [
        ...finishedOf(traced).slice(0, begun.length - 1),
        findingsOf(latest, steps.slice(latest.start - 1, cursor))
      ]
    : [];
  if (!latest || iterations.at(-1)!.reached?.includes(problem.to) === false)
    iterations.push({ branches: [], rows: [] });
  return {
    maxima: steps.slice(0, Math.min(cursor, 2)).map((side) => (side as StepOf<'maximum'>).arcs),
    iterations,
    end: step?.kind === 'found' || step?.kind === 'no-route' ? step : undefined
  };
}

/** A chain for each tip of a tree, from the top down. */
export function chainsOf({ branches }: Tree): Chain[] {
  const stems = new Set(branches.map(({ parent }) => parent));
  return branches
    .filter((branch) => !stems.has(branch))
    .sort((a, b) => a.line - b.line)
    .map((tip) => ({ route: pathTo(tip).map(({ vertex }) => vertex), ending: tip.stop?.reason }));
}

export const withFindings = (progress: Progress, t: number, more: Partial<Findings>): Progress => ({
  ...progress,
  iterations: progress.iterations.with(t - 1, { ...progress.iterations[t - 1], ...more })
});

/** At a coarser detail, a step brings several of the paper's at once. `tree` is what that detail has grown. */
export function coarseProgress(traced: Trace, step?: ReachStep, tree?: Tree): Progress {
  if (!step) return progressAt(traced, 0);
  const { steps, iterations } = traced;
  const t = step.iteration;
  switch (step.kind) {
    case 'maximum':
      return progressAt(traced, step.side === 'row' ? 1 : 2);
    case 'estimate':
      return progressAt(traced, iterations[t - 1].start);
    case 'admit':
      return progressAt(traced, iterations[t - 1].start + 1);
    case 'join':
      return withFindings(progressAt(traced, iterations[t - 1].start + 1), t, {
        branches: chainsOf(tree!)
      });
    case 'trapped':
    case 'round':
      return progressAt(traced, (iterations[t]?.start ?? steps.length) - 1);
    default:
      return progressAt(traced, steps.length);
  }
}
