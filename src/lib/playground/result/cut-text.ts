import { exact, routesText, setText } from '$lib/network/wording';
import type { Solved } from '../solver.svelte';

export function cutText({
  problem: { network, to },
  analysis: { capacity, cut, exits }
}: Solved): string {
  const leave = `Every route must leave the cut ${setText(network, cut)} to get to ${network.labels[to]}`;
  return capacity
    ? `${leave}, and no arc out of it is wider than ${exact(capacity)}, the capacity of ${routesText(network, exits.slice(0, 3))}.`
    : `${leave}, and no arc does. A new arc from inside it to outside is needed.`;
}
