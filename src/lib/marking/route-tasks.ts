import type { Problem } from '$lib/network/network';
import { arcsAlong, capacitiesAlong } from '$lib/network/route';
import { counted, indexed, routesText, routeText } from '$lib/network/wording';
import type { BranchRun } from '$lib/replay/branch-run';
import { narrate } from '$lib/replay/narration';
import { firstCycle } from '$lib/solver/check-route';
import type { StepOf } from '$lib/solver/steps';
import { tooNarrow } from './arc-tasks';
import { diagnose, type Diagnosis } from './mistakes';
import { firstFault, holds, type Task } from './task';

/** Nobody should have to click out more routes than this for one answer. */
const MOST_ROUTES = 8;
const SAMPLE_ROUTES = 3;

/** What is wrong with the arcs of a route, wherever it ends. */
function faultAlong(
  { network, to }: Problem,
  route: number[],
  estimate: number
): Diagnosis | undefined {
  const [text, cycle] = [routeText(network, route), firstCycle(route)];
  if (cycle)
    return diagnose(
      'cycle',
      `${text} visits ${network.labels[route[cycle[0]]]} twice. A branch stops rather than close a cycle.`
    );
  if (route.slice(0, -1).includes(to))
    return diagnose('wrong-ending', `${text} goes on past the target, where a branch stops.`);
  return firstFault(arcsAlong(route), (arc) => tooNarrow(network, arc, estimate));
}

export const branchesOf = (run: BranchRun, t: number): StepOf<'stop'>[] =>
  run.steps
    .slice(run.iterations[t - 1].start, run.iterations[t - 1].grownAt)
    .filter((step) => step.kind === 'stop');

/** Step 3° in one go: the whole tree, or just I_t where the tree is too large to click out. */
export function treeTask(run: BranchRun, t: number): Task {
  const { network, from } = run.problem;
  const { estimate, start, grownAt, shortened } = run.iterations[t - 1];
  const branches = branchesOf(run, t).map(({ route }) => route);
  if (branches.length > MOST_ROUTES || shortened) return reachedTask(run, t);

  const markBranch = (route: number[]): Diagnosis | undefined =>
    faultAlong(run.problem, route, estimate) ??
    (holds(branches, route)
      ? undefined
      : diagnose(
          'wrong-ending',
          `${routeText(network, route)} can go on: row ${network.labels[route.at(-1)!]} has an arc of at least ${estimate} to a vertex that is not on it.`
        ));

  return {
    kind: 'tree',
    input: 'routes',
    askedAt: start + 1,
    shownAt: grownAt,
    prompt: `Grow every branch from ${network.labels[from]} over ${indexed('G', t)}, in any order. Pick a branch’s vertices one by one, press End branch where it must stop, and begin the next from ${network.labels[from]} again.`,
    hint: `The tree has ${counted(branches.length, 'branch', 'branches')}. Each stops at the target, at a dead end, or where it could only close a cycle.`,
    explanation: `The ${branches.length > 1 ? 'branches are' : 'only branch is'} ${routesText(network, branches, MOST_ROUTES)}. ${narrate(run, grownAt)}`,
    solution: { routes: branches },
    mark: ({ routes = [] }) =>
      firstFault(routes, markBranch) ?? missedRoute(run.problem, branches, routes)
  };
}

function missedRoute(
  { network }: Problem,
  wanted: number[][],
  given: number[][]
): Diagnosis | undefined {
  const missed = wanted.find((route) => !holds(given, route));
  if (!missed) return undefined;
  const shared = Math.max(1, ...given.map((route) => missed.findIndex((v, i) => route[i] !== v)));
  return diagnose(
    'missed-route',
    `Something is missing: there is another way on from ${routeText(network, missed.slice(0, shared))}.`
  );
}

function reachedTask(run: BranchRun, t: number): Task {
  const { network, from } = run.problem;
  const { estimate, start, grownAt, reached } = run.iterations[t - 1];
  return {
    kind: 'reached',
    input: 'vertices',
    askedAt: start + 1,
    shownAt: grownAt,
    prompt: `This tree is too large to click out. Pick just the vertices that it reaches from ${network.labels[from]}: the set ${indexed('I', t)}.`,
    hint: `Follow tinted entries from row to row. Nothing is reached through the target. The set has ${reached.length} vertices.`,
    explanation: narrate(run, grownAt),
    solution: { vertices: reached },
    mark({ vertices = [] }) {
      const extra = vertices.find((vertex) => !reached.includes(vertex));
      if (extra !== undefined)
        return diagnose(
          'too-narrow',
          `No branch over arcs of at least ${estimate} reaches ${network.labels[extra]}.`
        );
      const isComplete = reached.every((vertex) => vertex === from || vertices.includes(vertex));
      return isComplete
        ? undefined
        : diagnose('missed-route', 'A branch reaches a vertex that you have not picked.');
    }
  };
}

export function routesTask(run: BranchRun, found: StepOf<'found'>): Task {
  const { network, to } = run.problem;
  const all = found.routes.map(({ vertices }) => vertices);
  const isSample = all.length > MOST_ROUTES;
  const last = run.steps.length;
  const markRoute = (route: number[]): Diagnosis | undefined =>
    faultAlong(run.problem, route, found.capacity) ??
    (route.at(-1) === to
      ? undefined
      : diagnose('wrong-ending', `${routeText(network, route)} does not end at the target.`));

  return {
    kind: 'routes',
    input: 'routes',
    askedAt: last - 1,
    shownAt: last,
    prompt: `The target is reached. ${isSample ? `There are many optimal routes: give any ${SAMPLE_ROUTES}` : 'Give every optimal route'}, vertex by vertex.`,
    hint: 'Every branch of the tree that ends at the target is optimal, however long it is.',
    explanation: narrate(run, last),
    solution: { routes: isSample ? all.slice(0, SAMPLE_ROUTES) : all },
    mark: ({ routes = [] }) =>
      firstFault(routes, markRoute) ??
      (isSample && new Set(routes.map(String)).size >= SAMPLE_ROUTES
        ? undefined
        : missedRoute(run.problem, all, routes))
  };
}

export function capacityTask(run: BranchRun, found: StepOf<'found'>): Task {
  const { network } = run.problem;
  const route = found.routes[0].vertices;
  const entries = capacitiesAlong(network, route);
  const sum = entries.reduce((total, entry) => total + entry);
  const askedAt = run.steps.length - 1;
  return {
    kind: 'capacity',
    input: 'number',
    askedAt,
    shownAt: askedAt,
    prompt: `The branch ${routeText(network, route)} reaches the target. What is its capacity?`,
    hint: `Its arcs are ${entries.join(', ')}. How heavy a truck can cross all of them?`,
    explanation: `Its capacity is min(${entries.join(', ')}) = ${found.capacity}, which meets the estimate.`,
    solution: { number: found.capacity },
    mark({ number = NaN }) {
      if (number === found.capacity) return undefined;
      return Math.abs(number - sum) <= sum * 1e-12
        ? diagnose(
            'added-capacities',
            `${number} is the sum of its arcs, but capacities do not add up: the same truck crosses every bridge.`
          )
        : diagnose(
            'not-weakest',
            number > found.capacity
              ? `A load of ${number} is too much for one of its arcs.`
              : `Every one of its arcs can take more than ${number}.`
          );
    }
  };
}
