import type { Problem } from '../../network/network.js';
import { routeTo } from '../../network/route.js';
import { WidestFirst } from '../widest-first.js';
import type { Meter } from './meter.js';
import { NO_ROUTE, type Steps } from './rival.js';

/** A vertex has been settled, and its row read. */
export interface DijkstraStep {
  vertex: number;
  settled: Set<number>;
  /** The most that is known to get to each vertex, and the vertex that it comes from. */
  offers: Float64Array;
  via: Int32Array;
  /** The vertices whose offers this row has raised, with what they were. */
  raised: Map<number, number>;
  /** The unsettled vertex with the best offer; -1 if none has any. */
  next: number;
}

/** Dijkstra's algorithm, with max in place of min and min in place of plus. */
export function* dijkstra(meter: Meter, { network, from, to }: Problem): Steps<DijkstraStep> {
  const [offers, via] = [new Float64Array(network.size), new Int32Array(network.size).fill(-1)];
  const [settled, queue] = [new Set<number>(), new WidestFirst()];
  offers[from] = Infinity;

  for (let vertex = from; vertex !== to;) {
    settled.add(vertex);
    const raised = new Map<number, number>();
    meter.row(vertex, (tail, head, capacity) => {
      const offer = Math.min(offers[tail], capacity);
      if (offer <= offers[head]) return;
      raised.set(head, offers[head]);
      [offers[head], via[head]] = [offer, tail];
      queue.push(offer, tail, head);
    });

    while (queue.width && settled.has(queue.head)) queue.pop();
    // Among equal offers the target's goes first, since that ends the search.
    const next = !queue.width ? -1 : offers[to] === queue.width ? to : queue.head;
    meter.compared(queue.comparisons - meter.sorting);
    yield { vertex, settled, offers, via, raised, next, low: offers[to], high: queue.width };
    if (next < 0) return NO_ROUTE;
    vertex = next;
  }
  return { capacity: offers[to], route: routeTo(via, to) };
}
