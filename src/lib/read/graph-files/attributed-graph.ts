import type { Message } from '../../messages/message.js';
import { InputError } from '../../network/input-error.js';
import { checkListSize } from '../../network/limits.js';
import { cleanLabel } from '../../network/names.js';
import type { Network } from '../../network/network.js';
import { NumberList } from '../../network/number-list.js';
import { assuming, caution, excerpt, type Context } from '../context.js';
import type { ArcList, ListedArc } from '../edge-lists/arc-list.js';
import { readArcList } from '../edge-lists/read-arc-list.js';
import { readError, readNote } from '../messages.js';
import { positionsOf } from './coordinates.js';

export type Attributes = Map<string, string>;

/** Without `twoWay`, an edge runs as the whole graph does. */
export type Edge = Omit<ListedArc, 'cells'> & { attributes: Attributes };

const MOST_ATTRIBUTES = 200;
const WAYS = [undefined, false, true];

/** A value that the input does not name is called by its place. */
export const unnamed = (place: number): string =>
  ['first number', 'second number', 'third number'][place] ?? `number ${place + 1}`;

/** Each different text once, under a number. */
class Texts {
  readonly all: string[] = [];
  readonly numbers = new Map<string, number>();

  add(text: string): number {
    let number = this.numbers.get(text);
    if (number === undefined) this.numbers.set(text, (number = this.all.push(text) - 1));
    return number;
  }
}

/**
 * Vertices by id, and edges with named attributes: what most graph formats have in common. It holds numbers,
 * since an object and a map for each of two million edges would fill the memory.
 */
export class AttributedGraph {
  edgeCount = 0;
  /** Whether an edge that does not say runs both ways, if the graph says. */
  isUndirected?: boolean;
  /** The ids of the vertices that are declared, in their order. */
  readonly vertices: string[] = [];
  readonly #ids = new Texts();
  /** By an id's number: its name, which is empty if it is declared with none, and its attributes. */
  readonly #names: (string | undefined)[] = [];
  readonly #places = new Map<number, Attributes>();
  readonly #keys = new Texts();
  readonly #wordy: string[] = [];
  /**
   * For each edge: its tail and its way in one, inverted to mark where it begins; its head; and each
   * attribute's key and value. A small whole number stands for itself, and ~n for `#wordy[n]`.
   */
  readonly #records = new NumberList(Int32Array);
  /** A format gives the line of every edge, or of none. */
  readonly #lines = new NumberList(Int32Array);

  has(id: string): boolean {
    return this.#names[this.#ids.numbers.get(id) ?? -1] !== undefined;
  }

  /** The ids that only edges name. */
  get undeclared(): string[] {
    return this.#ids.all.filter((_, number) => this.#names[number] === undefined);
  }

  get hasAttributes(): boolean {
    return this.#keys.all.length > 0;
  }

  /** A vertex's attributes are kept only if they may be coordinates. */
  declare(id: string, name?: string, attributes?: Attributes): void {
    const number = this.#ids.add(id);
    if (this.#names[number] === undefined) checkListSize(this.vertices.push(id));
    this.#names[number] = name ?? this.#names[number] ?? '';
    if ([...(attributes?.keys() ?? [])].some((key) => !/^(id|name|label)$/.test(key)))
      this.#places.set(number, attributes!);
  }

  add({ tail, head, twoWay, attributes, line }: Edge): void {
    const records = this.#records;
    if (line) this.#lines.push(line);
    records.push(~(WAYS.length * this.#ids.add(tail) + WAYS.indexOf(twoWay)));
    records.push(this.#ids.add(head));
    for (const [key, value] of attributes) {
      records.push(this.#keys.add(key));
      records.push(/^[1-9]\d{0,8}$/.test(value) ? Number(value) : ~(this.#wordy.push(value) - 1));
    }
    checkListSize(this.#ids.all.length, ++this.edgeCount);
  }

  /** Adds an edge, and declares its ends. */
  join(edge: Edge): void {
    for (const id of [edge.tail, edge.head]) if (!this.has(id)) this.declare(id);
    this.add(edge);
  }

  /** The edges, with their ends as `named` gives them by number. */
  *edges(named = this.#ids.all): Generator<ListedArc> {
    const [records, blank] = [this.#records, this.#keys.all.map(() => '')];
    for (let at = 0, edge = 0; at < records.length; edge++) {
      const [start, head, cells] = [~records.at(at++), records.at(at++), blank.slice()];
      const tail = Math.floor(start / WAYS.length);
      const line = this.#lines.length ? this.#lines.at(edge) : undefined;
      for (; at < records.length && records.at(at) >= 0; at += 2) {
        const value = records.at(at + 1);
        cells[records.at(at)] = value < 0 ? `${this.#wordy[~value] ?? ''}`.trim() : `${value}`;
      }
      const twoWay = WAYS[start % WAYS.length] ?? this.isUndirected;
      yield { tail: named[tail], head: named[head], twoWay, cells, line };
    }
  }

  /** Reads the edges, or the arcs of `list` if a format streams its own. `alias` finds an undeclared end. */
  toNetwork(
    list: Pick<ArcList, 'format'> & Partial<ArcList>,
    context: Context,
    alias?: (id: string) => string
  ): Network {
    const { notes } = context.found;
    const [{ numbers, all }, { names = this.#keys.all }] = [this.#ids, list];
    if (names.length > MOST_ATTRIBUTES)
      throw new InputError(readError.tooManyAttributes(MOST_ATTRIBUTES));
    const labels = this.#labels(notes);
    const labelOf = (id: string): string | undefined =>
      labels[numbers.get(alias?.(id) ?? id) ?? -1];
    const source = list.arcs ?? (() => this.edges());
    function* labelled(): Generator<ListedArc> {
      for (const arc of source()) {
        const [tail, head] = [labelOf(arc.tail), labelOf(arc.head)];
        if (!tail || !head)
          throw new InputError(
            readError.undeclaredVertex({ ...arc, id: tail ? arc.head : arc.tail })
          );
        yield { tail, head, twoWay: arc.twoWay, cells: arc.cells, line: arc.line };
      }
    }
    const isSound = !list.arcs && !alias && all.length === this.vertices.length;
    const arcs = isSound ? () => this.edges(labels) : labelled;
    const release = (): void => this.#records.release();
    const vertices = this.vertices.map((id) => labels[numbers.get(id)!]);
    const network = readArcList(
      { isHeaded: names.join() !== unnamed(0), ...list, names, arcs, vertices, release },
      // Programs write a point. People who type arcs may not.
      list.hasArrows ? context : assuming(context, { decimal: 'point' })
    );
    if (!this.#places.size) return network;
    const places = new Map([...this.#places].map(([number, place]) => [labels[number], place]));
    const positions = positionsOf(
      network.labels.map((label) => places.get(label)),
      notes
    );
    return positions ? { ...network, positions } : network;
  }

  /** A different label for each declared vertex, by its id's number. */
  #labels(notes: Message[]): string[] {
    const isOwnLabel = (id: string, number: number): boolean =>
      this.#names[number] === '' && !!id && id === cleanLabel(id);
    if (this.#ids.all.every(isOwnLabel)) return this.#ids.all;
    const labels = Array<string>(this.#ids.all.length);
    const [taken, renamed] = [new Set<string>(), [] as string[][]];
    for (const id of this.vertices) {
      const number = this.#ids.add(id);
      const wanted = cleanLabel(this.#names[number]!) || cleanLabel(id) || '(unnamed)';
      let label = taken.has(wanted) ? cleanLabel(`${wanted} (${id})`) : wanted;
      for (let n = taken.size; taken.has(label); n++) label = `${wanted} (${n})`;
      if (label !== wanted) renamed.push([wanted, label]);
      taken.add((labels[number] = label));
    }
    if (renamed.length) notes.push(readNote.namesakes(excerpt(renamed, 3)));
    return labels;
  }
}

/** Declares the vertices 1 to `size`, for the formats that only count them, and refuses counts past a limit. */
export function numberedGraph(size: number, arcs?: number): AttributedGraph {
  checkListSize(size, arcs);
  const graph = new AttributedGraph();
  for (let id = 1; id <= size; id++) graph.declare(`${id}`);
  return graph;
}

/** A count that does not agree may mean that the file was cut short. */
export function noteMiscount(declared: number, found: number, context: Context): void {
  if (declared === found) return;
  context.found.isMiscounted = true;
  caution(context, readNote.miscounted({ declared, found }));
}
