// Graphviz runs out of memory on a city. The flat DOT that programs write for one can be read by patterns.

import { checkListSize } from '../../network/limits.js';
import { NumberList } from '../../network/number-list.js';

export type Item = Record<string, unknown>;

/** Receives what a parser of DOT finds. An edge may come before its ends. */
export interface DotListener {
  vertex: (id: string, attributes: Item) => void;
  edge: (tail: string, head: string, attributes: Item, isDirected: boolean) => void;
}

const ID = String.raw`"[^"\\]*"|[\p{L}_][\p{L}\d_]*(?![\p{L}\d_])|-?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?(?![\p{L}\d_.])`;
const OPENING = new RegExp(String.raw`(?:\s|//.*)*(strict\s+)?(di)?graph\s*(?:${ID})?\s*\{`, 'uy');
const STATEMENT = new RegExp(
  String.raw`(?:[\s;]|//.*)*(?:(\})\s*$|(${ID})\s*(?:(->|--|=)\s*(${ID})\s*)?(?:\[([^\]]*)\])?)`,
  'uy'
);
const PAIR = new RegExp(String.raw`[\s,;]*(?:$|(${ID})\s*=\s*(${ID}))`, 'uy');
const KEYWORD = /^(node|edge|(sub|di)?graph|strict)$/i;

const unquoted = (id: string): string => (id[0] === '"' ? id.slice(1, -1) : id);

/** Gives whether the list could be read. */
function setAll(item: Item, list = ''): boolean {
  PAIR.lastIndex = 0;
  for (let pair; (pair = PAIR.exec(list));) {
    if (!pair[1]) return true;
    item[unquoted(pair[1])] = unquoted(pair[2]);
  }
  return false;
}

function hasRepeat(pairs: NumberList): boolean {
  const sorted = Float64Array.from({ length: pairs.length }, (_, i) => pairs.at(i)).sort();
  return sorted.some((pair, i) => pair === sorted[i - 1]);
}

/** Reads one graph of single vertices and edges. At anything else it gives false, and the listener must be discarded. */
export function readFlatDot(source: string, listener: DotListener): boolean {
  OPENING.lastIndex = 0;
  const [opening, strict, di] = OPENING.exec(source) ?? [];
  if (!opening) return false;
  const defaults: Record<string, Item> = { node: {}, edge: {}, graph: {} };
  const vertices = new Map<string, { number: number; attributes: Item }>();
  const pairs = new NumberList(Float64Array);
  const mayMerge = !!strict || source.includes('key');
  let [merges, edges] = [!!strict, 0];

  function vertexOf(id: string): { number: number; attributes: Item } {
    if (!vertices.has(id)) vertices.set(id, { number: vertices.size, attributes: defaults.node });
    return vertices.get(id)!;
  }

  STATEMENT.lastIndex = opening.length;
  for (let statement; (statement = STATEMENT.exec(source));) {
    const [, end, first, mark, second, list] = statement;
    if (end) {
      for (const [id, { attributes }] of vertices) listener.vertex(id, attributes);
      // Graphviz makes one edge of two that a strict graph or a key says are the same.
      return !merges || !hasRepeat(pairs);
    }
    if (mark === '=') {
      if (list !== undefined) return false;
    } else if (!mark && Object.hasOwn(defaults, first)) {
      if (!setAll((defaults[first] = { ...defaults[first] }), list)) return false;
    } else if (KEYWORD.test(first) || KEYWORD.test(second ?? '')) return false;
    else if (!mark) {
      const vertex = vertexOf(unquoted(first));
      if (!setAll((vertex.attributes = { ...vertex.attributes }), list)) return false;
    } else {
      const [tail, head, attributes] = [unquoted(first), unquoted(second), { ...defaults.edge }];
      if ((mark === '->') !== !!di || !setAll(attributes, list)) return false;
      const [i, j] = [vertexOf(tail).number, vertexOf(head).number];
      if (mayMerge) pairs.push(di || i < j ? i * 2 ** 20 + j : j * 2 ** 20 + i);
      checkListSize(vertices.size, ++edges);
      merges ||= 'key' in attributes;
      listener.edge(tail, head, attributes, !!di);
    }
  }
  return false;
}
