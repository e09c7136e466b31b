import { capacityOf, rowOf, type Arc, type Problem } from '../network/network.js';
import { arcsAlong, routeTo } from '../network/route.js';

export interface Strengthening {
  /** Empty if no route exists, however strong its arcs are made. */
  route: number[];
  /** The route's arcs that are narrower than the load. */
  weak: Arc[];
}

/**
 * A route that carries `load` once the fewest of its arcs are strengthened. Among those it lacks the
 * least in all, and then has the fewest arcs. It is Dijkstra's algorithm on these three costs.
 */
export function fewestToStrengthen({ network, from, to }: Problem, load: number): Strengthening {
  const { size } = network;
  const [weak, lack, arcs] = [0, 0, 0].map(() => new Float64Array(size).fill(Infinity));
  const parent = new Int32Array(size).fill(-1);
  const settled = new Uint8Array(size);
  const beats = (count: number, short: number, length: number, vertex: number): boolean =>
    (count - weak[vertex] || short - lack[vertex] || length - arcs[vertex]) < 0;
  weak[from] = lack[from] = arcs[from] = 0;

  for (let vertex = from; vertex !== to;) {
    settled[vertex] = 1;
    const row = rowOf(network, vertex);
    let next = -1;
    for (let head = 0; head < size; head++) {
      if (settled[head]) continue;
      if (row[head]) {
        const count = weak[vertex] + Number(row[head] < load);
        const short = lack[vertex] + Math.max(0, load - row[head]);
        if (beats(count, short, arcs[vertex] + 1, head))
          [weak[head], lack[head], arcs[head], parent[head]] = [
            count,
            short,
            arcs[vertex] + 1,
            vertex
          ];
      }
      if (parent[head] >= 0 && (next < 0 || beats(weak[head], lack[head], arcs[head], next)))
        next = head;
    }
    if (next < 0) return { route: [], weak: [] };
    vertex = next;
  }
  const route = routeTo(parent, to);
  return { route, weak: arcsAlong(route).filter((arc) => capacityOf(network, ...arc) < load) };
}
