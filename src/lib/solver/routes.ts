import { successors, type Network, type Problem } from '../network/network.js';
import { usableFrom } from '../network/zones.js';
import { solve } from './solve.js';

/** Lists every optimal route lazily, in ascending order. Between two, it reads each arc a few times at most. */
export function optimalRoutes(network: Network, from: number, to: number): Generator<number[]> {
  const { capacity } = solve(network, from, to);
  return routesOver(usableFrom(network, from), from, to, capacity || Infinity);
}

/** Every route over arcs of at least `threshold`. */
export const routesOver = (
  network: Network,
  from: number,
  to: number,
  threshold: number
): Generator<number[]> => routesAlong(successors(network, threshold), from, to);

/**
 * Every route, depth first in the order of `heads`. As in Johnson's search for cycles, a vertex that led
 * nowhere stays blocked until one that stood in its way is freed.
 */
export function* routesAlong(heads: number[][], from: number, to: number): Generator<number[]> {
  const isBlocked = new Uint8Array(heads.length);
  const waitingOn: (Set<number> | undefined)[] = new Array(heads.length);
  const levels = [{ vertex: from, tried: 0, hasArrived: false }];
  isBlocked[from] = 1;

  function free(first: number): void {
    for (const freed = [first]; freed.length;) {
      const vertex = freed.pop()!;
      isBlocked[vertex] = 0;
      for (const waiting of waitingOn[vertex] ?? []) if (isBlocked[waiting]) freed.push(waiting);
      waitingOn[vertex] = undefined;
    }
  }

  while (levels.length) {
    const level = levels[levels.length - 1];
    const next: number | undefined = heads[level.vertex][level.tried++];
    if (next === to) {
      level.hasArrived = true;
      yield [...levels.map(({ vertex }) => vertex), to];
    } else if (next !== undefined) {
      if (!isBlocked[next]) levels.push({ vertex: next, tried: 0, hasArrived: false });
      isBlocked[next] = 1;
    } else {
      levels.pop();
      if (!level.hasArrived)
        for (const head of heads[level.vertex]) (waitingOn[head] ??= new Set()).add(level.vertex);
      else if (levels.length) {
        levels[levels.length - 1].hasArrived = true;
        free(level.vertex);
      }
    }
  }
}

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
