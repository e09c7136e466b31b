import { firstOf } from '../network/first-of.js';
import {
  arcsOf,
  capacityOf,
  checkEndpoints,
  successors,
  type Network,
  type Problem,
  type Rule
} from '../network/network.js';
import { criticalArcs } from '../network/route.js';
import { usableFrom } from '../network/zones.js';
import {
  firstCut,
  firstEstimate,
  nextValueBelow,
  tighterEnd,
  widestInRow,
  widestOf,
  type Widest
} from './estimates.js';
import { routesOver } from './routes.js';
import type { Step, TraceOptions } from './steps.js';
import { BRANCH_LIMIT, exceedsBranchLimit, growTree } from './tree.js';

/** Runs the method as the paper states it, and yields each step when it is asked for. */
export function trace(
  network: Network,
  from: number,
  to: number,
  { rule = 'paper' }: TraceOptions = {}
): Generator<Step> {
  // Checked out here so that bad arguments throw at the call, not at the first step.
  checkEndpoints(network, from, to);
  if (rule !== 'paper' && rule !== 'simple') {
    throw new RangeError(`"rule" must be "paper" or "simple", not "${rule}".`);
  }
  return iterate({ network: usableFrom(network, from), from, to }, rule);
}

function* iterate(problem: Problem, rule: Rule): Generator<Step> {
  const { network, from, to } = problem;
  const first = firstEstimate(network, from, to);
  const { row, column } = first;
  let [estimate, cut] = [first.value, firstCut(problem, first)];

  const start = { stage: 1, iteration: 1 } as const;
  yield { kind: 'maximum', ...start, side: 'row', ...row };
  yield { kind: 'maximum', ...start, side: 'column', ...column };
  if (!estimate) return yield { kind: 'no-route', ...start, cut };
  const { arcs } = tighterEnd(first);
  const maxima = { row: row.value, column: column.value };
  yield { kind: 'estimate', ...start, value: estimate, arcs, maxima };

  for (let iteration = 1; ; iteration++) {
    yield { kind: 'threshold', stage: 2, iteration, arcs: arcsOf(network, estimate) };
    const reached = yield* explore(problem, estimate, iteration);
    yield { kind: 'reached', stage: 4, iteration, vertices: [...reached] };

    if (reached.includes(to)) {
      const { items, more } = firstOf(routesOver(network, from, to, estimate), BRANCH_LIMIT);
      const routes = items.map((vertices) => ({
        vertices,
        criticalArcs: criticalArcs(network, vertices)
      }));
      const answer = { capacity: estimate, routes, moreRoutes: more, cut };
      return yield { kind: 'found', stage: 4, iteration, ...answer };
    }

    cut = reached;
    const next =
      rule === 'paper' ? yield* readRows(network, reached, iteration) : stepDown(network, estimate);
    if (!next.value) return yield { kind: 'no-route', stage: 6, iteration, cut };
    estimate = next.value;
    yield { kind: 'estimate', stage: 6, iteration: iteration + 1, ...next };
  }
}

/** Step 3°. Returns I_t. */
function* explore(
  { network, from, to }: Problem,
  estimate: number,
  iteration: number
): Generator<Step, number[]> {
  const search = { heads: successors(network, estimate), from, to, iteration };
  const shorten = exceedsBranchLimit(search);
  if (shorten) yield { kind: 'shorten', stage: 3, iteration, limit: BRANCH_LIMIT };
  const reached = new Set([from]);
  for (const step of growTree(search, shorten)) {
    reached.add(step.route[step.route.length - 1]);
    yield step;
  }
  return [...reached].sort((a, b) => a - b);
}

/** Step 5°. Returns the widest candidate. */
function* readRows(network: Network, rows: number[], iteration: number): Generator<Step, Widest> {
  const inside = new Set(rows);
  const candidates: Widest[] = [];
  for (const row of rows) {
    const candidate = widestInRow(network, row, inside);
    candidates.push(candidate);
    yield { kind: 'candidate', stage: 5, iteration, row, ...candidate };
  }
  return widestOf(
    network,
    candidates.flatMap(({ arcs }) => arcs)
  );
}

function stepDown(network: Network, estimate: number): Widest {
  const value = nextValueBelow(network, estimate);
  const arcs = arcsOf(network, value).filter((arc) => capacityOf(network, ...arc) === value);
  return { value, arcs };
}
