import { successors, type Network } from '../network/network.js';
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
