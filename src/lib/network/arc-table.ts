import type { Network } from './network.js';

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
