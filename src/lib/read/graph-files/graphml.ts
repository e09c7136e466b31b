import { SaxesParser } from 'saxes';
import { InputError } from '../../network/input-error.js';
import { checkVertexCount } from '../../network/limits.js';
import { describeVertex, type AttributedGraph } from './attributed-graph.js';

export function parseGraphml(text: string, notes: string[]): AttributedGraph {
  const graph: AttributedGraph = { vertices: new Map(), vertexAttributes: new Map(), edges: [] };
  const keyNames = new Map<string, string>();
  const edgeDefaults = new Map<string, string>();
  const open: { tag: string; attributes: Record<string, string> }[] = [];
  const inside = (tag: string): Record<string, string> | undefined =>
    open.findLast((element) => element.tag === tag)?.attributes;
  let content = '';
  let hyperedges = false;

  const parser = new SaxesParser();
  parser.on('error', ({ message }) => {
    throw new InputError(
      `The GraphML is broken at line ${parser.line}: ${message.replace(/^\d+:\d+: /, '')}`
    );
  });
  parser.on('text', (piece) => (content += piece));
  parser.on('cdata', (piece) => (content += piece));
  parser.on('opentag', ({ name, attributes }) => {
    const tag = name.replace(/^.*:/, '');
    if (open.push({ tag, attributes }) > 100) parser.fail('elements are nested too deeply.');
    if (!inside('NodeLabel') && !inside('EdgeLabel')) content = '';
    hyperedges ||= tag === 'hyperedge';
    if (tag === 'key') keyNames.set(attributes.id, attributes['attr.name'] ?? attributes.id);
    if (tag === 'node') checkVertexCount(graph.vertices.set(attributes.id ?? '', undefined).size);
    if (tag === 'Geometry' && inside('node')) {
      for (const [side, value] of Object.entries(attributes))
        describeVertex(graph, inside('node')!.id ?? '', `Geometry ${side}`, value);
    }
    if (tag !== 'edge') return;
    const { source: tail = '', target: head = '', directed } = attributes;
    const undirected = directed
      ? directed === 'false'
      : inside('graph')?.edgedefault === 'undirected';
    graph.edges.push({ tail, head, undirected, attributes: new Map(edgeDefaults) });
  });
  parser.on('closetag', () => {
    const { tag, attributes } = open.pop()!;
    const [parent, value] = [open.at(-1), content.trim()];
    const name = keyNames.get(attributes.key) ?? attributes.key ?? '';
    if (tag === 'default' && parent && parent.attributes.for !== 'node') {
      edgeDefaults.set(keyNames.get(parent.attributes.id) ?? '', value);
    } else if (tag === 'EdgeLabel' || (tag === 'data' && parent?.tag === 'edge' && value)) {
      graph.edges.at(-1)?.attributes.set(name || 'label', value);
    } else if (tag === 'NodeLabel' || (parent?.tag === 'node' && /^(label|name)$/i.test(name))) {
      graph.vertices.set(inside('node')?.id ?? '', value);
    } else if (tag === 'data' && parent?.tag === 'node') {
      describeVertex(graph, parent.attributes.id ?? '', name, value);
    }
    // yEd puts a label's text before its child elements.
    if (!open.some((element) => element.tag.endsWith('Label'))) content = '';
  });
  parser.write(text.trimStart()).close();
  if (hyperedges) notes.push('Ignored the hyperedges.');
  return graph;
}
