import { capacityOf, countArcs, forEachArc, type Network } from '$lib/network/network';
import type { Placement } from '$lib/network/placement';

/** Whether at least half of the arcs are the same, by their names and capacities. */
function resembles(before: Network, after: Network, oldIndices: (number | undefined)[]): boolean {
  let shared = 0;
  forEachArc(after, (tail, head, capacity) => {
    const [i, j] = [oldIndices[tail], oldIndices[head]];
    if (i !== undefined && j !== undefined && capacityOf(before, i, j) === capacity) shared++;
  });
  return 2 * shared >= Math.max(countArcs(before), countArcs(after));
}

/**
 * The old drawing's places for a network that was read from changed text, matched by name. Nothing if it
 * is another network. `isReplaced` says that all the text was written anew.
 */
export function carriedDrawing(
  before: Network,
  drawn: Placement,
  after: Network,
  isReplaced: boolean
): Placement | undefined {
  if (2 * before.size < after.size) return undefined;
  const byName = new Map(before.labels.map((label, vertex) => [label, vertex]));
  const kept = new Set(after.labels);
  // A vertex that is being renamed keeps its place too.
  const isRenamed = (vertex: number): boolean =>
    after.size === before.size && !kept.has(before.labels[vertex]);
  const named = after.labels.map((label) => byName.get(label));
  if (2 * named.filter((old) => old !== undefined).length < after.size) return undefined;
  const oldIndices = named.map((old, vertex) => old ?? (isRenamed(vertex) ? vertex : undefined));
  if (isReplaced && !resembles(before, after, oldIndices)) return undefined;
  return {
    ...drawn,
    points: oldIndices.map((old) => (old === undefined ? undefined : drawn.points[old]))
  };
}
