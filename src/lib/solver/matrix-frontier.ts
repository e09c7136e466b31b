import { rowOf, type Network } from '../network/network.js';

/** No arc beats this, so a reached vertex needs no test of its own in the inner loop. */
const REACHED = Infinity;
/** A column lies scattered in memory, so the backward search reads one only now and then. */
const PASSES_PER_COLUMN = 8;

/** It keeps the widest arc from I into each vertex outside: O(n²) in all. */
export class MatrixFrontier {
  readonly order: Int32Array;
  count = 0;
  /** Outside I, it holds the tail of the widest known arc into each vertex. */
  readonly parent: Int32Array;
  readonly #network: Network;
  readonly #to: number;
  readonly #widestInto: Float64Array;
  /** The columns still worth reading: those outside I, and a few reached since it was packed. */
  readonly #open: Int32Array;
  #openCount: number;
  #rowsRead = 0;

  constructor(network: Network, from: number, to: number) {
    this.#network = network;
    this.#to = to;
    this.order = new Int32Array(network.size);
    this.parent = new Int32Array(network.size).fill(-1);
    this.#widestInto = new Float64Array(network.size);
    this.#open = new Int32Array(network.size).map((_, vertex) => vertex);
    this.#openCount = network.size;
    this.#admit(from);
  }

  grow(estimate: number, exhaustive = false): boolean {
    const to = this.#to;
    const isThrough = (): boolean => this.#widestInto[to] === REACHED;
    const backwards = new BackwardSearch(this.#network, to, estimate);
    this.#admitAndPack(estimate);

    for (let pass = 1; this.#rowsRead < this.count; pass++) {
      if (!exhaustive && isThrough()) break;
      const waiting = [
        ...this.order.subarray(this.#rowsRead, Math.min(this.#rowsRead + 2, this.count))
      ];
      this.#rowsRead += waiting.length;
      const [first, second = first] = waiting.filter((vertex) => vertex !== to);
      if (first !== undefined) this.#readRows(first, second, estimate);
      if (pass % PASSES_PER_COLUMN) continue;
      this.#admitAndPack(estimate);
      if (!exhaustive && this.#meets(backwards)) return true;
    }
    return isThrough();
  }

  widestLeaving(): number {
    const open = this.#open;
    const widestInto = this.#widestInto;
    let widest = 0;
    for (let i = 0, count = this.#openCount; i < count; i++) {
      const width = widestInto[open[i]];
      if (width > widest && width !== REACHED) widest = width;
    }
    return widest;
  }

  /** Two rows go in one pass, because waiting for memory is most of the cost and the waits overlap. */
  #readRows(first: number, second: number, estimate: number): void {
    const [upper, lower] = [rowOf(this.#network, first), rowOf(this.#network, second)];
    const open = this.#open;
    const widestInto = this.#widestInto;
    const { parent, order } = this;
    for (let i = 0, count = this.#openCount; i < count; i++) {
      const column = open[i];
      const known = widestInto[column];
      if (upper[column] <= known && lower[column] <= known) continue;
      const capacity = Math.max(upper[column], lower[column]);
      parent[column] = capacity === upper[column] ? first : second;
      widestInto[column] = capacity < estimate ? capacity : REACHED;
      if (capacity >= estimate) order[this.count++] = column;
    }
  }

  /** Reaches the vertices whose known arc is wide enough, and drops all reached ones from `open`. */
  #admitAndPack(estimate: number): void {
    const open = this.#open;
    const widestInto = this.#widestInto;
    let kept = 0;
    for (let i = 0, count = this.#openCount; i < count; i++) {
      const vertex = open[i];
      if (widestInto[vertex] < estimate) open[kept++] = vertex;
      else if (widestInto[vertex] !== REACHED) this.#admit(vertex);
    }
    this.#openCount = kept;
  }

  /** Advances the backward search. Where it touches I, its way to the target completes a route. */
  #meets(backwards: BackwardSearch): boolean {
    backwards.readColumn();
    let vertex = [...backwards.next.keys()].find((known) => this.#widestInto[known] === REACHED);
    if (vertex === undefined) return false;
    while (vertex !== this.#to) {
      const next: number = backwards.next.get(vertex)!;
      this.parent[next] = vertex;
      vertex = next;
    }
    return true;
  }

  #admit(vertex: number): void {
    this.#widestInto[vertex] = REACHED;
    this.order[this.count++] = vertex;
  }
}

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
