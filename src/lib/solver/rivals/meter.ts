// The algorithms that are compared reach the network only through a meter, so no count is an estimate.
import { sparseNetworkOf } from '../../network/build.js';
import { once } from '../../network/memo.js';
import {
  countArcs,
  forEachArc,
  forEachInColumn,
  forEachInRow,
  hasMatrix,
  type ArcVisitor,
  type Network
} from '../../network/network.js';

export class TooManyReads extends Error {}

/** Arcs from the widest down, by `cellOf`. */
export interface SortedArcs {
  cells: Float64Array;
  widths: Float64Array;
}

/** Blanks are not counted, so a matrix that is mostly blank need not be gone through either. */
const withoutBlanks = once((network: Network): Network =>
  hasMatrix(network) && 8 * countArcs(network) < network.size ** 2
    ? sparseNetworkOf(network.labels, (add) => forEachArc(network, add))
    : network
);

/** Counts each look at a capacity: in the network, or in a queue, a list or a table made from it. */
export class Meter {
  reads = 0;
  /** How many of the reads were comparisons that put capacities in order. */
  sorting = 0;
  readonly #network: Network;
  readonly #limit: number;

  /** Past `limit` reads, the next one throws `TooManyReads`. */
  constructor(network: Network, limit = Infinity) {
    this.#network = withoutBlanks(network);
    this.#limit = limit;
  }

  #count(reads: number): void {
    if ((this.reads += reads) > this.#limit) throw new TooManyReads();
  }

  #counting(visit: ArcVisitor): ArcVisitor {
    return (tail, head, capacity) => {
      this.#count(1);
      visit(tail, head, capacity);
    };
  }

  row(tail: number, visit: ArcVisitor): void {
    forEachInRow(this.#network, tail, this.#counting(visit));
  }

  column(head: number, visit: ArcVisitor): void {
    forEachInColumn(this.#network, head, this.#counting(visit));
  }

  everyArc(visit: ArcVisitor): void {
    forEachArc(this.#network, this.#counting(visit));
  }

  /** One entry of the algorithm's own list or table. */
  read(entries: ArrayLike<number>, place: number): number {
    this.#count(1);
    return entries[place];
  }

  /** Comparisons that a queue or a sort has made. */
  compared(count: number): void {
    this.sorting += count;
    this.#count(count);
  }

  /** Reads every arc, and sorts those that are wanted. */
  sortedArcs(isWanted: (...arc: Parameters<ArcVisitor>) => boolean): SortedArcs {
    const room = countArcs(this.#network);
    const [cells, widths] = [new Float64Array(room), new Float64Array(room)];
    let count = 0;
    this.everyArc((tail, head, capacity) => {
      if (!isWanted(tail, head, capacity)) return;
      cells[count] = tail * this.#network.size + head;
      widths[count++] = capacity;
    });
    return this.#mergeSort({ cells: cells.subarray(0, count), widths: widths.subarray(0, count) });
  }

  /** The browsers' own sorts differ in their comparisons, and a link must mean the same in all. */
  #mergeSort(arcs: SortedArcs): SortedArcs {
    const { length } = arcs.cells;
    let spare: SortedArcs = { cells: new Float64Array(length), widths: new Float64Array(length) };
    for (let run = 1; run < length; run *= 2, [arcs, spare] = [spare, arcs]) {
      const { cells, widths } = arcs;
      let comparisons = 0;
      for (let start = 0; start < length; start += 2 * run) {
        const middle = Math.min(start + run, length);
        const end = Math.min(middle + run, length);
        for (let place = start, left = start, right = middle; place < end; place++) {
          const areBothLeft = left < middle && right < end;
          if (areBothLeft) comparisons++;
          const next = (areBothLeft ? widths[left] >= widths[right] : left < middle)
            ? left++
            : right++;
          spare.cells[place] = cells[next];
          spare.widths[place] = widths[next];
        }
      }
      this.compared(comparisons);
    }
    return arcs;
  }
}
