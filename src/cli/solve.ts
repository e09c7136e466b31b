import { otherAnswer, raisedDoubts } from '../lib/doubts/other-reading.js';
import { counted, grouped } from '../lib/messages/format.js';
import { textOf } from '../lib/messages/message.js';
import { apartFromZones, provided } from '../lib/messages/terms.js';
import { firstOf } from '../lib/network/first-of.js';
import { InputError } from '../lib/network/input-error.js';
import { cleanLabel } from '../lib/network/names.js';
import { suggestions } from '../lib/network/nearest-names.js';
import type { Network, Problem } from '../lib/network/network.js';
import { criticalArcs } from '../lib/network/route.js';
import { provisoOf, routesText, routeText, setText } from '../lib/network/wording.js';
import { usableFrom } from '../lib/network/zones.js';
import { reachHistoryOf } from '../lib/solver/reach-history.js';
import { routesOver, shortRoutes } from '../lib/solver/routes.js';
import { solve, type Solution } from '../lib/solver/solve.js';
import type { Flags } from './arguments.js';
import { doubtText, noteLines, readFile } from './input.js';
import { commandError } from './messages.js';

const ROUTES_IN_JSON = 1000;
const ROUTES_IN_TEXT = 20;
/** Past this many vertices the shortest routes come first, and the reached sets are only counted. */
const LARGEST_IN_FULL = 100;
/** Of a large network's iterations, this many are told at each end. */
const ITERATIONS_AT_AN_END = 10;

function someRoutes(
  problem: Problem,
  capacity: number,
  limit: number
): { items: number[][]; more: boolean } {
  const { network, from, to } = problem;
  return network.size > LARGEST_IN_FULL
    ? shortRoutes(problem, capacity, limit)
    : firstOf(routesOver(network, from, to, capacity || Infinity), limit);
}

function vertexNamed({ labels }: Network, flag: string, name: string): number {
  const vertex = labels.indexOf(cleanLabel(name));
  if (vertex >= 0) return vertex;
  throw new InputError([
    commandError.unknownVertex({ flag, name }),
    ...suggestions(name, labels, commandError.vertices(labels))
  ]);
}

export async function printSolution(file: string, flags: Flags): Promise<void> {
  const input = await readFile(file, flags);
  const { network, notes, ends } = input;
  const { from: start = ends?.[0], to: target = ends?.[1] } = flags;
  if (start === undefined || target === undefined) {
    throw new InputError(commandError.needsEnds());
  }
  const from = vertexNamed(network, '--from', start);
  const to = vertexNamed(network, '--to', target);
  if (from === to) throw new InputError(commandError.sameEnds());

  const problem = { network: usableFrom(network, from), from, to };
  const solution = solve(network, from, to);
  // The answer is printed before any other reading is tried.
  const doubts = raisedDoubts(input, (other, options) => {
    const [i, j] = [from, to].map((end) => other.labels.indexOf(network.labels[end]));
    if (i < 0 || j < 0) return undefined;
    return otherAnswer(
      { network, ...solution },
      { network: other, ...solve(other, i, j) },
      options
    );
  });
  if (!flags.json) {
    const lines = [...noteLines(input), '', ...report(problem, solution)];
    console.log(lines.join('\n').replaceAll('\u00a0', ' '));
    for await (const doubt of doubts) console.log(`\n${doubtText(doubt)}`);
    return;
  }
  const { items, more } = someRoutes(problem, solution.capacity, ROUTES_IN_JSON);
  const named = (vertices: number[]): string[] => vertices.map((vertex) => network.labels[vertex]);
  const { capacity, estimates, cut } = solution;
  const answer = JSON.stringify({
    capacity,
    unit: network.unit,
    leftOut: network.unrated?.map(named),
    estimates,
    routes: items.map(named),
    moreRoutes: more,
    cut: named(cut)
  });
  process.stdout.write(`${answer.slice(0, -1)},`);
  const told = notes.map(textOf);
  for await (const doubt of doubts) told.push(doubtText(doubt));
  console.log(`"notes":${JSON.stringify(told)}}`);
}

function* iterationLines(problem: Problem, solution: Solution): Generator<string> {
  const [{ network }, { capacity, estimates }] = [problem, solution];
  const { order, growth } = reachHistoryOf(problem, solution, 'paper');
  const isLarge = network.size > LARGEST_IN_FULL;
  const untold = isLarge ? estimates.length - 2 * ITERATIONS_AT_AN_END : 0;
  for (let t = 0; t < estimates.length; t++) {
    if (t === ITERATIONS_AT_AN_END && untold > 1) {
      yield `… and ${grouped(untold)} iterations, which --json lists …`;
      t += untold;
    }
    const { reached } = growth[t];
    const set = isLarge
      ? counted(reached, 'vertex', 'vertices')
      : setText(
          network,
          order.slice(0, reached).sort((a, b) => a - b)
        );
    const outcome = estimates[t] === capacity ? 'the target' : `only ${set}`;
    yield `Iteration ${t + 1}: the estimate ${estimates[t]} reaches ${outcome}.`;
  }
}

function* report(problem: Problem, solution: Solution): Generator<string> {
  const { capacity, estimates, cut } = solution;
  const { network, from, to } = problem;
  yield* iterationLines(problem, solution);
  if (estimates.length) yield '';
  const pair = `from ${network.labels[from]} to ${network.labels[to]}`;
  if (!capacity)
    return yield `There is no route ${pair}${provided(provisoOf(network))}: no arc leaves ${setText(network, cut)}${apartFromZones(provisoOf(network))}.`;

  const { items, more } = someRoutes(problem, capacity, ROUTES_IN_TEXT);
  yield `The greatest capacity ${pair} is ${[capacity, network.unit].join(' ').trim()}${provided(provisoOf(network))}.`;
  yield `Proof: no arc that leaves ${setText(network, cut)} is wider${apartFromZones(provisoOf(network))}.`;
  yield more
    ? `The first ${items.length} optimal routes:`
    : `${counted(items.length, 'optimal route')}:`;
  for (const route of items) {
    yield `  ${routeText(network, route)}   (critical: ${routesText(network, criticalArcs(network, route))})`;
  }
}
