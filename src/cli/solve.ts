import { firstOf } from '../lib/network/first-of.js';
import { InputError, quoted } from '../lib/network/input-error.js';
import { cleanLabel } from '../lib/network/names.js';
import { suggestion } from '../lib/network/nearest-names.js';
import type { Network, Problem } from '../lib/network/network.js';
import { criticalArcs } from '../lib/network/route.js';
import { proviso } from '../lib/network/unrated.js';
import { counted, listed, routesText, routeText, setText } from '../lib/network/wording.js';
import { reachHistoryOf } from '../lib/solver/reach-history.js';
import { optimalRoutes } from '../lib/solver/routes.js';
import { solve, type Solution } from '../lib/solver/solve.js';
import type { Flags } from './arguments.js';
import { noteLines, readFile } from './input.js';

const ROUTES_IN_JSON = 1000;
const ROUTES_IN_TEXT = 20;

function vertexNamed({ labels }: Network, flag: string, name: string): number {
  const vertex = labels.indexOf(cleanLabel(name));
  if (vertex >= 0) return vertex;
  const hint = suggestion(name, labels) || ` The vertices are ${listed(labels.map(quoted), 10)}.`;
  throw new InputError(`${flag}: no vertex is called ${quoted(name)}.${hint}`);
}

export async function printSolution(file: string, flags: Flags): Promise<void> {
  const reading = await readFile(file, flags);
  const { network, notes, ends } = reading;
  const { from: start = ends?.[0], to: target = ends?.[1] } = flags;
  if (start === undefined || target === undefined) {
    throw new InputError('solve needs both ends of the route: --from A --to B.');
  }
  const from = vertexNamed(network, '--from', start);
  const to = vertexNamed(network, '--to', target);
  if (from === to)
    throw new InputError('--from and --to name the same vertex; a route needs two ends.');

  const solution = solve(network, from, to);
  if (!flags.json) {
    const lines = [...noteLines(reading), '', ...report({ network, from, to }, solution)];
    return console.log(lines.join('\n').replaceAll('\u00a0', ' '));
  }
  const { items, more } = firstOf(optimalRoutes(network, from, to), ROUTES_IN_JSON);
  const named = (vertices: number[]): string[] => vertices.map((vertex) => network.labels[vertex]);
  const { capacity, estimates, cut } = solution;
  console.log(
    JSON.stringify({
      capacity,
      unit: network.unit,
      leftOut: network.unrated?.map(named),
      estimates,
      routes: items.map(named),
      moreRoutes: more,
      cut: named(cut),
      notes
    })
  );
}

function* report(problem: Problem, solution: Solution): Generator<string> {
  const { capacity, estimates, cut } = solution;
  const { network, from, to } = problem;
  const { order, growth } = reachHistoryOf(problem, solution, 'paper');
  for (const [t, estimate] of estimates.entries()) {
    const reached = order.slice(0, growth[t].reached).sort((a, b) => a - b);
    const outcome = estimate === capacity ? 'the target' : `only ${setText(network, reached)}`;
    yield `Iteration ${t + 1}: the estimate ${estimate} reaches ${outcome}.`;
  }
  if (estimates.length) yield '';
  const pair = `from ${network.labels[from]} to ${network.labels[to]}`;
  if (!capacity)
    return yield `There is no route ${pair}${proviso(network)}: no arc leaves ${setText(network, cut)}.`;

  const { items, more } = firstOf(optimalRoutes(network, from, to), ROUTES_IN_TEXT);
  yield `The greatest capacity ${pair} is ${[capacity, network.unit].join(' ').trim()}${proviso(network)}.`;
  yield `Proof: no arc that leaves ${setText(network, cut)} is wider.`;
  yield more
    ? `The first ${items.length} optimal routes:`
    : `${counted(items.length, 'optimal route')}:`;
  for (const route of items) {
    yield `  ${routeText(network, route)}   (critical: ${routesText(network, criticalArcs(network, route))})`;
  }
}
