import { successors, type Problem } from '../network/network.js';
import { routesAlong } from './routes.js';

/** A list stops early at this many vertices in all, so that long routes never hold up an answer. */
const MOST_VERTICES = 200_000;
/** Finding a route may read every arc, so a large network lists fewer. */
const MOST_WORK = 5_000_000;

/** Every route over arcs of at least `threshold`, always trying first the arc nearest to the target. */
function nearestFirst({ network, from, to }: Problem, threshold: number): Generator<number[]> {
  const heads = successors(network, threshold);
  const tails = heads.map((): number[] => []);
  heads.forEach((row, tail) => row.forEach((head) => tails[head].push(tail)));
  const distances = new Int32Array(network.size).fill(-1);
  const queue = [to];
  distances[to] = 0;
  for (const vertex of queue) {
    for (const tail of tails[vertex]) {
      if (distances[tail] >= 0) continue;
      distances[tail] = distances[vertex] + 1;
      queue.push(tail);
    }
  }
  const useful = heads.map((row) =>
    row.filter((head) => distances[head] >= 0).sort((a, b) => distances[a] - distances[b])
  );
  return routesAlong(useful, from, to);
}

function ascending(a: number[], b: number[]): number {
  const place = a.findIndex((vertex, i) => vertex !== b[i]);
  return a[place] - b[place];
}

/**
 * Up to `limit` optimal routes, for showing. The first has the fewest arcs of all, and the rest follow
 * by length. In ascending order, a city's first would wind through most of its streets.
 */
export function shortRoutes(
  problem: Problem,
  capacity: number,
  limit: number
): { items: number[][]; more: boolean } {
  const items: number[][] = [];
  const most = Math.min(limit, Math.ceil(MOST_WORK / problem.network.size));
  let [vertices, more] = [0, false];
  for (const route of capacity ? nearestFirst(problem, capacity) : []) {
    if ((more = items.length === most || vertices > MOST_VERTICES)) break;
    items.push(route);
    vertices += route.length;
  }
  return { items: items.sort((a, b) => a.length - b.length || ascending(a, b)), more };
}
