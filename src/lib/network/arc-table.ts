import { rowOf, type Network } from './network.js';

/** The arcs of a network that is being built or edited. Nothing else writes a capacity. */
export class ArcTable {
  #size: number;
  #cells: Float64Array;

  constructor(size: number) {
    this.#size = size;
    this.#cells = new Float64Array(size * size);
  }

  /** A copy of a network's arcs, with room for `size` vertices. */
  static of(network: Network, size = network.size): ArcTable {
    const table = new ArcTable(size);
    for (let row = 0; row < network.size; row++) table.#cells.set(rowOf(network, row), row * size);
    return table;
  }

  get size(): number {
    return this.#size;
  }

  get(tail: number, head: number): number {
    return this.#cells[tail * this.#size + head];
  }

  set(tail: number, head: number, capacity: number): void {
    this.#cells[tail * this.#size + head] = capacity;
  }

  enlarge(size: number): void {
    this.#cells = ArcTable.of(this.toNetwork([]), size).#cells;
    this.#size = size;
  }

  /** The arcs among some of the vertices, numbered in the given order. */
  select(vertices: readonly number[]): ArcTable {
    const table = new ArcTable(vertices.length);
    vertices.forEach((tail, i) =>
      vertices.forEach((head, j) => table.set(i, j, this.get(tail, head)))
    );
    return table;
  }

  /** The network shares the table's memory, so this is the last thing to ask of a table. */
  toNetwork(labels: readonly string[]): Network {
    return { size: this.#size, labels, capacities: this.#cells };
  }
}
