import { grouped } from '../messages/format.js';
import { msg } from '../messages/message.js';
import { MAX_MATRIX } from '../network/limits.js';
import type { Network } from '../network/network.js';

export const tableRefusal = ({ size }: Network): string =>
  msg`A table of all pairs may have up to ${grouped(MAX_MATRIX)} vertices, which is the limit, and this network has ${grouped(size)}.`;

/**
 * The greatest capacity of every pair, row-major; 0 on the diagonal and where no route exists.
 *
 * Arcs are admitted from the widest down, and a pair's answer is the arc that first connects it.
 */
export function allPairs(network: Network): Float64Array {
  if (network.rows) throw new RangeError(tableRefusal(network));
  const { size, capacities, zones } = network;
  const closure = new Closure(size, zones);
  let ceiling = Infinity;
  // A dense network is connected by its few widest arcs, so they are sorted a band at a time.
  for (const floor of bandFloors(network)) {
    const band: number[] = [];
    for (let cell = 0; cell < capacities.length; cell++) {
      const capacity = capacities[cell];
      if (capacity >= floor && capacity < ceiling && !closure.widths[cell]) band.push(cell);
    }
    band.sort((a, b) => capacities[b] - capacities[a]);
    for (const cell of band) {
      if (closure.widths[cell]) continue;
      closure.admit(Math.floor(cell / size), cell % size, capacities[cell]);
    }
    if (closure.pairs === size * (size - 1)) break;
    ceiling = floor;
  }
  return closure.widths;
}

/** The network whose arc from i to j has the greatest capacity from i to j: the paper's Table 2. */
export const pairTable = (network: Network): Network => ({
  ...network,
  unrated: undefined,
  zones: undefined,
  capacities: allPairs(network)
});

/** Falling lower bounds of bands that hold about 8n, 32n, 128n… arcs, judged from a sample. */
function* bandFloors({ size, capacities }: Network): Generator<number> {
  const stride = 61;
  const sample = Float64Array.from(
    { length: Math.floor(capacities.length / stride) },
    (_, i) => capacities[i * stride]
  ).sort();
  for (let arcs = 8 * size; arcs < sample.length * stride; arcs *= 4) {
    const floor = sample[sample.length - Math.ceil(arcs / stride)];
    if (!floor) break;
    yield floor;
  }
  yield Number.MIN_VALUE;
}

/** Who reaches whom over the arcs admitted so far, as one bit set per vertex and direction. */
class Closure {
  readonly widths: Float64Array;
  pairs = 0;
  readonly #size: number;
  readonly #words: number;
  readonly #reaches: Int32Array;
  readonly #reachedBy: Int32Array;
  readonly #isZone: Uint8Array;

  constructor(size: number, zones: readonly number[] = []) {
    this.#isZone = new Uint8Array(size);
    for (const zone of zones) this.#isZone[zone] = 1;
    this.#size = size;
    this.#words = Math.ceil(size / 32);
    this.widths = new Float64Array(size * size);
    this.#reaches = new Int32Array(size * this.#words);
    for (let v = 0; v < size; v++) this.#reaches[v * this.#words + (v >> 5)] = 1 << v;
    this.#reachedBy = this.#reaches.slice();
  }

  /**
   * Whatever reaches `tail`, and did not reach `head`, now reaches all that `head` does. Nothing gets
   * further by way of a zone.
   */
  admit(tail: number, head: number, capacity: number): void {
    if (this.#isZone[tail]) return this.#extend(tail, head, capacity);
    const words = this.#words;
    const reachedBy = this.#reachedBy;
    for (let word = 0; word < words; word++) {
      let gainers = reachedBy[tail * words + word] & ~reachedBy[head * words + word];
      for (; gainers; gainers &= gainers - 1) {
        this.#extend(word * 32 + lowestBit(gainers), head, capacity);
      }
    }
  }

  #extend(source: number, head: number, capacity: number): void {
    const words = this.#words;
    const reaches = this.#reaches;
    const isZone = this.#isZone[head];
    for (let word = isZone ? head >> 5 : 0, end = isZone ? word + 1 : words; word < end; word++) {
      let gained =
        (isZone ? 1 << head : reaches[head * words + word]) & ~reaches[source * words + word];
      reaches[source * words + word] |= gained;
      for (; gained; gained &= gained - 1) {
        const target = word * 32 + lowestBit(gained);
        this.widths[source * this.#size + target] = capacity;
        this.#reachedBy[target * words + (source >> 5)] |= 1 << source;
        this.pairs++;
      }
    }
  }
}

const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);
