// Nested data as JSON, Python and JavaScript write it. `JSON.parse` would take only the first, round long
// ids, and drop a repeated key in silence.

import { InputError } from '../../network/input-error.js';
import { checkDepth } from '../../network/limits.js';
import { readError } from '../messages.js';
import { lineAt } from '../text/lines.js';
import { unescaped } from '../text/literal.js';
import { Dictionary, type Value } from './values.js';

const [MOST_KEPT, LONGEST_RUN] = [10_000, 20_000];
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
    const [line, near] = [lineAt(text, at), text.slice(at, at + 12)];
    const fault = { syntax: 'data', line, text: near } as const;
    throw new InputError(near ? readError.unexpected(fault) : readError.cutShort(fault));
  }

  function string(quote: string): string {
    const first = (SPECIAL.lastIndex = at + 1);
    for (let mark; (mark = SPECIAL.exec(text)) && mark[0] !== '\n';) {
      if (mark[0] === '\\') SPECIAL.lastIndex++;
      if (mark[0] !== quote) continue;
      at = mark.index + 1;
      return unescaped(text.slice(first, mark.index));
    }
    throw new InputError(readError.unclosed({ syntax: 'data', line: lineAt(text, at) }));
  }

  function group(depth: number): Value {
    checkDepth(depth, () => lineAt(text, at));
    const opener = text[at++];
    const [items, dictionary] = [[] as Value[], new Dictionary()];
    let run: [start: number, end: number] | undefined;
    while (peek() !== CLOSERS[opener]) {
      const begun = at;
      const [item, end] = [value(depth), at];
      if (peek() === ':' || peek() === '=') {
        at += text.startsWith('=>', at) ? 2 : 1;
        dictionary.entries.push([item, value(depth)]);
      } else if (run && item instanceof Dictionary && end - run[0] < LONGEST_RUN) run[1] = end;
      else {
        const span: typeof run = (run =
          items.push(item) > MOST_KEPT && item instanceof Dictionary ? [begun, end] : undefined);
        if (span)
          (item as Dictionary).run = () => valueAt(`[${text.slice(...span)}]`, 0).value as Value[];
      }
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
