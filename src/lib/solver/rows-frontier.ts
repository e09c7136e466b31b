import type { Rows } from '../network/rows.js';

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

/** A binary heap of arcs. `width`, `tail` and `head` are the widest one's; with none left, `width` is 0. */
export class WidestFirst {
  #count = 0;
  /** Three numbers for each arc. */
  #heap = new Float64Array(3 * 64);

  get width(): number {
    return this.#count ? this.#heap[0] : 0;
  }

  get tail(): number {
    return this.#heap[1] | 0;
  }

  get head(): number {
    return this.#heap[2] | 0;
  }

  push(width: number, tail: number, head: number): void {
    if (3 * this.#count === this.#heap.length) {
      const full = this.#heap;
      (this.#heap = new Float64Array(2 * full.length)).set(full);
    }
    this.#rise(this.#count++, width, tail, head);
  }

  /** The gap sinks to the bottom and the last arc rises from there, which halves the comparisons. */
  pop(): void {
    const heap = this.#heap;
    const last = --this.#count;
    let gap = 0;
    for (let child = 1; child < last; child = 2 * gap + 1) {
      child += Number(heap[3 * child + 3] > heap[3 * child]);
      for (let part = 0; part < 3; part++) heap[3 * gap + part] = heap[3 * child + part];
      gap = child;
    }
    this.#rise(gap, heap[3 * last], heap[3 * last + 1], heap[3 * last + 2]);
  }

  #rise(gap: number, width: number, tail: number, head: number): void {
    const heap = this.#heap;
    for (let above = (gap - 1) >> 1; gap > 0 && heap[3 * above] < width; above = (gap - 1) >> 1) {
      for (let part = 0; part < 3; part++) heap[3 * gap + part] = heap[3 * above + part];
      gap = above;
    }
    heap[3 * gap] = width;
    heap[3 * gap + 1] = tail;
    heap[3 * gap + 2] = head;
  }
}
