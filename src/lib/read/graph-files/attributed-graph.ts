import { InputError, quoted } from '../../network/input-error.js';
import { cleanLabel } from '../../network/names.js';
import type { Network } from '../../network/network.js';
import { ArcCollector } from '../arc-collector.js';
import { CapacityReader } from '../capacity-reader.js';
import { isNumber } from '../cell.js';
import { capacityColumn } from '../columns.js';
import type { Context } from '../reading.js';
import { positionsOf } from './coordinates.js';

/** What GraphML and DOT have in common. */
export interface AttributedGraph {
  /** Each vertex's id, and the name to show for it if it has one. */
  vertices: Map<string, string | undefined>;
  /** By id, for the vertices that have any. */
  vertexAttributes: Map<string, Map<string, string>>;
  edges: { tail: string; head: string; undirected: boolean; attributes: Map<string, string> }[];
}

export function describeVertex(
  graph: AttributedGraph,
  id: string,
  name: string,
  value: string
): void {
  graph.vertexAttributes.set(id, (graph.vertexAttributes.get(id) ?? new Map()).set(name, value));
}

/** Attributes that hold numbers about the drawing or the file, never a capacity. */
const BOOKKEEPING = /^(id|key|fontsize|arrowsize|minlen|labeldistance|labelangle)$/i;

export function networkOf(
  { vertices, vertexAttributes, edges }: AttributedGraph,
  format: string,
  context: Context
): Network {
  const { options, notes } = context;
  const holdsNumbers = new Map<string, boolean>();
  for (const { attributes } of edges) {
    for (const [name, value] of attributes) {
      holdsNumbers.set(
        name,
        holdsNumbers.get(name) || (isNumber(value) && !BOOKKEEPING.test(name))
      );
    }
  }
  const names = [...holdsNumbers.keys()];
  context.columns.push(...names);
  const numeric = names.flatMap((name, i) => (holdsNumbers.get(name) ? i : []));
  const attribute = names[capacityColumn(names, numeric, options.capacity)];

  const labels = labelsOf(vertices, notes);
  const arcs = new ArcCollector();
  for (const label of labels.values()) arcs.vertex(label);
  const cells = edges.map(({ attributes }) => attributes.get(attribute) ?? '');
  // Both languages write numbers with a point.
  const reader = new CapacityReader(
    { ...context, options: { decimal: 'point', ...options } },
    () => cells
  );
  edges.forEach(({ tail, head, undirected }, i) => {
    const place = (): string => `The edge from ${quoted(tail)} to ${quoted(head)}`;
    if (!labels.has(tail) || !labels.has(head))
      throw new InputError(`${place()} ends at a node that is not declared.`);
    arcs.add(
      labels.get(tail)!,
      labels.get(head)!,
      reader.read(cells[i], place),
      undirected || !!options.undirected
    );
  });
  reader.finish();
  const network = arcs.finish(notes, format, `with the capacity in ${quoted(attribute)}`);
  const byLabel = new Map([...labels].map(([id, label]) => [label, vertexAttributes.get(id)]));
  const positions = positionsOf(
    network.labels.map((label) => byLabel.get(label)),
    notes
  );
  return positions ? { ...network, positions } : network;
}

function labelsOf(vertices: AttributedGraph['vertices'], notes: string[]): Map<string, string> {
  const labels = new Map<string, string>();
  const taken = new Set<string>();
  for (const [id, name] of vertices) {
    const wanted = cleanLabel(name ?? '') || cleanLabel(id) || '(unnamed)';
    let label = wanted;
    while (taken.has(label)) label = cleanLabel(`${label} (${id})`);
    if (label !== wanted)
      notes.push(`A second vertex named ${quoted(wanted)} became ${quoted(label)}.`);
    labels.set(id, label);
    taken.add(label);
  }
  return labels;
}
