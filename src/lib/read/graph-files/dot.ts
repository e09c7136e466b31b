import parse, { type Attr, type Graph, type NodeId, type Stmt, type Subgraph } from 'dotparser';
import { InputError } from '../../network/input-error.js';
import { checkVertexCount } from '../../network/limits.js';
import { describeVertex, type AttributedGraph } from './attributed-graph.js';

/** The parser backtracks, so its time doubles with each level, and it holds the whole syntax tree. */
const MAX_DEPTH = 8;
const MAX_LENGTH = 16 * 2 ** 20;
const MAX_EDGES = 2_000_000;

const tooLarge = (): InputError =>
  new InputError('This DOT graph is too large or too deeply nested. Save it as an edge list.');

function parseChecked(text: string): Graph[] {
  let depth = 0;
  for (const [mark] of text.matchAll(/"(?:[^"\\\n]|\\.){0,2000}"|\/\/.*|[{}]/g)) {
    depth = Math.max(0, depth + (mark === '{' ? 1 : mark === '}' ? -1 : 0));
    if (depth > MAX_DEPTH) throw tooLarge();
  }
  if (text.length > MAX_LENGTH) throw tooLarge();
  try {
    return (parse as unknown as (text: string) => Graph[])(text);
  } catch (error) {
    const { location, found } = error as {
      location?: { start: Record<string, number> };
      found?: string;
    };
    if (!location) throw tooLarge();
    const { line, column } = location.start;
    const surprise = found ? `“${found}” was not expected` : 'it ends too soon';
    throw new InputError(`The DOT text is broken at line ${line}, column ${column}: ${surprise}.`);
  }
}

const entries = (list: Attr[] = []): [string, string][] =>
  list.map(({ id, eq }) => [String(id), String(typeof eq === 'object' ? eq?.value : eq)]);

export function parseDot(text: string, notes: string[]): AttributedGraph {
  const [root, ...others] = parseChecked(text);
  if (others.length) notes.push('Only the first graph of the file was read.');
  const graph: AttributedGraph = { vertices: new Map(), vertexAttributes: new Map(), edges: [] };

  /** Returns the ids that `item` holds, since a subgraph can be the end of an edge. */
  function visit(item: Stmt | NodeId | Subgraph, defaults: Map<string, string>): string[] {
    switch (item.type) {
      case 'node_id':
        if (!graph.vertices.has(`${item.id}`)) graph.vertices.set(`${item.id}`, undefined);
        checkVertexCount(graph.vertices.size);
        return [`${item.id}`];
      case 'node_stmt': {
        const [id] = visit(item.node_id, defaults);
        for (const entry of entries(item.attr_list)) describeVertex(graph, id, ...entry);
        const label = new Map(entries(item.attr_list)).get('label');
        // An id that is a name of its own is kept, because edges and people both use it.
        if (label && label !== '\\N' && /^(n|node)?\d+$/i.test(id)) graph.vertices.set(id, label);
        return [id];
      }
      case 'attr_stmt':
        if (item.target === 'edge')
          for (const entry of entries(item.attr_list)) defaults.set(...entry);
        return [];
      case 'subgraph': {
        const own = new Map(defaults);
        return [...new Set((item.children ?? []).flatMap((child) => visit(child, own)))];
      }
      case 'edge_stmt': {
        const ends = item.edge_list.map((end) => visit(end, defaults));
        const attributes = new Map([...defaults, ...entries(item.attr_list)]);
        ends.slice(1).forEach((heads, i) => connect(ends[i], heads, attributes));
        return ends.flat();
      }
    }
  }

  function connect(tails: string[], heads: string[], attributes: Map<string, string>): void {
    if (graph.edges.length + tails.length * heads.length > MAX_EDGES) throw tooLarge();
    const undirected = root.type === 'graph' || /^(both|none)$/.test(attributes.get('dir') ?? '');
    for (const tail of tails)
      for (const head of heads) graph.edges.push({ tail, head, undirected, attributes });
  }

  visit({ type: 'subgraph', children: root.children }, new Map());
  return graph;
}
