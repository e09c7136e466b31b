/** A binary heap of arcs. `width`, `tail` and `head` are the widest one's; with none left, `width` is 0. */
export class WidestFirst {
  /** How often two widths have been compared. */
  comparisons = 0;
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
      this.comparisons++;
      child += Number(heap[3 * child + 3] > heap[3 * child]);
      for (let part = 0; part < 3; part++) heap[3 * gap + part] = heap[3 * child + part];
      gap = child;
    }
    this.#rise(gap, heap[3 * last], heap[3 * last + 1], heap[3 * last + 2]);
  }

  #rise(gap: number, width: number, tail: number, head: number): void {
    const heap = this.#heap;
    for (let above = (gap - 1) >> 1; gap > 0; above = (gap - 1) >> 1) {
      this.comparisons++;
      if (heap[3 * above] >= width) break;
      for (let part = 0; part < 3; part++) heap[3 * gap + part] = heap[3 * above + part];
      gap = above;
    }
    heap[3 * gap] = width;
    heap[3 * gap + 1] = tail;
    heap[3 * gap + 2] = head;
  }
}
