// The state of the method at each of the paper's own steps.
import { once } from '$lib/network/memo';
import { capacityOf, type Arc, type Problem } from '$lib/network/network';
import { shownRoute } from '$lib/solver/reach';
import type { Step, StepOf } from '$lib/solver/steps';
import { buildTree, entriesOfRoutes, type Tree, type TreeEntry } from '$lib/timeline/tree';
import type { State } from './state';

/** The steps of `trace`, sorted into iterations. Cursor c shows `steps[c - 1]`. */
export interface Trace {
  problem: Problem;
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

export function traceOf(problem: Problem, steps: Step[]): Trace {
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
  return { problem, steps, iterations };
}

/** Where each branch of iteration t's tree stops. */
export const branchesOf = ({ steps, iterations }: Trace, t: number): StepOf<'stop'>[] =>
  steps
    .slice(iterations[t - 1].start, iterations[t - 1].grownAt)
    .filter((step) => step.kind === 'stop');

/** An iteration's whole tree, and the cursor at which each branch but the first is grown. */
const wholeTrees = once(({ problem, steps }: Trace) =>
  once(({ start, grownAt }: Iteration) => {
    const [routes, cursors] = [[[problem.from]], [] as number[]];
    const stops = new Map<string, TreeEntry['stop']>();
    for (let at = start + 2; at < grownAt; at++) {
      const step = steps[at - 1];
      if (step.kind === 'stop') stops.set(`${step.route}`, { reason: step.reason, at });
      if (step.kind !== 'expand') continue;
      routes.push(step.route);
      cursors.push(at);
    }
    return {
      branches: buildTree(entriesOfRoutes(routes, (route) => stops.get(`${route}`))),
      cursors
    };
  })
);

function treeAt(traced: Trace, iteration: Iteration, cursor: number): Tree {
  const whole = wholeTrees(traced)(iteration);
  const branches = whole.branches.slice(0, 1 + whole.cursors.filter((at) => at <= cursor).length);
  const step = traced.steps[cursor - 1];
  const tip = 'route' in step ? branches.at(-1) : undefined;
  const about = step.kind === 'candidate' ? step.row : traced.problem.to;
  return {
    branches,
    cursor,
    tip,
    focus: tip ?? branches.find(({ vertex }) => vertex === about) ?? branches.at(-1)!,
    shortened: cursor > iteration.start + 1 && iteration.shortened,
    capacity: step.kind === 'found' ? step.capacity : undefined
  };
}

function proofAt(problem: Problem, step?: Step): State['proof'] {
  if (step?.kind !== 'found')
    return step?.kind === 'no-route' ? { cut: step.cut, routes: [] } : undefined;
  const main = shownRoute(problem, step.capacity);
  const others = step.routes
    .map(({ vertices }) => vertices)
    .filter((route) => `${route}` !== `${main}`);
  return { cut: step.cut, routes: [main, ...others] };
}

export function branchState(traced: Trace, cursor: number): State {
  const { problem, steps, iterations } = traced;
  const step: Step | undefined = steps[cursor - 1];
  const tried = iterations.filter(({ start }) => start < cursor).length;
  const iteration: Iteration | undefined = iterations[tried - 1];
  const tree = iteration && treeAt(traced, iteration, cursor);
  const tails = new Map<number, number | undefined>();
  for (const { vertex, parent } of tree?.branches ?? [])
    if (!tails.has(vertex)) tails.set(vertex, parent?.vertex);
  const arcsGiving = (step?: Step): Arc[] => (step && 'value' in step ? step.arcs : []);
  return {
    step,
    made: tried + Number(step?.kind === 'estimate'),
    tried,
    reached: [...tails.keys()],
    innerArcs: [...tails].slice(1).map(([head, tail]) => [tail!, head]),
    proposed: steps.slice(iteration?.grownAt ?? 0, cursor).flatMap(arcsGiving),
    chosen: arcsGiving(step),
    fresh: iteration?.fresh,
    branch: step && 'route' in step ? step.route : undefined,
    tree,
    proof: proofAt(problem, step)
  };
}

/** Finds the step that a lesson names as `kind`, `kind/detail` or either with `@iteration`. */
export function findCue({ problem, steps }: Trace, cue: string): number {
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
