import { capacityOf, turned, type Arc, type Network } from '$lib/network/network';

/** Which way a bridge runs, seen from the arc that it was picked by. */
export type Way = 'there' | 'both' | 'back';

export interface Bridge {
  way: Way;
  /** 0 if it is yet to be built. */
  limit: number;
  /** What the way back carries, if that is an arc of its own with another limit. */
  otherLimit: number;
}

export function bridgeAt(network: Network, arc: Arc, isTwoWayNetwork: boolean): Bridge {
  const [there, back] = [arc, turned(arc)].map((way) => capacityOf(network, ...way));
  if (there !== back) return { way: 'there', limit: there, otherLimit: back };
  return { way: there || isTwoWayNetwork ? 'both' : 'there', limit: there, otherLimit: 0 };
}

/** The arcs to set so that a bridge runs `way` with `limit`. A limit of 0 removes it. */
export function bridgeChanges(
  network: Network,
  arc: Arc,
  way: Way,
  limit: number
): { arc: Arc; capacity: number }[] {
  const { otherLimit } = bridgeAt(network, arc, false);
  return [
    { arc, capacity: way === 'back' ? 0 : limit },
    { arc: turned(arc), capacity: way === 'there' ? otherLimit : limit }
  ].filter((change) => change.capacity !== capacityOf(network, ...change.arc));
}
