import { withCapacities } from '$lib/network/build';
import {
  enlarged,
  inUnit,
  madeTwoWay,
  ratingsOf,
  renamed,
  withoutVertex,
  withSettled,
  withUnrated
} from '$lib/network/edits';
import { hasArcs, type Arc, type Network } from '$lib/network/network';
import { withoutPlace, type Point } from '$lib/network/placement';
import { CapacityReader } from '$lib/read/capacity-reader';
import { isInteger, isUnknown } from '$lib/read/cell';
import { contextFor } from '$lib/read/context';
import type { CellPlace } from '$lib/read/messages';
import { suitsSymmetric, type NetworkDocument } from './document';
import { documentNote } from './messages';

/** An edit gives the parts of the document that change, or throws an `InputError`. */
export type Edit = (doc: NetworkDocument) => Edited;

export type Edited = { network: Network } & Partial<
  Pick<NetworkDocument, 'positions' | 'symmetric' | 'notes'>
>;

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
    const ratingOf = ratingsOf(doc.network);
    // A pair that the user has made one-way stays so.
    const isPair = (i: number, j: number): boolean =>
      doc.symmetric &&
      (Math.max(i, j) >= doc.network.size || ratingOf([i, j]) === ratingOf([j, i]));
    const reader = new CapacityReader(context, () => block.flat());
    const grown = enlarged(doc.network, size);
    const { labels } = grown;
    const changes: { arc: Arc; capacity: number }[] = [];
    block.forEach((cells, down) =>
      cells.forEach((cell, across) => {
        const [i, j] = [top + down, left + across];
        if (i === j) return;
        const place = (): CellPlace => ({ row: labels[i], column: labels[j] });
        const capacity = reader.read(cell.trim(), place);
        const write = (...arc: Arc): void => {
          changes.push({ arc, capacity });
          written.set(`${arc}`, isUnknown(cell.trim()) ? arc : undefined);
        };
        write(i, j);
        if (isPair(i, j)) write(j, i);
      })
    );
    const network = withCapacities(grown, changes);
    const unrated = [
      ...(network.unrated ?? []).filter((arc) => !written.has(`${arc}`)),
      ...[...written.values()].filter((arc) => arc !== undefined)
    ];
    return { network: reader.finish(withUnrated(network, unrated)), notes: context.found.notes };
  };

/** Gives arcs their capacities, which settles any that had none. 0 removes an arc. A network with no unit takes `unit`. */
export const setArcs =
  (changes: { arc: Arc; capacity: number }[], unit?: string): Edit =>
  ({ network: before, symmetric }) => {
    const network = inUnit(withSettled(before, changes), before.unit ?? unit);
    const isFirstArc = !hasArcs(before);
    return { network, symmetric: isFirstArc ? suitsSymmetric(network) : symmetric };
  };

export const setSymmetric =
  (symmetric: boolean): Edit =>
  ({ network }) =>
    symmetric
      ? {
          network: madeTwoWay(network),
          symmetric,
          notes: [documentNote.madeTwoWay()]
        }
      : { network, symmetric };

/** A to Z, and then AA. */
const lettered = (index: number): string =>
  (index < 26 ? '' : lettered(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/** Among numbered vertices it gets a number, and otherwise a letter. With no `place`, it is found one. */
export const addVertex =
  (place?: Point): Edit =>
  ({ network, positions }) => {
    const { size, labels } = network;
    const grown = enlarged(network, size + 1);
    let letter = 0;
    while (labels.includes(lettered(letter))) letter++;
    const isNumbered = 2 * labels.filter(isInteger).length > size;
    return {
      network: isNumbered ? grown : renamed(grown, size, lettered(letter)),
      positions: positions && { ...positions, points: [...positions.points, place] }
    };
  };

export const removeVertex =
  (vertex: number): Edit =>
  ({ network, positions }) => ({
    network: withoutVertex(network, vertex),
    positions: withoutPlace(positions, vertex)
  });

export const renameVertex =
  (vertex: number, text: string): Edit =>
  ({ network }) => ({ network: renamed(network, vertex, text) });
