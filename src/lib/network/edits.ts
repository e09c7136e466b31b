import { ArcTable } from './arc-table.js';
import { InputError, quoted } from './input-error.js';
import { checkVertexCount } from './limits.js';
import { cleanLabel } from './names.js';
import { verticesOf, type Network } from './network.js';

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
  return arcs.toNetwork(labels);
}

export function withoutVertex(network: Network, vertex: number): Network {
  if (network.size <= 2) throw new InputError('A network needs at least two vertices.');
  return ArcTable.of(network)
    .select(verticesOf(network.size).toSpliced(vertex, 1))
    .toNetwork(network.labels.toSpliced(vertex, 1));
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
