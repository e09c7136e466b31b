import type { Rows } from '../network/rows.js';
import { WidestFirst } from './widest-first.js';

/**
 * An arc that is wide enough goes straight into the queue. A narrower one is sorted among the
 * ways out only if its head is still outside when the iteration has failed: O(m log m) at worst.
 */
export class RowsFrontier {
  readonly order: Int32Array;
  count = 1;
  readonly parent: Int32Array;
  readonly #rows: Rows;
  readonly #to: number;
  readonly #isInside: Uint8Array;
  readonly #waysOut = new WidestFirst();
  /** The rows before the first have been read, and those before the second have queued their ways out. */
  #rowsRead = 0;
  #rowsQueued = 0;

  constructor(rows: Rows, from: number, to: number) {
    const size = rows.starts.length - 1;
    [this.#rows, this.#to] = [rows, to];
    [this.order, this.parent] = [new Int32Array(size), new Int32Array(size)];
    this.#isInside = new Uint8Array(size);
    [this.order[0], this.parent[from], this.#isInside[from]] = [from, -1, 1];
  }

  grow(estimate: number, exhaustive = false): boolean {
    const { starts, heads, widths } = this.#rows;
    const { order, parent } = this;
    const isInside = this.#isInside;
    const waysOut = this.#waysOut;
    const to = this.#to;
    let { count } = this;
    this.#queueWaysOut();
    for (; waysOut.width >= estimate; waysOut.pop()) {
      if (isInside[waysOut.head]) continue;
      isInside[waysOut.head] = 1;
      parent[waysOut.head] = waysOut.tail;
      order[count++] = waysOut.head;
    }
    let read = this.#rowsRead;
    while (read < count && (exhaustive || !isInside[to])) {
      const tail = order[read++];
      if (tail === to) continue;
      for (let slot = starts[tail], end = starts[tail + 1]; slot < end; slot++) {
        const head = heads[slot];
        if (isInside[head] || widths[slot] < estimate) continue;
        isInside[head] = 1;
        parent[head] = tail;
        order[count++] = head;
      }
    }
    this.count = count;
    this.#rowsRead = read;
    return to >= 0 && isInside[to] === 1;
  }

  widestLeaving(): number {
    this.#queueWaysOut();
    const waysOut = this.#waysOut;
    while (waysOut.width && this.#isInside[waysOut.head]) waysOut.pop();
    return waysOut.width;
  }

  #queueWaysOut(): void {
    const { starts, heads, widths } = this.#rows;
    const isInside = this.#isInside;
    for (; this.#rowsQueued < this.#rowsRead; this.#rowsQueued++) {
      const tail = this.order[this.#rowsQueued];
      if (tail === this.#to) continue;
      for (let slot = starts[tail], end = starts[tail + 1]; slot < end; slot++)
        if (!isInside[heads[slot]] && widths[slot])
          this.#waysOut.push(widths[slot], tail, heads[slot]);
    }
  }
}
