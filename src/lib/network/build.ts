// Networks made from their arcs, in whichever store suits their size.

import { MAX_MATRIX } from './limits.js';
import {
  cellOf,
  entriesOf,
  forEachArc,
  slotOf,
  withEntries,
  type Arc,
  type ArcVisitor,
  type Network
} from './network.js';
import type { Rows } from './rows.js';

/** Tells `add` every arc. It may be called more than once. */
export type ArcSource = (add: ArcVisitor) => void;

const SHORT_ROW = 32;

function matrixOf(size: number, source: ArcSource): Float64Array {
  const cells = new Float64Array(size * size);
  source((tail, head, capacity) => {
    if (tail !== head && capacity > cells[tail * size + head]) cells[tail * size + head] = capacity;
  });
  return cells;
}

/** Sorts the slots of one row by head. Each key holds a head and a place, so a plain sort carries both. */
function sortRow(heads: Int32Array, widths: Float64Array): void {
  const { length } = heads;
  const keys = Float64Array.from(heads, (head, place) => head * length + place).sort();
  const given = widths.slice();
  keys.forEach((key, place) => {
    heads[place] = Math.floor(key / length);
    widths[place] = given[key % length];
  });
}

function rowsOf(size: number, source: ArcSource): Rows {
  const starts = new Int32Array(size + 1);
  const eachArc = (visit: ArcVisitor): void =>
    source((tail, head, capacity) => tail !== head && capacity > 0 && visit(tail, head, capacity));
  eachArc((tail) => starts[tail + 1]++);
  for (let vertex = 1; vertex <= size; vertex++) starts[vertex] += starts[vertex - 1];
  const [heads, widths] = [new Int32Array(starts[size]), new Float64Array(starts[size])];
  const ends = starts.slice();
  eachArc((tail, head, capacity) => {
    let slot = ends[tail]++;
    // A short row is kept in order as it fills.
    const isShort = starts[tail + 1] - starts[tail] <= SHORT_ROW;
    for (; isShort && slot > starts[tail] && heads[slot - 1] > head; slot--) {
      heads[slot] = heads[slot - 1];
      widths[slot] = widths[slot - 1];
    }
    heads[slot] = head;
    widths[slot] = capacity;
  });

  let kept = 0;
  for (let tail = 0; tail < size; tail++) {
    const [first, end] = [starts[tail], ends[tail]];
    if (end - first > SHORT_ROW) sortRow(heads.subarray(first, end), widths.subarray(first, end));
    starts[tail] = kept;
    for (let slot = first; slot < end; slot++) {
      const isParallel = kept > starts[tail] && heads[kept - 1] === heads[slot];
      if (!isParallel || widths[slot] > widths[kept - 1]) {
        kept += Number(!isParallel);
        heads[kept - 1] = heads[slot];
        widths[kept - 1] = widths[slot];
      }
    }
  }
  starts[size] = kept;
  return { starts, heads: heads.subarray(0, kept), widths: widths.subarray(0, kept) };
}

/** A network with no matrix, whatever its size: for a sparse one that is only searched. */
export const sparseNetworkOf = (labels: readonly string[], source: ArcSource): Network =>
  ({ size: labels.length, labels, rows: rowsOf(labels.length, source) }) as Network;

/** Of parallel arcs the widest counts. One from a vertex to itself, or of 0, is none. */
export function networkOf(labels: readonly string[], source: ArcSource): Network {
  const size = labels.length;
  return size <= MAX_MATRIX
    ? { size, labels, capacities: matrixOf(size, source) }
    : sparseNetworkOf(labels, source);
}

/** A network with other arcs, and perhaps other vertices. All else about it stays. */
export function rebuilt(network: Network, source: ArcSource, labels = network.labels): Network {
  const rest: { -readonly [Key in keyof Network]?: Network[Key] } = { ...network };
  delete rest.capacities;
  delete rest.rows;
  return { ...rest, ...networkOf(labels, source) };
}

/** Turns every arc round. */
export const transposed = (network: Network): Network =>
  rebuilt(network, (add) => forEachArc(network, (i, j, capacity) => add(j, i, capacity)));

/** Makes every arc two-way, at the wider of its two capacities. */
export const symmetrised = (network: Network): Network =>
  rebuilt(network, (add) =>
    forEachArc(network, (i, j, capacity) => (add(i, j, capacity), add(j, i, capacity)))
  );

/** A copy in which some arcs have new capacities; 0 removes one. */
export function withCapacities(
  network: Network,
  changes: readonly { arc: Arc; capacity: number }[]
): Network {
  const entries = entriesOf(network).slice();
  const slotless = new Map<number, (typeof changes)[number]>();
  for (const { arc, capacity } of changes) {
    const slot = slotOf(network, ...arc);
    if (slot < 0) slotless.set(cellOf(network, arc), { arc, capacity });
    else if (arc[0] !== arc[1]) entries[slot] = capacity;
  }
  const changed = withEntries(network, entries);
  const added = [...slotless.values()].filter(({ capacity }) => capacity);
  if (!added.length) return changed;
  return rebuilt(changed, (add) => {
    forEachArc(changed, add);
    for (const { arc, capacity } of added) add(...arc, capacity);
  });
}

export const withCapacity = (network: Network, arcs: readonly Arc[], capacity: number): Network =>
  withCapacities(
    network,
    arcs.map((arc) => ({ arc, capacity }))
  );

/** A matrix that is being filled in. */
export class ArcTable {
  readonly #size: number;
  readonly #cells: Float64Array;

  constructor(size: number) {
    this.#size = size;
    this.#cells = new Float64Array(size * size);
  }

  set(tail: number, head: number, capacity: number): void {
    this.#cells[tail * this.#size + head] = capacity;
  }

  /** The network shares the table's memory, so this is the last thing to ask of a table. */
  toNetwork(labels: readonly string[]): Network {
    return { size: this.#size, labels, capacities: this.#cells };
  }
}
