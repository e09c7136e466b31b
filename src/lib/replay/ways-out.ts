import { forEachInRow, type Arc, type ArcVisitor, type Network } from '$lib/network/network';

/** A city has thousands of ways out, and only the widest are of interest. */
const MOST_CANDIDATES = 150;

/** Each row's widest way out of a set of vertices, widest first, without going through a list of all arcs. */
export function widestWaysOut(network: Network, inside: readonly number[]): Arc[] {
  const isInside = new Uint8Array(network.size);
  for (const vertex of inside) isInside[vertex] = 1;
  const found: { arc: Arc; width: number }[] = [];
  let [width, end, floor] = [0, 0, 0];
  const see: ArcVisitor = (_, head, capacity) => {
    if (capacity <= width || isInside[head]) return;
    width = capacity;
    end = head;
  };
  const keepWidest = (): void =>
    void found.sort((a, b) => b.width - a.width).splice(MOST_CANDIDATES);
  for (const tail of inside) {
    width = floor;
    forEachInRow(network, tail, see);
    if (width === floor || found.push({ arc: [tail, end], width }) < 2 * MOST_CANDIDATES) continue;
    keepWidest();
    floor = found[MOST_CANDIDATES - 1].width;
  }
  keepWidest();
  return found.map(({ arc }) => arc);
}
