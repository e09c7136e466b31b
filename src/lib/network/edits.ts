import { rebuilt, symmetrised, transposed, withCapacities, withCapacity } from './build.js';
import { InputError } from './input-error.js';
import { checkListSize } from './limits.js';
import { networkMessage } from './messages.js';
import { cleanLabel } from './names.js';
import {
  arcAt,
  capacityOf,
  cellOf,
  forEachArc,
  turned,
  type Arc,
  type Network
} from './network.js';
import { withoutPlace } from './placement.js';
import { withZones } from './zones.js';

/** The network with `size` vertices, the new ones named by the first free numbers. */
export function enlarged(network: Network, size: number): Network {
  if (size === network.size) return network;
  checkListSize(size);
  const names = new Set(network.labels);
  for (let number = network.size + 1; names.size < size; number++) names.add(`${number}`);
  return rebuilt(network, (add) => forEachArc(network, add), [...names]);
}

/** What the input says of an arc: its capacity, 0 if there is none, and nothing if it has no capacity. */
export function ratingsOf(network: Network): (arc: Arc) => number | undefined {
  const unrated = new Set(network.unrated?.map((arc) => cellOf(network, arc)));
  return (arc) =>
    capacityOf(network, ...arc) || (unrated.has(cellOf(network, arc)) ? undefined : 0);
}

export const inUnit = (network: Network, unit?: string): Network =>
  unit ? { ...network, unit } : network;

/** The same arcs in whatever order give the same list, so that networks can be compared. */
export function withUnrated({ ...network }: Network, arcs: readonly Arc[]): Network {
  const cells = new Set(arcs.filter(([i, j]) => i !== j).map((arc) => cellOf(network, arc)));
  network.unrated = [...cells].sort((a, b) => a - b).map((cell) => arcAt(network, cell));
  if (!cells.size) delete network.unrated;
  return network;
}

/** Changes some arcs, none of which is then left without a capacity. */
export function withSettled(network: Network, changes: { arc: Arc; capacity: number }[]): Network {
  const settled = new Set(changes.map(({ arc }) => cellOf(network, arc)));
  const unrated = network.unrated?.filter((arc) => !settled.has(cellOf(network, arc))) ?? [];
  return withUnrated(withCapacities(network, changes), unrated);
}

/** Gives every unrated arc a capacity. With 0, they are settled to be no arcs. */
export function rated(network: Network, capacity: number): Network {
  const narrower = network.unrated?.filter((arc) => capacityOf(network, ...arc) < capacity) ?? [];
  return withUnrated(withCapacity(network, narrower, capacity), []);
}

const turnedUnrated = ({ unrated = [] }: Network): Arc[] => unrated.map(turned);

export const reversed = (network: Network): Network =>
  withUnrated(transposed(network), turnedUnrated(network));

export const madeTwoWay = (network: Network): Network =>
  withUnrated(symmetrised(network), [...(network.unrated ?? []), ...turnedUnrated(network)]);

export function withoutVertex(network: Network, vertex: number): Network {
  const moved = (other: number): number => other - Number(other > vertex);
  const rest = rebuilt(
    network,
    (add) =>
      forEachArc(network, (tail, head, capacity) => {
        if (tail !== vertex && head !== vertex) add(moved(tail), moved(head), capacity);
      }),
    network.labels.toSpliced(vertex, 1)
  );
  const unrated = (network.unrated ?? [])
    .filter((arc) => !arc.includes(vertex))
    .map((arc) => arc.map(moved) as Arc);
  const zones = (network.zones ?? []).filter((zone) => zone !== vertex).map(moved);
  const positions = withoutPlace(network.positions, vertex);
  return withZones(withUnrated({ ...rest, ...(positions && { positions }) }, unrated), zones);
}

export function renamed(network: Network, vertex: number, text: string): Network {
  const label = cleanLabel(text);
  const holder = network.labels.indexOf(label);
  const name = network.labels[vertex];
  if (!label) throw new InputError(networkMessage.needsName(name));
  if (holder >= 0 && holder !== vertex)
    throw new InputError(networkMessage.nameTaken({ name, wanted: label }));
  return { ...network, labels: network.labels.with(vertex, label) };
}
