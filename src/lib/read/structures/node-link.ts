import { InputError } from '../../network/input-error.js';
import { isInteger, isText } from '../cell.js';
import type { ReadOptions } from '../context.js';
import { sourceColumn, targetColumn } from '../edge-lists/column-names.js';
import { AttributedGraph } from '../graph-files/attributed-graph.js';
import type { Attributes } from '../graph-files/edge-store.js';
import { readError, readNote } from '../messages.js';
import { attributesOf, fieldsOf, idOf, isDictionary, isScalar, type Structure } from './fields.js';
import type { Dictionary, Value } from './values.js';

export const NODES = /^(nodes|vertices)$/i;

/** One link's keys are nearly always the next one's. */
let last: { names: string; ends: number[] } | undefined;

function linkOf(
  link: Value,
  index: number,
  { source, target }: ReadOptions
): { tail: string; head: string; attributes: Attributes } {
  if (Array.isArray(link) && link.length > 1)
    return { tail: idOf(link[0]), head: idOf(link[1]), attributes: attributesOf(link.slice(2)) };
  const attributes = isDictionary(link) ? fieldsOf(link) : new Map<string, string>();
  const names = [...attributes.keys()];
  if (last?.names !== `${names}`)
    last = { names: `${names}`, ends: [sourceColumn(names), targetColumn(names)] };
  const keys = [source ?? names[last.ends[0]], target ?? names[last.ends[1]]];
  const [tail, head] = keys.map((key) => attributes.get(key));
  if (tail === undefined || head === undefined)
    throw new InputError(
      readError.linkEnd({ number: index + 1, end: tail === undefined ? 'source' : 'target' })
    );
  for (const key of keys) attributes.delete(key);
  return { tail, head, attributes };
}

/** `outer` is what an object round `top` says of the direction. */
export function nodeLink(
  links: Value[],
  top: Dictionary,
  options: ReadOptions,
  outer?: Value
): Structure {
  const graph = new AttributedGraph();
  const nodes = top.find(NODES) ?? [];
  const listed = isDictionary(nodes)
    ? nodes.entries
    : isScalar(nodes)
      ? []
      : nodes.map((node) => [undefined, node] as const);
  listed.forEach(([key, node], index) => {
    const attributes = isDictionary(node) ? fieldsOf(node) : new Map([['id', idOf(node)]]);
    const [id, name] = [
      ['id', 'key'],
      ['name', 'label', 'title']
    ].map((names) => names.map((n) => attributes.get(n)).find(Boolean));
    const own = key ? idOf(key) : (id ?? name ?? `${index}`);
    if (graph.vertices.has(own))
      throw new InputError(readError.repeatedId({ number: index + 1, id: own }));
    graph.describe(own, isText(own) && !/^(n|node)\d+$/i.test(own) ? undefined : name, attributes);
  });
  const settings = fieldsOf(top);
  const stated =
    settings.get('directed') ??
    (outer && idOf(outer)) ??
    { undirected: 'false', directed: 'true' }[settings.get('type') ?? ''];
  const ids = [...graph.vertices.keys()];
  links.forEach((link, index) => graph.edges.push(linkOf(link, index, options)));
  graph.edges.isUndirected = /^(false|0)$/i.test(stated ?? '');

  // D3 and old networkx name a link's ends by their places among the nodes.
  const { ends } = graph.edges;
  const byPlace =
    !ends.every((end) => graph.vertices.has(end)) &&
    ends.every((end) => isInteger(end) && Number(end) < ids.length);
  ends.forEach((end, i) => {
    if (byPlace) ends[i] = ids[Number(end)];
    else if (!ids.length) graph.vertex(end);
  });
  const notes = byPlace ? [readNote.endsByIndex()] : [];
  return {
    format: ids.length ? 'nodeLink' : 'edges',
    graph,
    notes,
    isSilentOnDirection: ids.length > 0 && !stated
  };
}

/** networkx's `adjacency_data` lists each node's neighbours in the order of the nodes. */
export function linksOfAdjacency(top: Dictionary): Value[] | undefined {
  const [nodes, rows] = [top.find(NODES), top.find(/^adjacency$/)];
  if (!Array.isArray(nodes) || !Array.isArray(rows) || rows.length !== nodes.length)
    return undefined;
  return rows.flatMap((row, i) =>
    (Array.isArray(row) ? row : []).map((item) => [
      nodes[i],
      item,
      ...(isDictionary(item) ? [item] : [])
    ])
  );
}
