import { ArcTable } from './arc-table.js';
import { InputError, quoted } from './input-error.js';
import { checkVertexCount } from './limits.js';
import { cleanLabel } from './names.js';
import {
  arcAt,
  capacityOf,
  cellOf,
  symmetrised,
  transposed,
  verticesOf,
  withCapacity,
  type Arc,
  type Network
} from './network.js';

/** A copy with `size` vertices, the new ones named by the first free numbers, and `change` made. */
export function enlarged(
  network: Network,
  size: number,
  change?: (arcs: ArcTable, labels: string[]) => void
): Network {
  checkVertexCount(size);
  const names = new Set(network.labels);
  for (let number = network.size + 1; names.size < size; number++) names.add(`${number}`);
  const [arcs, labels] = [ArcTable.of(network, size), [...names]];
  change?.(arcs, labels);
  return withUnrated(inUnit(arcs.toNetwork(labels), network.unit), network.unrated ?? []);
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

/** Gives every unrated arc a capacity. With 0, they are settled to be no arcs. */
export function rated(network: Network, capacity: number): Network {
  const narrower = network.unrated?.filter((arc) => capacityOf(network, ...arc) < capacity) ?? [];
  return withUnrated(withCapacity(network, narrower, capacity), []);
}

const turned = ({ unrated = [] }: Network): Arc[] => unrated.map(([tail, head]) => [head, tail]);

export const reversed = (network: Network): Network =>
  withUnrated(transposed(network), turned(network));

export const madeTwoWay = (network: Network): Network =>
  withUnrated(symmetrised(network), [...(network.unrated ?? []), ...turned(network)]);

export function withoutVertex(network: Network, vertex: number): Network {
  if (network.size <= 2) throw new InputError('A network needs at least two vertices.');
  const rest = ArcTable.of(network)
    .select(verticesOf(network.size).toSpliced(vertex, 1))
    .toNetwork(network.labels.toSpliced(vertex, 1));
  const unrated = (network.unrated ?? [])
    .filter((arc) => !arc.includes(vertex))
    .map((arc) => arc.map((end) => end - Number(end > vertex)) as Arc);
  return withUnrated(inUnit(rest, network.unit), unrated);
}

export function renamed(network: Network, vertex: number, text: string): Network {
  const label = cleanLabel(text);
  const holder = network.labels.indexOf(label);
  if (!label) throw new InputError(`Row ${vertex + 1} needs a name.`);
  if (holder >= 0 && holder !== vertex) {
    throw new InputError(
      `Row ${vertex + 1}: ${quoted(label)} is already the name of row ${holder + 1}.`
    );
  }
  return { ...network, labels: network.labels.with(vertex, label) };
}
