import type { Network } from '../network/network.js';

/**
 * A search backwards from the target, one column at a time. It changes no estimate: meeting it
 * only spares the last iteration most of its rows.
 */
export class BackwardSearch {
  /** For each vertex known to reach the target, the next on its way there; nearest first. */
  readonly next: Map<number, number>;
  readonly #network: Network;
  readonly #estimate: number;
  readonly #unread: Iterator<number>;

  constructor(network: Network, to: number, estimate: number) {
    this.#network = network;
    this.#estimate = estimate;
    this.next = new Map([[to, -1]]);
    this.#unread = this.next.keys();
  }

  readColumn(): void {
    const { done, value: column } = this.#unread.next();
    const { size, capacities } = this.#network;
    for (let row = 0; !done && row < size; row++) {
      const isWideEnough = capacities[row * size + column] >= this.#estimate;
      if (isWideEnough && !this.next.has(row)) this.next.set(row, column);
    }
  }
}
