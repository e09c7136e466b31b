import { ArcTable } from '../network/arc-table.js';
import { quoted } from '../network/input-error.js';
import { checkVertexCount, MAX_VERTICES } from '../network/limits.js';
import type { Network } from '../network/network.js';
import { counted, listed } from '../network/wording.js';
import { isInteger, looseName } from './cell.js';

/** Builds a network from named arcs, and keeps count of what it had to drop. */
export class ArcCollector {
  readonly #indices = new Map<string, number>();
  readonly #arcs = new ArcTable(16);
  readonly #counts = { directed: 0, undirected: 0, loops: 0, empty: 0, parallel: 0 };

  vertex(label: string): number {
    const known = this.#indices.get(label);
    if (known !== undefined) return known;
    const index = this.#indices.size;
    checkVertexCount(index + 1);
    if (index === this.#arcs.size) this.#arcs.enlarge(Math.min(index * 2, MAX_VERTICES));
    this.#indices.set(label, index);
    return index;
  }

  add(tailLabel: string, headLabel: string, capacity: number, undirected: boolean): void {
    const [tail, head] = [this.vertex(tailLabel), this.vertex(headLabel)];
    if (tail === head) return void this.#counts.loops++;
    if (!capacity) return void this.#counts.empty++;
    this.#counts[undirected ? 'undirected' : 'directed']++;
    const arcs = this.#arcs;
    if (arcs.get(tail, head) || (undirected && arcs.get(head, tail))) this.#counts.parallel++;
    arcs.set(tail, head, Math.max(arcs.get(tail, head), capacity));
    if (undirected) arcs.set(head, tail, Math.max(arcs.get(head, tail), capacity));
  }

  /** `source` begins the summary, as in “Edge list”, and `detail` ends it. */
  finish(notes: string[], source: string, detail: string): Network {
    const labels = [...this.#indices.keys()];
    if (labels.every(isInteger)) labels.sort((a, b) => Number(a) - Number(b));
    const order = labels.map((label) => this.#indices.get(label)!);
    const size = labels.length;

    const { directed, undirected, loops, empty, parallel } = this.#counts;
    const direction = !undirected ? 'directed' : directed ? 'partly directed' : 'undirected';
    const arcs = counted(
      directed + undirected - parallel,
      directed || !undirected ? 'arc' : 'edge'
    );
    notes.unshift(
      `${source} of ${counted(size, 'vertex', 'vertices')} and ${arcs}, ${direction}, ${detail}.`
    );
    if (empty) notes.push(`Dropped ${counted(empty, 'arc')} with no capacity.`);
    if (loops) notes.push(`Dropped ${counted(loops, 'arc')} from a vertex to itself.`);
    if (parallel) notes.push(`Merged ${counted(parallel, 'parallel arc')}, keeping the widest.`);
    noteLookalikes(labels, notes);
    return this.#arcs.select(order).toNetwork(labels);
  }
}

/** A vertex that is spelt in two ways splits in two, and routes through it are lost. */
function noteLookalikes(labels: string[], notes: string[]): void {
  const firstSpelling = new Map<string, string>();
  const pairs = labels.flatMap((label) => {
    const other = firstSpelling.get(looseName(label));
    if (other === undefined) firstSpelling.set(looseName(label), label);
    return other === undefined ? [] : `${quoted(label)} beside ${quoted(other)}`;
  });
  if (pairs.length) notes.push(`Names that look alike were kept apart: ${listed(pairs, 3)}.`);
}
