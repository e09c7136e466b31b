// Graphviz runs out of memory on a city. The flat DOT that programs write for one can be read by patterns.

import { checkListSize } from '../../network/limits.js';
import { NumberList } from '../../network/number-list.js';

export type Item = Record<string, unknown>;

/** Receives what a parser of DOT finds. An edge may come before its ends. */
export interface DotListener {
  vertex: (id: string, attributes: Item) => void;
  edge: (tail: string, head: string, attributes: Item, isDirected: boolean) => void;
}

/** Space and comments. A comment must be taken whole, or its words would pass for a statement. */
const GAP = String.raw`\s*(?:(?://.*(?!.)|(?<=\n)#.*(?!.)|/\*[^*]*\*+(?:[^*/][^*]*\*+)*/)\s*)*`;
const ID = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"|[\p{L}_][\p{L}\d_]*(?![\p{L}\d_])|-?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?(?![\p{L}\d_.])`;
/** A pattern in which each space stands for a gap. */
const spaced = (pattern: string): RegExp => new RegExp(pattern.replaceAll(' ', GAP), 'uy');
const OPENING = spaced(String.raw` (strict\b )?(di)?graph\b (?:(?:${ID}) )?\{`);
const STATEMENT = spaced(String.raw` (?:; )?(?:(\}) $|(${ID}) (?:(->|--|=) (${ID}) )?(\[)?)`);
const PAIR = spaced(String.raw` (?:[,;] )?(?:\](?: (\[))?|(${ID}) = (${ID}))`);
const KEYWORD = /^(node|edge|(sub|di)?graph|strict)$/i;

const ESCAPES: Record<string, string> = { '\\"': '"', '\\\n': '' };
const unquoted = (id: string): string =>
  id[0] === '"' ? id.slice(1, -1).replace(/\\[^]/g, (pair) => ESCAPES[pair] ?? pair) : id;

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

  /** Reads the attributes after a statement's bracket, and gives whether they could be read. */
  function setAll(item: Item): boolean {
    PAIR.lastIndex = STATEMENT.lastIndex;
    for (let pair; (pair = PAIR.exec(source));) {
      STATEMENT.lastIndex = PAIR.lastIndex;
      if (pair[2]) item[unquoted(pair[2])] = unquoted(pair[3]);
      else if (!pair[1]) return true;
    }
    return false;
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
      if (list) return false;
    } else if (!mark && Object.hasOwn(defaults, first)) {
      if (!list || !setAll((defaults[first] = { ...defaults[first] }))) return false;
    } else if (KEYWORD.test(first) || KEYWORD.test(second ?? '')) return false;
    else if (!mark) {
      const vertex = vertexOf(unquoted(first));
      if (list && !setAll((vertex.attributes = { ...vertex.attributes }))) return false;
    } else {
      const [tail, head, attributes] = [unquoted(first), unquoted(second), { ...defaults.edge }];
      if ((mark === '->') !== !!di || (list && !setAll(attributes))) return false;
      const [i, j] = [vertexOf(tail).number, vertexOf(head).number];
      if (mayMerge) pairs.push(di || i < j ? i * 2 ** 20 + j : j * 2 ** 20 + i);
      checkListSize(vertices.size, ++edges);
      merges ||= 'key' in attributes;
      listener.edge(tail, head, attributes, !!di);
    }
  }
  return false;
}
