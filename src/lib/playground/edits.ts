import { enlarged, renamed, withoutVertex, withUnrated } from '$lib/network/edits';
import { quoted } from '$lib/network/input-error';
import type { Arc, Network } from '$lib/network/network';
import { CapacityReader } from '$lib/read/capacity-reader';
import { isUnknown } from '$lib/read/cell';
import { contextFor } from '$lib/read/reading';
import type { NetworkDocument } from './document';

/** An edit gives the parts of the document that change, or throws an `InputError`. */
export type Edit = (doc: NetworkDocument) => Partial<NetworkDocument> & { network: Network };

/** Puts a block of typed cells at `corner`, and adds vertices if it overhangs. */
export const writeCells =
  ([top, left]: Arc, block: string[][]): Edit =>
  (doc) => {
    const size = Math.max(
      doc.network.size,
      top + block.length,
      left + block.reduce((most, row) => Math.max(most, row.length), 0)
    );
    const context = contextFor({ unit: doc.network.unit });
    const written = new Map<string, Arc | undefined>();
    const reader = new CapacityReader(context, () => block.flat());
    const network = enlarged(doc.network, size, (arcs, labels) =>
      block.forEach((cells, down) =>
        cells.forEach((cell, across) => {
          const [i, j] = [top + down, left + across];
          if (i === j) return;
          const place = (): string => `Row ${quoted(labels[i])}, column ${quoted(labels[j])}`;
          const capacity = reader.read(cell.trim(), place);
          const write = (...arc: Arc): void => {
            arcs.set(...arc, capacity);
            written.set(`${arc}`, isUnknown(cell.trim()) ? arc : undefined);
          };
          write(i, j);
          if (doc.symmetric) write(j, i);
        })
      )
    );
    const unrated = [
      ...(network.unrated ?? []).filter((arc) => !written.has(`${arc}`)),
      ...[...written.values()].filter((arc) => arc !== undefined)
    ];
    return { network: reader.finish(withUnrated(network, unrated)), notes: context.found.notes };
  };

export const addVertex: Edit = ({ network }) => ({ network: enlarged(network, network.size + 1) });

export const removeVertex =
  (vertex: number): Edit =>
  ({ network, from, to, positions }) => {
    const last = network.size - 2;
    const [start, target] = [from, to].map((end) =>
      end === vertex ? undefined : end - Number(end > vertex)
    );
    return {
      network: withoutVertex(network, vertex),
      from: start ?? (target === 0 ? 1 : 0),
      to: target ?? (start === last ? 0 : last),
      positions: positions && { ...positions, points: positions.points.toSpliced(vertex, 1) }
    };
  };

export const renameVertex =
  (vertex: number, text: string): Edit =>
  ({ network }) => ({ network: renamed(network, vertex, text) });
