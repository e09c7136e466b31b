import { InputError, quoted } from '../../network/input-error.js';
import { checkDepth } from '../../network/limits.js';
import type { Network } from '../../network/network.js';
import { chosenGraph } from '../chosen-graph.js';
import { assuming, type Context } from '../reading.js';
import { lineAt } from '../text/lines.js';
import { AttributedGraph, type Attributes } from './attributed-graph.js';
import { drawnAs, withoutEntities } from './markup.js';

/** GML is keys with values, and a value may be a list of more. */
type List = [key: string, value: string | List][];

function parse(text: string): List {
  const open: List[] = [[]];
  let key: string | undefined;
  const broken = (at: number, fault: string): InputError =>
    new InputError(`The GML is broken at line ${lineAt(text, at)}: ${fault}.`);
  for (const { 0: token, index } of text.matchAll(/#.*|"[^"]*"?|[[\]]|[^\s[\]"]+/g)) {
    if (token[0] === '#') continue;
    if (key === undefined) {
      if (token === ']' && open.length > 1) open.pop();
      else if (/^[\p{L}_]/u.test(token)) key = token;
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

export function readGml(text: string, context: Context): Network {
  const graphs = listsIn(parse(text), 'graph');
  if (!graphs.length) throw new InputError('GML has a “graph [ … ]”, and this has none.');
  const names = graphs.map((list) => valuesIn(list).get('label') ?? valuesIn(list).get('name'));
  const chosen = graphs[chosenGraph(names, context)];
  const isDirected = /^(1|true)$/i.test(valuesIn(chosen).get('directed') ?? '');
  const graph = new AttributedGraph();
  const labelOf = (item: List): string | undefined =>
    valuesIn(item).get('label') ?? valuesIn(listsIn(item, 'labelgraphics')[0]).get('text');

  for (const [index, node] of listsIn(chosen, 'node').entries()) {
    const attributes = valuesIn(node);
    const id = attributes.get('id');
    if (id === undefined || graph.vertices.has(id))
      throw new InputError(
        `Node ${index + 1} of the GML ${id ? `repeats the id ${quoted(id)}` : 'has no id'}.`
      );
    const drawn = valuesIn(listsIn(node, 'graphics')[0]);
    for (const axis of ['x', 'y']) attributes.set(`Geometry ${axis}`, drawn.get(axis) ?? '');
    Object.assign(graph.vertex(id), { name: labelOf(node) || attributes.get('name'), attributes });
  }

  // yEd calls every graph directed, and draws an edge that is not with no arrowhead.
  const isDrawn = /^\s*Creator\s+"yFiles"/.test(text);
  for (const [index, item] of listsIn(chosen, 'edge').entries()) {
    const attributes = valuesIn(item);
    const [tail, head, directed] = ['source', 'target', 'directed'].map((key) =>
      attributes.get(key)
    );
    if (tail === undefined || head === undefined)
      throw new InputError(`Edge ${index + 1} of the GML has no ${tail ? 'target' : 'source'}.`);
    for (const key of ['source', 'target', 'directed']) attributes.delete(key);
    if (labelOf(item)) attributes.set('label', labelOf(item)!);
    const edge = { tail, head, attributes, twoWay: directed ? directed === '0' : !isDirected };
    const drawn = valuesIn(listsIn(item, 'graphics')[0]);
    const hasArrow = (end: string, side: string): boolean =>
      (drawn.get(`${end}Arrow`) ?? 'none') !== 'none' ||
      [side, 'both'].includes(drawn.get('arrow')!);
    graph.edges.push(
      isDrawn && drawn.size
        ? drawnAs(edge, hasArrow('source', 'first'), hasArrow('target', 'last'))
        : edge
    );
  }
  return graph.toNetwork({ title: 'GML graph' }, assuming(context, { decimal: 'point' }));
}
