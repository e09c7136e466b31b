import { entriesOf, rowStart, withEntries, type Network } from './network.js';

/**
 * The network as a route from `from` may use it: every other zone is a dead end. The method needs to
 * know nothing more about zones.
 */
export function usableFrom(network: Network, from: number): Network {
  if (!network.zones) return network;
  const entries = entriesOf(network).slice();
  for (const zone of network.zones)
    if (zone !== from) entries.fill(0, rowStart(network, zone), rowStart(network, zone + 1));
  return withEntries(network, entries);
}

export function withZones({ ...network }: Network, zones: readonly number[]): Network {
  network.zones = [...new Set(zones)].sort((a, b) => a - b);
  if (!zones.length) delete network.zones;
  return network;
}
