import { quoted } from '../../messages/format.js';
import { InputError } from '../../network/input-error.js';
import { checkDepth } from '../../network/limits.js';
import { once } from '../../network/memo.js';
import type { Network } from '../../network/network.js';
import { assuming, chosenGraph, type Context } from '../context.js';
import { lineAt } from '../text/lines.js';
import { AttributedGraph } from './attributed-graph.js';
import type { Attributes } from './edge-store.js';
import { drawnAs, withoutEntities } from './markup.js';

/** GML is keys with values, and a value may be a list of more. */
type List = [key: string, value: string | List][];

/** `take` is offered each list two deep as it closes. What it takes is not kept, which spares the memory. */
function parse(text: string, take: (outer: List, key: string, item: List) => boolean): List {
  const open: List[] = [[]];
  let key: string | undefined;
  const broken = (at: number, fault: string): InputError =>
    new InputError(`The GML is broken at line ${lineAt(text, at)}: ${fault}.`);
  for (const { 0: token, index } of text.matchAll(/#.*|"[^"]*"?|[[\]]|[^\s[\]"]+/g)) {
    if (token[0] === '#') continue;
    if (key === undefined) {
      if (token === ']' && open.length > 1) {
        const item = open.pop()!;
        if (open.length === 2 && take(open[1], open[1].at(-1)![0], item)) open[1].pop();
      } else if (/^[\p{L}_]/u.test(token)) key = token;
      else throw broken(index, `${quoted(token)} stands where a key should`);
      continue;
    }
    if (token === ']') throw broken(index, `${quoted(key)} has no value`);
    if (token[0] === '"' && !token.slice(1).endsWith('"'))
      throw broken(index, 'a quotation mark is not closed');
    const value =
      token === '[' ? [] : token[0] === '"' ? withoutEntities(token.slice(1, -1)) : token;
    open.at(-1)!.push([key, value]);
    if (Array.isArray(value)) checkDepth(open.push(value), () => lineAt(text, index));
    key = undefined;
  }
  if (open.length > 1 || key) throw broken(text.length, 'it ends too soon');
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

/** Gives what is wrong with the node, if anything. */
function addNode(graph: AttributedGraph, node: List): string | void {
  const attributes = valuesIn(node);
  const id = attributes.get('id');
  if (id === undefined || graph.vertices.has(id))
    return `Node ${graph.vertices.size + 1} of the GML ${id ? `repeats the id ${quoted(id)}` : 'has no id'}.`;
  const name = labelOf(node, attributes) || attributes.get('name');
  const drawn = valuesIn(listsIn(node, 'graphics')[0]);
  for (const axis of ['x', 'y'])
    if (drawn.has(axis)) attributes.set(`Geometry ${axis}`, drawn.get(axis)!);
  graph.describe(id, name, attributes);
}

/** `isDrawn` is for yEd, which calls every graph directed, and draws an edge that is not with no arrowhead. */
function addEdge(graph: AttributedGraph, item: List, isDrawn: boolean): string | void {
  const attributes = valuesIn(item);
  const [tail, head, directed] = ['source', 'target', 'directed'].map((key) => attributes.get(key));
  if (tail === undefined || head === undefined)
    return `Edge ${graph.edges.length + 1} of the GML has no ${tail ? 'target' : 'source'}.`;
  for (const key of ['source', 'target', 'directed']) attributes.delete(key);
  const label = labelOf(item, attributes);
  if (label) attributes.set('label', label);
  const edge = { tail, head, attributes, twoWay: directed ? directed === '0' : undefined };
  const drawn = isDrawn ? valuesIn(listsIn(item, 'graphics')[0]) : undefined;
  if (!drawn?.size) return graph.edges.push(edge);
  const hasArrow = (end: string, side: string): boolean =>
    (drawn.get(`${end}Arrow`) ?? 'none') !== 'none' || [side, 'both'].includes(drawn.get('arrow')!);
  graph.edges.push(drawnAs(edge, hasArrow('source', 'first'), hasArrow('target', 'last')));
}

export function readGml(text: string, context: Context): Network {
  const isDrawn = /^\s*Creator\s+"yFiles"/.test(text);
  // A fault counts only in the graph that is chosen.
  const readingOf = once<List, { graph: AttributedGraph; fault?: string | void }>(() => ({
    graph: new AttributedGraph()
  }));
  const top = parse(text, (outer, key, item) => {
    const [reading, kind] = [readingOf(outer), key.toLowerCase()];
    if (kind === 'node') reading.fault ??= addNode(reading.graph, item);
    if (kind === 'edge') reading.fault ??= addEdge(reading.graph, item, isDrawn);
    return kind === 'node' || kind === 'edge';
  });
  const graphs = listsIn(top, 'graph');
  if (!graphs.length) throw new InputError('GML has a “graph [ … ]”, and this has none.');
  const names = graphs.map((list) => valuesIn(list).get('label') ?? valuesIn(list).get('name'));
  const chosen = graphs[chosenGraph(names, context)];
  const { graph, fault } = readingOf(chosen);
  if (fault) throw new InputError(fault);
  graph.edges.isUndirected = !/^(1|true)$/i.test(valuesIn(chosen).get('directed') ?? '');
  return graph.toNetwork({ title: 'GML graph' }, assuming(context, { decimal: 'point' }));
}
