// Nested data as JSON, Python and JavaScript write it. `JSON.parse` would take only the first, round long
// ids, and drop a repeated key in silence.

import { InputError } from '../../network/input-error.js';
import { checkDepth } from '../../network/limits.js';
import { readError } from '../messages.js';
import { lineAt } from '../text/lines.js';
import { unescaped } from '../text/literal.js';

/** A string, a number or a word is kept as its text. Tuples and sets are lists. */
export type Value = string | Value[] | Dictionary;

type Entry = [key: Value, value: Value];

export class Dictionary {
  constructor(readonly entries: Entry[] = []) {}

  /** The value of the first key that `name` matches. */
  find(name: RegExp): Value | undefined {
    return this.entries.find(([key]) => typeof key === 'string' && name.test(key))?.[1];
  }
}

/** Millions of dictionaries would fill the memory, so in a long list one stands for a run of them. */
class Run extends Dictionary {
  constructor(
    first: Dictionary,
    readonly text: string,
    readonly start: number,
    public end: number
  ) {
    super(first.entries);
  }
}

const [MOST_KEPT, LONGEST_RUN] = [10_000, 20_000];

/** Every item of a list. */
export function* eachOf(list: Value[]): Generator<Value> {
  for (const item of list) {
    if (item instanceof Run)
      yield* valueAt(`[${item.text.slice(item.start, item.end)}]`, 0).value as Value[];
    else yield item;
  }
}

const CLOSERS: Record<string, string> = { '[': ']', '{': '}', '(': ')' };
/** Space and comments. */
const GAP = /(?:\s+|#.*|\/\/.*)?/y;
const WORD = /[^\s,:=[\]{}()"'#]+/y;
const SPECIAL = /["'\\\n]/g;

/** Reads the value that begins at `start`, and tells where it ends. */
export function valueAt(text: string, start: number): { value: Value; end: number } {
  let at = start;

  function peek(): string | undefined {
    while (text[at] === ' ') at++;
    if (text.charCodeAt(at) > 32 && text[at] < '\x7f' && text[at] !== '#' && text[at] !== '/')
      return text[at];
    for (let before = -1; at !== before; at = GAP.lastIndex) {
      GAP.lastIndex = before = at;
      GAP.test(text);
    }
    return text[at];
  }
  function surprise(): never {
    const line = lineAt(text, at);
    throw new InputError(
      at < text.length
        ? readError.dataUnexpected({ line, text: text.slice(at, at + 12) })
        : readError.dataCutShort(line)
    );
  }

  function string(quote: string): string {
    const first = (SPECIAL.lastIndex = at + 1);
    for (let mark; (mark = SPECIAL.exec(text)) && mark[0] !== '\n';) {
      if (mark[0] === '\\') SPECIAL.lastIndex++;
      if (mark[0] !== quote) continue;
      at = mark.index + 1;
      return unescaped(text.slice(first, mark.index));
    }
    throw new InputError(readError.dataUnclosed(lineAt(text, at)));
  }

  function group(depth: number): Value {
    checkDepth(depth, () => lineAt(text, at));
    const opener = text[at++];
    const [items, dictionary] = [[] as Value[], new Dictionary()];
    while (peek() !== CLOSERS[opener]) {
      const [begun, last] = [at, items.at(-1)];
      const [item, end] = [value(depth), at];
      if (peek() === ':' || peek() === '=') {
        at += text.startsWith('=>', at) ? 2 : 1;
        dictionary.entries.push([item, value(depth)]);
      } else if (items.length < MOST_KEPT || !(item instanceof Dictionary)) items.push(item);
      else if (last instanceof Run && end - last.start < LONGEST_RUN) last.end = end;
      else items.push(new Run(item, text, begun, end));
      if (peek() === ',') at++;
      else if (peek() !== CLOSERS[opener]) surprise();
    }
    at++;
    if (!dictionary.entries.length) return opener === '{' && !items.length ? dictionary : items;
    return items.length ? [...items, dictionary] : dictionary;
  }

  function value(depth: number): Value {
    const mark = peek() ?? surprise();
    if (mark === '"' || mark === "'") return string(mark);
    if (mark in CLOSERS) return group(depth + 1);
    WORD.lastIndex = at;
    const word = WORD.exec(text)?.[0] ?? surprise();
    at += word.length;
    if (text[at] !== '(' && text[at] !== '[') return word;
    // A call stands for what it wraps, as in `float('inf')`, `defaultdict(list, {…})` or `Edge(1, 9)`.
    const isCall = text[at] === '(';
    const inner = group(depth + 1);
    if (!isCall || !Array.isArray(inner)) return inner;
    return inner.length === 1 || /dict$/i.test(word) ? (inner.at(-1) ?? new Dictionary()) : inner;
  }

  return { value: value(0), end: at };
}
