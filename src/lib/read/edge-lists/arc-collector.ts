import { networkOf, type ArcSource } from '../../network/build.js';
import { withUnrated } from '../../network/edits.js';
import { checkListSize, MAX_MATRIX } from '../../network/limits.js';
import { capacityOf, entriesOf, slotOf, type Arc, type Network } from '../../network/network.js';
import { NumberList } from '../../network/number-list.js';
import { isInteger, looseName } from '../cell.js';
import { caution, doubt, excerpt, type Context, type Preview } from '../context.js';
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
  readonly #listed = { all: 0, twoWay: 0, unmarked: 0 };
  hasCapacities = false;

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
  add(tailLabel: string, headLabel: string, capacity?: number, twoWay?: boolean): void {
    const [tail, head] = [this.#vertex(tailLabel), this.#vertex(headLabel)];
    const { loops, closed } = this.#dropped;
    if (twoWay !== false) this.#listed[twoWay ? 'twoWay' : 'unmarked']++;
    checkListSize(this.#indices.size, ++this.#listed.all);
    this.hasCapacities ||= capacity !== undefined;
    if (tail === head && capacity === 0) return;
    if (tail === head) return tally(loops, tailLabel, headLabel, false);
    if (capacity === 0) return tally(closed, tailLabel, headLabel, !!twoWay);
    if (capacity === undefined) {
      if (twoWay) this.#unrated.push([head, tail]);
      return void this.#unrated.push([tail, head]);
    }
    this.#ends.push(tail);
    this.#ends.push(head);
    this.#widths.push(twoWay ? -capacity : capacity);
  }

  get direction(): NonNullable<Preview['direction']> {
    const { all, twoWay } = this.#listed;
    return !twoWay ? 'one-way' : twoWay < all ? 'mixed' : 'two-way';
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
    const { parallel, opposed } = repeatsIn(network, asListed);

    const kept = this.#widths.length - parallel.count;
    for (const list of [this.#ends, this.#widths]) list.release();

    // A list that gives most arcs in both directions says in that way that each runs only as written.
    const { all, twoWay, unmarked } = this.#listed;
    if (unmarked && unmarked + twoWay < all)
      doubt(context, { about: 'unmarked', other: { unmarked: 'two-way' } });
    else if (unmarked && 2 * opposed <= unmarked)
      doubt(context, { about: twoWay ? 'unmarked' : 'oneWay', other: { undirected: true } });

    const { loops, closed } = this.#dropped;
    if (closed.count) notes.push(readNote.zeros(closed));
    if (loops.count) notes.push(readNote.loops(loops));
    if (parallel.count) notes.push(readNote.parallels(parallel));
    noteLookalikes(this.#indices, context);

    const unrated = this.#unrated.map(([tail, head]): Arc => [renumbered[tail], renumbered[head]]);
    return { network: withUnrated(network, unrated), kept };
  }
}

/** The arcs that repeat an earlier one, and how many one-way arcs have another running against them. */
function repeatsIn(
  network: Network,
  asListed: ArcSource
): { parallel: Sample<NamedArc>; opposed: number } {
  const [parallel, isSeen] = [noArcs(), new Uint8Array(entriesOf(network).length)];
  let opposed = 0;
  asListed((tail, head, width) => {
    if (width > 0 && capacityOf(network, head, tail)) opposed++;
    const there = slotOf(network, tail, head);
    const back = width < 0 ? slotOf(network, head, tail) : there;
    if (isSeen[there] || isSeen[back])
      tally(parallel, network.labels[tail], network.labels[head], width < 0);
    isSeen[there] = isSeen[back] = 1;
  });
  return { parallel, opposed };
}

/** A vertex that is spelt in two ways splits in two, and routes through it are lost. */
function noteLookalikes(indices: Map<string, number>, context: Context): void {
  const [spellings, pairs] = [new Map<string, string>(), [] as string[][]];
  for (const [label, index] of indices) {
    const loose = looseName(label);
    if (loose === label) continue;
    const other = indices.has(loose) ? loose : spellings.get(loose);
    if (other === undefined) spellings.set(loose, label);
    else pairs.push(index > indices.get(other)! ? [label, other] : [other, label]);
  }
  if (pairs.length) caution(context, readNote.lookalikes(excerpt(pairs, 3)));
}
