import { InputError } from '../../network/input-error.js';
import { checkDepth } from '../../network/limits.js';
import { once } from '../../network/memo.js';
import type { Network } from '../../network/network.js';
import { isNumber } from '../cell.js';
import { chosenGraph, type Context } from '../context.js';
import { readError } from '../messages.js';
import { lineAt } from '../text/lines.js';
import { AttributedGraph, type Attributes } from './attributed-graph.js';
import { drawnAs, withoutEntities } from './markup.js';

/** GML is keys with values, and a value may be a list of more. */
type List = [key: string, value: string | List][];

/** `take` gets each list two deep as it closes. A list that it takes is not kept, to save memory. */
function parse(text: string, take: (outer: List, key: string, item: List) => boolean): List {
  const open: List[] = [[]];
  const at = (index: number): { syntax: 'GML'; line: number } => ({
    syntax: 'GML',
    line: lineAt(text, index)
  });
  let key: string | undefined;

  for (const { 0: token, index } of text.matchAll(/#.*|"[^"]*"?|[[\]]|[^\s[\]"]+/g)) {
    if (token[0] === '#') continue;
    if (key === undefined) {
      if (token === ']' && open.length > 1) {
        const item = open.pop()!;
        if (open.length === 2 && take(open[1], open[1].at(-1)![0], item)) open[1].pop();
      } else if (/^[\p{L}_]/u.test(token)) key = token;
      else throw new InputError(readError.gmlNoKey({ ...at(index), text: token }));
      continue;
    }
    if (token === ']') throw new InputError(readError.gmlNoValue({ ...at(index), text: key }));
    if (token[0] === '"' && !token.slice(1).endsWith('"'))
      throw new InputError(readError.unclosed(at(index)));
    const value =
      token === '[' ? [] : token[0] === '"' ? withoutEntities(token.slice(1, -1)) : token;
    open.at(-1)!.push([key, value]);
    if (Array.isArray(value)) checkDepth(open.push(value), () => lineAt(text, index));
    key = undefined;
  }
  if (open.length > 1 || key) throw new InputError(readError.cutShort(at(text.length)));
  return open[0];
}

const listsIn = (list: List, wanted: string): List[] =>
  list.flatMap(([key, value]) =>
    key.toLowerCase() === wanted && Array.isArray(value) ? [value] : []
  );

const valuesIn = (list: List = []): Attributes =>
  new Map(list.filter((entry): entry is [string, string] => typeof entry[1] === 'string'));

const labelOf = (item: List, own: Attributes): string | undefined =>
  own.get('label') ?? valuesIn(listsIn(item, 'labelgraphics')[0]).get('text');

function addNode(graph: AttributedGraph, node: List): void {
  const attributes = valuesIn(node);
  const [id, drawn] = [attributes.get('id'), valuesIn(listsIn(node, 'graphics')[0])];
  if (id === undefined || graph.has(id))
    throw new InputError(readError.gmlNodeId({ number: graph.vertices.length + 1, id }));
  for (const axis of ['x', 'y'])
    if (drawn.has(axis)) attributes.set(`Geometry ${axis}`, drawn.get(axis)!);
  graph.declare(id, labelOf(node, attributes) || attributes.get('name'), attributes);
}

/** networkx writes a list of numbers by repeating its key. */
function joinRepeated(item: List, attributes: Attributes): void {
  const lists: Attributes = new Map();
  for (const [key, value] of item)
    lists.set(key, lists.has(key) ? `${lists.get(key)};${value}` : `${value}`);
  for (const [key, last] of attributes) if (isNumber(last)) attributes.set(key, lists.get(key)!);
}

/** `isDrawn` is for yEd, which calls every graph directed, and draws an edge that is not with no arrowhead. */
function addEdge(graph: AttributedGraph, item: List, isDrawn: boolean): void {
  const attributes = valuesIn(item);
  const [tail, head, directed] = ['source', 'target', 'directed'].map((key) => attributes.get(key));
  const [number, label] = [graph.edgeCount + 1, labelOf(item, attributes)];
  if (tail === undefined || head === undefined)
    throw new InputError(readError.gmlEdgeEnd({ number, end: tail ? 'target' : 'source' }));
  if (item.length > attributes.size) joinRepeated(item, attributes);
  for (const key of ['source', 'target', 'directed']) attributes.delete(key);
  if (label) attributes.set('label', label);
  const edge = { tail, head, attributes, twoWay: directed ? directed === '0' : undefined };
  const drawn = isDrawn ? valuesIn(listsIn(item, 'graphics')[0]) : undefined;
  if (!drawn?.size) return graph.add(edge);
  const hasArrow = (end: string, side: string): boolean =>
    (drawn.get(`${end}Arrow`) ?? 'none') !== 'none' || [side, 'both'].includes(drawn.get('arrow')!);
  graph.add(drawnAs(edge, hasArrow('source', 'first'), hasArrow('target', 'last')));
}

export function readGml(text: string, context: Context): Network {
  const isDrawn = /^\s*Creator\s+"yFiles"/.test(text);
  const graphOf = once<List, AttributedGraph>(() => new AttributedGraph());
  // A fault counts only in the graph that is chosen.
  const faults = new Map<List, unknown>();
  const top = parse(text, (outer, key, item) => {
    if (!/^(node|edge)$/i.test(key)) return false;
    try {
      if (!faults.has(outer)) (/^n/i.test(key) ? addNode : addEdge)(graphOf(outer), item, isDrawn);
    } catch (fault) {
      faults.set(outer, fault);
    }
    return true;
  });
  const graphs = listsIn(top, 'graph').map((list) => ({
    list,
    name: labelOf(list, valuesIn(list)) ?? valuesIn(list).get('name')
  }));
  if (!graphs.length) throw new InputError(readError.gmlNoGraph());
  const { list } = chosenGraph(graphs, context);
  if (faults.has(list)) throw faults.get(list);
  graphOf(list).isUndirected = !/^(1|true)$/i.test(valuesIn(list).get('directed') ?? '');
  return graphOf(list).toNetwork({ format: 'gml' }, context);
}
