import { InputError } from '../../network/input-error.js';
import { lastOf } from '../../network/memo.js';
import { isInteger, isText } from '../cell.js';
import type { ReadOptions } from '../context.js';
import { namedEnds } from '../edge-lists/column-names.js';
import { AttributedGraph } from '../graph-files/attributed-graph.js';
import { readError, readNote } from '../messages.js';
import {
  attributesOf,
  Dictionary,
  eachOf,
  fieldsOf,
  idOf,
  isDictionary,
  valuesOf,
  type Structure,
  type Value
} from './values.js';

export const NODES = /^(nodes|vertices)$/i;

/** One link's keys are nearly always the next one's. */
const endsAmong = lastOf((keys: string) => namedEnds(keys.split('\n')));

/** `top` is the object that holds the links, and `directed` what one round that says of the direction. */
export function nodeLink(
  links: Value[],
  options: ReadOptions,
  top?: Dictionary,
  directed?: Value
): Structure {
  const graph = new AttributedGraph();
  function addNode(node: Value, index: number, key?: Value): void {
    // A list is a name and its attributes, but a pair of numbers is itself a name.
    const own = Array.isArray(node) && (node[2] || isDictionary(node[1])) ? node[0] : node;
    const attributes = isDictionary(own) ? fieldsOf(own) : new Map([['id', idOf(own)]]);
    const firstOf = (...keys: string[]): string | undefined =>
      keys.map((key) => attributes.get(key)).find(Boolean);
    const name = firstOf('name', 'label', 'title');
    const id = key ? idOf(key) : (firstOf('id', 'key') ?? name ?? `${index}`);
    if (graph.has(id)) throw new InputError(readError.repeatedId({ number: index + 1, id }));
    graph.declare(id, isText(id) && !/^(n|node)\d+$/i.test(id) ? undefined : name, attributes);
  }
  function addLink(link: Value, index: number): void {
    if (Array.isArray(link) && link.length > 1) {
      const [tail, head] = link.slice(0, 2).map(idOf);
      return graph.add({ tail, head, attributes: attributesOf(link.slice(2)) });
    }
    const attributes = isDictionary(link) ? fieldsOf(link) : new Map<string, string>();
    const names = [...attributes.keys()];
    const [source, target] = endsAmong(names.join('\n'));
    const keys = [options.source ?? names[source], options.target ?? names[target]];
    const [tail, head] = keys.map((key) => attributes.get(key));
    // Cytoscape keeps its nodes and its edges in one list.
    if (!top && (tail ?? head) === undefined && attributes.has('id')) return addNode(link, index);
    if (tail === undefined || head === undefined) {
      const keys = isDictionary(link) ? link.entries.map(([key]) => idOf(key)) : [];
      const end = tail === undefined ? 'source' : 'target';
      throw new InputError(readError.linkEnd({ number: index + 1, end, keys }));
    }
    for (const key of keys) attributes.delete(key);
    graph.add({ tail, head, attributes });
  }
  const nodes = top?.find(NODES);
  if (isDictionary(nodes)) nodes.entries.forEach(([key, node], i) => addNode(node, i, key));
  else
    for (const node of Array.isArray(nodes) ? eachOf(nodes) : [])
      addNode(node, graph.vertices.length);
  let index = 0;
  for (const link of eachOf(links)) addLink(link, index++);

  // Some programs keep the direction among their options. The long lists are left out of the search.
  const settings =
    top && fieldsOf(new Dictionary(top.entries.filter(([, part]) => !Array.isArray(part))));
  const stated =
    settings?.get('directed') ?? (directed && idOf(directed)) ?? settings?.get('type') ?? '';
  if (/^(false|0|undirected|true|1|directed)$/i.test(stated))
    graph.isUndirected = /^[f0u]/i.test(stated);

  // D3 and old networkx name a link's ends by their places among the nodes.
  const { vertices, undeclared } = graph;
  const format = vertices.length ? 'nodeLink' : 'edges';
  if (!vertices.length) for (const id of undeclared) graph.declare(id);
  const isPlace = (end: string): boolean => isInteger(end) && Number(end) < vertices.length;
  let byPlace = format === 'nodeLink' && undeclared.length > 0;
  for (const { tail, head } of byPlace ? graph.edges() : [])
    byPlace &&= isPlace(tail) && isPlace(head);
  if (!byPlace) return { format, graph, notes: [] };
  return { format, graph, notes: [readNote.endsByIndex()], alias: (end) => vertices[Number(end)] };
}

/** networkx's `adjacency_data` lists each node's neighbours in the order of the nodes. */
export function linksOfAdjacency(top: Dictionary): Value[] | undefined {
  const [nodes, rows] = [NODES, /^adjacency$/].map((key) => valuesOf(top.find(key)));
  if (!Array.isArray(top.find(/^adjacency$/)) || rows.length !== nodes.length) return undefined;
  return rows.flatMap((row, i) =>
    valuesOf(row).map((item) => [nodes[i], item, ...(isDictionary(item) ? [item] : [])])
  );
}
