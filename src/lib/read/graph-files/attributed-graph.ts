import type { Message } from '../../messages/message.js';
import { InputError } from '../../network/input-error.js';
import { checkListSize } from '../../network/limits.js';
import { cleanLabel } from '../../network/names.js';
import type { Network } from '../../network/network.js';
import { caution, excerpt, type Context } from '../context.js';
import type { ArcList, ListedArc } from '../edge-lists/arc-list.js';
import { readArcList } from '../edge-lists/read-arc-list.js';
import { readError, readNote } from '../messages.js';
import { positionsOf } from './coordinates.js';
import { EdgeStore, type Attributes, type Edge } from './edge-store.js';

/** Its name, if it has one apart from its id, and its attributes. */
interface Vertex {
  name?: string;
  attributes?: Attributes;
}

/** A value that the input does not name is called by its place. */
export const unnamed = (place: number): string =>
  ['first number', 'second number', 'third number'][place] ?? `number ${place + 1}`;

/** Vertices by id, and edges with named attributes: what most graph formats have in common. */
export class AttributedGraph {
  readonly vertices = new Map<string, Vertex>();
  readonly edges = new EdgeStore();

  vertex(id: string): Vertex {
    if (!this.vertices.has(id)) checkListSize(this.vertices.set(id, {}).size);
    return this.vertices.get(id)!;
  }

  /** Declares a vertex. Its attributes are kept only if they may be coordinates, to save memory. */
  describe(id: string, name: string | undefined, attributes: Attributes): void {
    const mayPlace = [...attributes.keys()].some((key) => !/^(id|name|label)$/.test(key));
    Object.assign(this.vertex(id), { name, attributes: mayPlace ? attributes : undefined });
  }

  /** Adds an edge, and its ends if they are new. */
  join(edge: Edge): void {
    for (const id of [edge.tail, edge.head]) this.vertex(id);
    this.edges.push(edge);
  }

  /** Reads the edges, or the arcs of `list` if a format streams its own. */
  toNetwork(list: Pick<ArcList, 'format'> & Partial<ArcList>, context: Context): Network {
    const { notes } = context.found;
    const labels = this.#labels(notes);
    const names = list.names ?? this.edges.attributeNames();
    const { edges } = this;
    function* arcs(): Generator<ListedArc> {
      for (const arc of list.arcs?.() ?? edges.arcs()) {
        const [tail, head] = [labels.get(arc.tail), labels.get(arc.head)];
        if (tail === undefined || head === undefined)
          throw new InputError(
            readError.undeclaredVertex({
              line: arc.line,
              tail: arc.tail,
              head: arc.head,
              id: tail ? arc.head : arc.tail
            })
          );
        yield { tail, head, twoWay: arc.twoWay, cells: arc.cells, line: arc.line };
      }
    }
    const vertices = [...labels.values()];
    const network = readArcList(
      { isHeaded: names.join() !== unnamed(0), ...list, names, arcs, vertices },
      context
    );
    const byLabel = new Map<string, Attributes>();
    for (const [id, { attributes }] of this.vertices)
      if (attributes?.size) byLabel.set(labels.get(id)!, attributes);
    const positions = positionsOf(
      network.labels.map((label) => byLabel.get(label)),
      notes
    );
    return positions ? { ...network, positions } : network;
  }

  #labels(notes: Message[]): Map<string, string> {
    const labels = new Map<string, string>();
    const taken = new Set<string>();
    const renamed: string[][] = [];
    for (const [id, { name }] of this.vertices) {
      const wanted = cleanLabel(name ?? '') || cleanLabel(id) || '(unnamed)';
      let label = wanted;
      if (taken.has(label)) label = cleanLabel(`${wanted} (${id})`);
      for (let n = labels.size; taken.has(label); n++) label = `${wanted} (${n})`;
      if (label !== wanted) renamed.push([wanted, label]);
      labels.set(id, label);
      taken.add(label);
    }
    if (renamed.length) notes.push(readNote.namesakes(excerpt(renamed, 3)));
    return labels;
  }
}

/** Declares the vertices 1 to `size`, for the formats that only count them, and refuses counts past a limit. */
export function numberedGraph(size: number, arcs?: number): AttributedGraph {
  checkListSize(size, arcs);
  const graph = new AttributedGraph();
  for (let id = 1; id <= size; id++) graph.vertex(`${id}`);
  return graph;
}

/** A count that does not agree may mean that the file was cut short. */
export function noteMiscount(declared: number, found: number, context: Context): void {
  if (declared === found) return;
  context.found.isMiscounted = true;
  caution(context, readNote.miscounted({ declared, found }));
}
