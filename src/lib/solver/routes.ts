import { successors, type Network } from '../network/network.js';
import { solve } from './solve.js';

/** Lists every optimal route lazily, in ascending order, with polynomial delay between two. */
export function optimalRoutes(network: Network, from: number, to: number): Generator<number[]> {
  const { capacity } = solve(network, from, to);
  return routesOver(network, from, to, capacity || Infinity);
}

/** Every route over arcs of at least `threshold`. Only branches that can finish are entered. */
export function* routesOver(
  network: Network,
  from: number,
  to: number,
  threshold: number
): Generator<number[]> {
  const heads = successors(network, threshold);
  /** Vertices on the branch, and those from which the branch cuts off the target. */
  const closed = new Uint8Array(network.size);
  const levels = [{ vertex: from, tried: 0, closedHere: [from] }];
  closed[from] = 1;

  /** A failed search stays valid for as long as the branch stands, so it closes what it saw. */
  function canFinish(start: number, closedHere: number[]): boolean {
    const seen = [start];
    closed[start] = 1;
    for (const vertex of seen) {
      for (const next of heads[vertex]) {
        if (next === to) {
          for (const opened of seen) closed[opened] = 0;
          return true;
        }
        if (!closed[next]) seen.push(next);
        closed[next] = 1;
      }
    }
    for (const vertex of seen) closedHere.push(vertex);
    return false;
  }

  while (levels.length) {
    const level = levels[levels.length - 1];
    const next: number | undefined = heads[level.vertex][level.tried++];
    if (next === undefined) {
      for (const vertex of level.closedHere) closed[vertex] = 0;
      levels.pop();
    } else if (next === to) {
      yield [...levels.map(({ vertex }) => vertex), to];
    } else if (!closed[next] && canFinish(next, level.closedHere)) {
      closed[next] = 1;
      levels.push({ vertex: next, tried: 0, closedHere: [next] });
    }
  }
}
