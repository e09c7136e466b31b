import { BY_HAND_SIZE, type Arc, type Problem, type Rule } from '$lib/network/network';
import { arcsAlong } from '$lib/network/route';
import { firstEstimate, widestLeaving } from '$lib/solver/estimates';
import { shownRoute } from '$lib/solver/reach';
import { reachHistoryOf, type ReachHistory } from '$lib/solver/reach-history';
import { stepsByIteration, stepsByVertex } from '$lib/solver/reach-steps';
import { solve } from '$lib/solver/solve';
import type { Step } from '$lib/solver/steps';
import { trace } from '$lib/solver/trace';
import { indexSteps, type StepIndex } from '$lib/timeline/timeline';
import { rungsOf } from './ladder';

/** The answer to a problem of any size, with all that a replay needs. It is plain data, made in a worker. */
export interface Analysis {
  capacity: number;
  /** An optimal route with the fewest arcs. */
  route: number[];
  cut: number[];
  /** A few of the widest arcs out of the cut, the route's own first, and how many there are. */
  exits: Arc[];
  tiedExits: number;
  first: ReturnType<typeof firstEstimate>;
  history: ReachHistory;
  rungs: Float64Array;
  /** Where the iterations begin at the two coarser details. */
  indices: Record<'vertex' | 'iteration', StepIndex>;
  /** The paper's own steps, unless there are too many to replay. */
  steps?: Step[];
}

const MOST_TRACED = { vertices: 100, steps: 5000, arcs: 50_000 };

function stepsOf({ network, from, to }: Problem, rule: Rule): Step[] | undefined {
  if (network.size > MOST_TRACED.vertices) return undefined;
  const steps: Step[] = [];
  let arcs = 0;
  for (const step of trace(network, from, to, { rule })) {
    steps.push(step);
    if ('arcs' in step) arcs += step.arcs.length;
    const isTooLong = steps.length > MOST_TRACED.steps || arcs > MOST_TRACED.arcs;
    if (isTooLong && network.size > BY_HAND_SIZE) return undefined;
  }
  return steps;
}

export function analyse(problem: Problem, rule: Rule): Analysis {
  const { network, from, to } = problem;
  const solution = solve(network, from, to);
  const { capacity, cut } = solution;
  const history = reachHistoryOf(problem, solution, rule);
  const route = shownRoute(problem, capacity);
  const { arcs } = widestLeaving(network, cut);
  const next = new Map(arcsAlong(route));
  const onRoute = arcs.filter(([tail, head]) => next.get(tail) === head);
  return {
    capacity,
    route,
    cut,
    exits: [...new Set([...onRoute, ...arcs.slice(0, 3)])].slice(0, 3),
    tiedExits: arcs.length,
    first: firstEstimate(network, from, to),
    history,
    rungs: rungsOf(network, history.estimates),
    indices: {
      vertex: indexSteps(stepsByVertex(history), ({ kind }) => kind === 'estimate'),
      iteration: indexSteps(stepsByIteration(history), ({ kind }) => kind === 'round')
    },
    steps: stepsOf(problem, rule)
  };
}
