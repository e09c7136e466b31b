// The lessons' questions on a network that the reader has not seen. Practice draws the networks and marks the answers.
import { runOf, type TracedRun } from '$lib/algorithms/kotov/run';
import { diagnose, lessons, type Diagnosis } from '$lib/marking/mistakes';
import { generateProblem, type Level } from '$lib/marking/problems';
import { lastArcOf, singleChoice, type Task } from '$lib/marking/task';
import { routeCapacityTask } from '$lib/marking/tasks/capacity';
import { widestOfRows } from '$lib/marking/tasks/choices';
import { firstEstimateTask } from '$lib/marking/tasks/first-estimate';
import { treeTask } from '$lib/marking/tasks/tree';
import { nextEstimateTask } from '$lib/marking/tasks/ways-out';
import { arcsOf, capacityOf, verticesOf } from '$lib/network/network';
import { criticalArcs, routeCapacity } from '$lib/network/route';
import { endsOf, routeLabel, setText } from '$lib/network/wording';
import { temptingArcs, widestLeaving } from '$lib/solver/estimates';
import { optimalRoutes } from '$lib/solver/routes';
import { solve } from '$lib/solver/solve';
import { pictureOf, routeHighlights } from '$lib/timeline/picture';
import { labels, say } from '../messages';
import { setNamesOn, setsAt, tripOf } from './trip';

/** Nothing if the network would let a wrong rule pass. */
type Asker = (run: TracedRun) => Task | undefined;

const capacity: Asker = (run) => {
  const { network, from, to } = run.problem;
  const between = verticesOf(network.size).filter((vertex) => vertex !== from && vertex !== to);
  const route = [from, between[2], between[0], to];
  const isSameBackwards =
    routeCapacity(network, route) === routeCapacity(network, route.toReversed());
  if (isSameBackwards || criticalArcs(network, route).some(([tail]) => tail === from))
    return undefined;
  return {
    ...routeCapacityTask(run, route),
    solution: pictureOf(run.problem, ...routeHighlights(network, [route], 'live'))
  };
};

const highestThreshold: Asker = ({ problem }) => {
  const { network, from, to } = problem;
  const { capacity: best, route, cut } = solve(network, from, to);

  function markNumber(threshold: number): Diagnosis | undefined {
    if (threshold === best) return undefined;
    const { reached, arrives } = tripOf(problem, threshold);
    const picture = {
      ...pictureOf(problem),
      ...setsAt(problem, threshold, ...setNamesOn(network))
    };
    return diagnose(
      arrives
        ? say.thresholdTooLow({ threshold })
        : say.thresholdTooHigh({ threshold, set: setText(network, reached) }),
      { on: to, words: arrives ? labels.arrives() : labels.outOfReach(), picture }
    );
  }

  return {
    kind: 'capacity',
    stage: 4,
    iteration: 1,
    askedAt: 0,
    shownAt: 0,
    prompt: say.thresholdPrompt(endsOf(problem)),
    hint: say.thresholdHint(),
    lesson: lessons.threshold,
    highlights: [['plain', arcsOf(network)]],
    solution: {
      ...pictureOf(problem, ...routeHighlights(network, [route], 'optimal')),
      ...setsAt(problem, best)
    },
    ...singleChoice(criticalArcs(network, route)),
    mark: (path) => markNumber(capacityOf(network, ...lastArcOf(path))),
    markNumber,
    explain: () =>
      say.thresholdFound({ route: routeLabel(network, route), set: setText(network, cut) })
  };
};

/** The column decides, so that reading the row alone is not enough. */
const firstEstimate: Asker = (run) => {
  const [row] = run.steps;
  return 'value' in row && row.value > run.estimates[0] ? firstEstimateTask(run) : undefined;
};

/** An entry inside the reached set is wider than the widest way out. */
const nextEstimate: Asker = (run) => {
  const { network } = run.problem;
  const [{ estimate, reached }, next] = run.iterations;
  const isTempting = reached.some(
    (row) => temptingArcs(network, row, next.estimate, estimate).length
  );
  if (!isTempting || reached.length < 3) return undefined;
  return {
    ...nextEstimateTask(run, 1, next.start, []),
    prompt: say.stuckPrompt({ estimate, set: setText(network, reached) }),
    highlights: [widestOfRows(network, reached, estimate, widestLeaving(network, reached).arcs)]
  };
};

const allRoutes: Asker = (run) => {
  const { network, from, to } = run.problem;
  const t = run.iterations.length;
  if ([...optimalRoutes(network, from, to)].length < 2) return undefined;
  return {
    ...treeTask(run, t, [[from]]),
    prompt: say.routesPrompt({ estimate: run.estimates[t - 1], ...endsOf(run.problem) }),
    shownAt: run.length,
    explain: () => run.frameAt(run.length).narration
  };
};

const ASKERS = {
  capacity: [capacity, 1],
  'highest-threshold': [highestThreshold, 1],
  'first-estimate': [firstEstimate, 2],
  'next-estimate': [nextEstimate, 2],
  'all-routes': [allRoutes, 2]
} satisfies Record<string, [Asker, Level]>;

export type Ask = keyof typeof ASKERS;

/** The question on the first network from `seed` on that suits it. */
export function questionFrom(ask: Ask, seed: number): { seed: number; run: TracedRun; task: Task } {
  const [asker, level] = ASKERS[ask];
  for (; ; seed++) {
    const run = runOf(generateProblem(seed, level));
    const task = asker(run);
    if (task) return { seed, run, task };
  }
}
