import { networkOf, type ArcSource } from '../../network/build.js';
import { withUnrated } from '../../network/edits.js';
import { checkListSize, MAX_MATRIX } from '../../network/limits.js';
import { entriesOf, slotOf, type Arc, type Network } from '../../network/network.js';
import { NumberList } from '../../network/number-list.js';
import { isInteger, looseName } from '../cell.js';
import { caution, excerpt, type Context, type Preview } from '../context.js';
import { readNote, type Sample, type NamedArc } from '../messages.js';

const MOST_NAMED = 3;

/** Counts an arc for a note, which names only the first few. */
function tally(arcs: Sample<NamedArc>, tail: string, head: string, twoWay: boolean): void {
  if (arcs.count++ < MOST_NAMED) arcs.items.push({ ends: [tail, head], twoWay });
}

const noArcs = (): Sample<NamedArc> => ({ items: [], count: 0 });

/** Builds a network from named arcs, and keeps count of what it had to drop. */
export class ArcCollector {
  readonly #indices = new Map<string, number>();
  /** Each arc's tail and head in turn. A two-way one has its capacity negated. */
  readonly #ends = new NumberList(Int32Array);
  readonly #widths = new NumberList(Float64Array);
  readonly #unrated: Arc[] = [];
  readonly #dropped = { loops: noArcs(), closed: noArcs() };
  readonly #listed = { directed: 0, undirected: 0 };
  #withCapacity = 0;

  readonly #countAhead?: () => number;

  constructor(vertices: Iterable<string> = [], countAhead?: () => number) {
    this.#countAhead = countAhead;
    for (const label of vertices) this.#vertex(label);
  }

  #vertex(label: string): number {
    const known = this.#indices.get(label);
    if (known !== undefined) return known;
    const index = this.#indices.size;
    checkListSize(index + 1, index === MAX_MATRIX ? this.#countAhead?.() : 0);
    this.#indices.set(label, index);
    return index;
  }

  /** A capacity of 0 says that there is no arc; none at all, that there is one of unknown width. */
  add(tailLabel: string, headLabel: string, capacity: number | undefined, twoWay: boolean): void {
    const [tail, head] = [this.#vertex(tailLabel), this.#vertex(headLabel)];
    const { loops, closed } = this.#dropped;
    this.#listed[twoWay ? 'undirected' : 'directed']++;
    checkListSize(this.#indices.size, this.#listed.directed + this.#listed.undirected);
    if (capacity !== undefined) this.#withCapacity++;
    if (tail === head && capacity === 0) return;
    if (tail === head) return tally(loops, tailLabel, headLabel, false);
    if (capacity === 0) return tally(closed, tailLabel, headLabel, twoWay);
    if (capacity === undefined) {
      if (twoWay) this.#unrated.push([head, tail]);
      return void this.#unrated.push([tail, head]);
    }
    this.#ends.push(tail);
    this.#ends.push(head);
    this.#widths.push(twoWay ? -capacity : capacity);
  }

  get hasArcs(): boolean {
    return this.#listed.directed + this.#listed.undirected > 0;
  }

  get hasCapacities(): boolean {
    return this.#withCapacity > 0;
  }

  get direction(): NonNullable<Preview['direction']> {
    const { directed, undirected } = this.#listed;
    return !undirected ? 'one-way' : directed ? 'mixed' : 'two-way';
  }

  /** Gives the network, and how many of the listed arcs it kept. */
  finish(context: Context): { network: Network; kept: number } {
    const { notes } = context.found;
    const labels = [...this.#indices.keys()];
    if (labels.every(isInteger)) labels.sort((a, b) => Number(a) - Number(b));
    const renumbered = new Int32Array(labels.length);
    labels.forEach((label, vertex) => (renumbered[this.#indices.get(label)!] = vertex));
    const asListed: ArcSource = (visit) => {
      for (let i = 0, ends = this.#ends; i < this.#widths.length; i++)
        visit(renumbered[ends.at(2 * i)], renumbered[ends.at(2 * i + 1)], this.#widths.at(i));
    };
    const network = networkOf(labels, (add) =>
      asListed((tail, head, width) => {
        add(tail, head, Math.abs(width));
        if (width < 0) add(head, tail, -width);
      })
    );
    const parallel = parallelsIn(network, asListed);

    const { loops, closed } = this.#dropped;
    if (closed.count) notes.push(readNote.zeros(closed));
    if (loops.count) notes.push(readNote.loops(loops));
    if (parallel.count) notes.push(readNote.parallels(parallel));
    noteLookalikes(labels, context);

    const unrated = this.#unrated.map(([tail, head]): Arc => [renumbered[tail], renumbered[head]]);
    return { network: withUnrated(network, unrated), kept: this.#widths.length - parallel.count };
  }
}

function parallelsIn(network: Network, asListed: ArcSource): Sample<NamedArc> {
  const [parallel, isSeen] = [noArcs(), new Uint8Array(entriesOf(network).length)];
  asListed((tail, head, width) => {
    const there = slotOf(network, tail, head);
    const back = width < 0 ? slotOf(network, head, tail) : there;
    if (isSeen[there] || isSeen[back])
      tally(parallel, network.labels[tail], network.labels[head], width < 0);
    isSeen[there] = isSeen[back] = 1;
  });
  return parallel;
}

/** A vertex that is spelt in two ways splits in two, and routes through it are lost. */
function noteLookalikes(labels: string[], context: Context): void {
  const firstSpelling = new Map<string, string>();
  const pairs = labels.flatMap((label) => {
    const loose = looseName(label);
    const other = firstSpelling.get(loose);
    if (other === undefined) firstSpelling.set(loose, label);
    return other === undefined ? [] : [[label, other]];
  });
  if (pairs.length) caution(context, readNote.lookalikes(excerpt(pairs, 3)));
}
