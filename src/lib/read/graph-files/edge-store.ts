import { InputError } from '../../network/input-error.js';
import { checkListSize } from '../../network/limits.js';
import { NumberList } from '../../network/number-list.js';
import type { ListedArc } from '../edge-lists/arc-list.js';
import { readError } from '../messages.js';

export type Attributes = Map<string, string>;

export interface Edge {
  tail: string;
  head: string;
  /** Without it, the edge runs as the whole graph does. */
  twoWay?: boolean;
  attributes: Attributes;
  line?: number;
}

const MOST_ATTRIBUTES = 200;
const WAYS = [undefined, false, true];

/** Each different text once, under a number. */
class Texts {
  readonly all: string[] = [];
  readonly #numbers = new Map<string, number>();

  numberOf(text: string): number {
    let number = this.#numbers.get(text);
    if (number === undefined) this.#numbers.set(text, (number = this.all.push(text) - 1));
    return number;
  }
}

/** A graph's edges as numbers, since an object and a map for each of two million would fill the memory. */
export class EdgeStore {
  length = 0;
  /** Whether an edge that does not say runs both ways. */
  isUndirected = false;
  readonly #ends = new Texts();
  readonly #names = new Texts();
  readonly #wordy: string[] = [];
  /**
   * For each edge: its tail, head and line, its way and count of attributes in one, and each one's name
   * and value. A small whole number stands for itself, and any other value is a place in `#wordy`, inverted.
   */
  readonly #records = new NumberList(Int32Array);

  push({ tail, head, twoWay, attributes, line = 0 }: Edge): void {
    const records = this.#records;
    records.push(this.#ends.numberOf(tail));
    records.push(this.#ends.numberOf(head));
    records.push(line);
    records.push(WAYS.length * attributes.size + WAYS.indexOf(twoWay));
    for (const [name, value] of attributes) {
      records.push(this.#names.numberOf(name));
      records.push(/^[1-9]\d{0,8}$/.test(value) ? Number(value) : ~(this.#wordy.push(value) - 1));
    }
    checkListSize(this.#ends.all.length, ++this.length);
  }

  /** The ids that the edges join, in the order in which they first occur. Changing one renames it. */
  get ends(): string[] {
    return this.#ends.all;
  }

  get hasAttributes(): boolean {
    return this.#names.all.length > 0;
  }

  attributeNames(): string[] {
    if (this.#names.all.length <= MOST_ATTRIBUTES) return this.#names.all;
    throw new InputError(readError.tooManyAttributes(MOST_ATTRIBUTES));
  }

  /** The edges, each with a cell for every one of `attributeNames`. */
  *arcs(): Generator<ListedArc> {
    const [records, ends] = [this.#records, this.#ends.all];
    const blank = this.#names.all.map(() => '');
    for (let at = 0; at < records.length;) {
      const [tail, head] = [ends[records.at(at++)], ends[records.at(at++)]];
      const [line, shape] = [records.at(at++) || undefined, records.at(at++)];
      const cells = blank.slice();
      for (let count = Math.floor(shape / WAYS.length); count > 0; count--) {
        const [name, value] = [records.at(at++), records.at(at++)];
        cells[name] = value < 0 ? `${this.#wordy[~value] ?? ''}`.trim() : `${value}`;
      }
      yield { tail, head, twoWay: WAYS[shape % WAYS.length] ?? this.isUndirected, cells, line };
    }
  }
}
