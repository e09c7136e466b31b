// Problems that the lessons set beside the widest route. They run on small networks only.
import {
  arcsOf,
  capacityOf,
  fromMatrix,
  verticesOf,
  type Network,
  type Problem
} from '../network/network.js';
import { arcsAlong, capacitiesAlong, routeCapacity } from '../network/route.js';
import { pairTable } from './all-pairs.js';
import { widestInRow } from './estimates.js';
import { routesOver } from './routes.js';
import { solve } from './solve.js';

/** N(n): the routes between two vertices of a complete network. */
export function countRoutes(size: number): bigint {
  let count = 1n;
  for (let n = 3; n <= size; n++) count = BigInt(n - 2) * count + 1n;
  return count;
}

/** Every route, widest first. */
export const rankedRoutes = ({
  network,
  from,
  to
}: Problem): { route: number[]; capacity: number }[] =>
  [...routesOver(network, from, to, 0)]
    .map((route) => ({ route, capacity: routeCapacity(network, route) }))
    .sort((a, b) => b.capacity - a.capacity || a.route.length - b.route.length);

/** The route of least sum, with the entries read as lengths. */
export function shortestRoute(problem: Problem): { route: number[]; length: number } | undefined {
  const lengthOf = (route: number[]): number =>
    capacitiesAlong(problem.network, route).reduce((sum, entry) => sum + entry);
  return rankedRoutes(problem)
    .map(({ route }) => ({ route, length: lengthOf(route) }))
    .sort((a, b) => a.length - b.length)[0];
}

/** A maximum flow, found by sending what fits along the widest route again and again. */
export function maximumFlow({ network, from, to }: Problem): { value: number; flow: Network } {
  const { size } = network;
  const spare = { ...network, capacities: network.capacities.slice() };
  let value = 0;
  for (let sent = solve(spare, from, to); sent.capacity; sent = solve(spare, from, to)) {
    value += sent.capacity;
    for (const [i, j] of arcsAlong(sent.route)) {
      spare.capacities[i * size + j] -= sent.capacity;
      spare.capacities[j * size + i] += sent.capacity;
    }
  }
  const capacities = network.capacities.map((c, cell) => Math.max(0, c - spare.capacities[cell]));
  return { value, flow: withoutCircuits({ ...network, capacities }) };
}

/** What goes round in a circle delivers nothing, and would only puzzle the reader. */
function withoutCircuits(flow: Network): Network {
  for (const [tail, head] of arcsOf(flow)) {
    for (;;) {
      const circuit = [tail, ...solve(flow, head, tail).route];
      const amount = circuit.length > 1 ? routeCapacity(flow, circuit) : 0;
      if (!amount) break;
      for (const [i, j] of arcsAlong(circuit)) flow.capacities[i * flow.size + j] -= amount;
    }
  }
  return flow;
}

export interface Ballot {
  voters: number;
  /** Candidates, best first. */
  ranking: number[];
}

/** The Schulze method: an arc for each head-to-head win, and the widest routes between candidates. */
export function schulze(
  names: string[],
  ballots: Ballot[]
): { wins: Network; strengths: Network; winners: number[] } {
  const candidates = verticesOf(names.length);
  const prefer = (a: number, b: number): number =>
    ballots.reduce(
      (sum, { voters, ranking }) => sum + (ranking.indexOf(a) < ranking.indexOf(b) ? voters : 0),
      0
    );
  const wins = fromMatrix(
    candidates.map((a) => candidates.map((b) => (prefer(a, b) > prefer(b, a) ? prefer(a, b) : 0))),
    names
  );
  const strengths = pairTable(wins);
  const winners = candidates.filter((a) =>
    candidates.every((b) => capacityOf(strengths, a, b) >= capacityOf(strengths, b, a))
  );
  return { wins, strengths, winners };
}

/** Takes the widest arc to a new vertex at every turn, until it arrives or is stuck. */
export function greedyRoute({ network, from, to }: Problem): number[] {
  const route = [from];
  while (route.at(-1) !== to) {
    const [arc] = widestInRow(network, route.at(-1)!, new Set(route)).arcs;
    if (!arc) break;
    route.push(arc[1]);
  }
  return route;
}
