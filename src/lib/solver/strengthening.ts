import TinyQueue from 'tinyqueue';
import { capacityOf, forEachInRow, type Arc, type Problem } from '../network/network.js';
import { arcsAlong, routeTo } from '../network/route.js';

export interface Strengthening {
  /** Empty if no route exists, however strong its arcs are made. */
  route: number[];
  /** The route's arcs that are narrower than the load. */
  weak: Arc[];
}

/** What it costs to get to a vertex. */
interface Cost {
  vertex: number;
  weak: number;
  lack: number;
  arcs: number;
}

const compare = (a: Cost, b: Cost): number =>
  a.weak - b.weak || a.lack - b.lack || a.arcs - b.arcs || a.vertex - b.vertex;

/**
 * A route that carries `load` once the fewest of its arcs are strengthened. Among those it lacks the
 * least in all, and then has the fewest arcs. It is Dijkstra's algorithm on these three costs.
 */
export function fewestToStrengthen({ network, from, to }: Problem, load: number): Strengthening {
  const best = new Array<Cost | undefined>(network.size);
  const parent = new Int32Array(network.size).fill(-1);
  const queue = new TinyQueue(
    [(best[from] = { vertex: from, weak: 0, lack: 0, arcs: 0 })],
    compare
  );
  for (let cost = queue.pop(); cost?.vertex !== to; cost = queue.pop()) {
    if (!cost) return { route: [], weak: [] };
    if (cost !== best[cost.vertex]) continue;
    const { vertex, weak, lack, arcs } = cost;
    forEachInRow(network, vertex, (tail, head, capacity) => {
      const next = {
        vertex: head,
        weak: weak + Number(capacity < load),
        lack: lack + Math.max(0, load - capacity),
        arcs: arcs + 1
      };
      if (best[head] && compare(next, best[head]) >= 0) return;
      parent[head] = tail;
      queue.push((best[head] = next));
    });
  }
  const route = routeTo(parent, to);
  return { route, weak: arcsAlong(route).filter((arc) => capacityOf(network, ...arc) < load) };
}
