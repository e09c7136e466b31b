import type { Network } from '$lib/network/network';
import type { Placement } from '$lib/network/placement';
import { renamings } from './question';

/** The old drawing's places for a network that was read from changed text. Nothing if few names are left. */
export function carriedDrawing(
  before: Network,
  drawn: Placement,
  after: Network
): Placement | undefined {
  const names = renamings(before, after);
  const places = new Map(
    before.labels.map((label, vertex) => [names.get(label) ?? label, drawn.points[vertex]])
  );
  const kept = after.labels.filter((label) => places.has(label)).length - names.size;
  return 2 * kept < after.size
    ? undefined
    : { ...drawn, points: after.labels.map((label) => places.get(label)) };
}
