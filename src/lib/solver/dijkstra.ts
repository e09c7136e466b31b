import { capacityOf, type Network } from '../network/network.js';

export interface Settlement {
  vertex: number;
  /** The vertex that it is best entered from; -1 for the start. */
  via: number;
  /** The best capacity known so far to each vertex, after this one's row was read. */
  widths: Float64Array;
}

/**
 * Dijkstra's algorithm with max for min and min for plus. It yields each vertex as it is settled,
 * widest first.
 */
export function* settle(network: Network, from: number): Generator<Settlement> {
  const { size } = network;
  const widths = new Float64Array(size);
  const via = new Int32Array(size).fill(-1);
  const settled = new Uint8Array(size);
  widths[from] = Infinity;
  for (let vertex = from; vertex >= 0;) {
    settled[vertex] = 1;
    let next = -1;
    for (let other = 0; other < size; other++) {
      if (settled[other]) continue;
      const width = Math.min(widths[vertex], capacityOf(network, vertex, other));
      if (width > widths[other]) [widths[other], via[other]] = [width, vertex];
      if (widths[other] > (widths[next] ?? 0)) next = other;
    }
    yield { vertex, via: via[vertex], widths: widths.slice() };
    vertex = next;
  }
}
