import { grouped } from '$lib/messages/format';
import { measured } from '$lib/network/number-style';
import { fromZones } from '$lib/network/unrated';
import { nameOf, routesText, setText } from '$lib/network/wording';
import type { Solved } from '../solver.svelte';

export function cutText({
  problem: { network, to },
  analysis: { capacity, cut, exits, tiedExits }
}: Solved): string {
  const leave = `Every route must leave the cut ${setText(network, cut)} to get to ${nameOf(network, to)}`;
  return capacity
    ? `${leave}, and no arc out of it${network.zones ? ' that a route may take' : ''} is wider than ${measured(network, capacity)}, the capacity of ${tiedExits > exits.length ? `${grouped(tiedExits)} of them, such as ` : ''}${routesText(network, exits)}.`
    : `${leave}, and no arc${network.unrated ? ' with a capacity' : ''} does${fromZones(network)}. A new arc from inside it to outside is needed.`;
}
