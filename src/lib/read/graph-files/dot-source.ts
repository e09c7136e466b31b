// Readies DOT for Graphviz's parser, which reads one graph, has no limits of its own, and lays out what it reads.

import { InputError } from '../../network/input-error.js';
import { checkDepth, MAX_ARCS, MAX_VERTICES } from '../../network/limits.js';
import { readError } from '../messages.js';
import { lineAt } from '../text/lines.js';

/** Graphviz's time grows with the square of their number. */
const MAX_SUBGRAPHS = 5000;

/** A vertex with no place makes the `nop` engine stop at once, so nothing is laid out. */
export const PLACELESS = 'widest route: no layout';
const CLOSING = ` graph[layout=nop,charset="UTF-8"] "${PLACELESS}"[pos=""]}`;

interface Token {
  text: string;
  at: number;
}

function* tokensOf(source: string): Generator<Token> {
  const pattern =
    /\/\/.*|^#.*|\/\*|["<]|->|--|[{}[\]=;,:+]|(?:[^\s{}[\]=;,:+"</-]|-(?![->])){1,1000}|\S/gm;
  const endOf = (marks: RegExp, from: number, step: (mark: string) => number): number => {
    marks.lastIndex = from;
    for (let depth = 1, mark; (mark = marks.exec(source));)
      if (!(depth += step(mark[0]))) return marks.lastIndex;
    return source.length;
  };
  for (let match; (match = pattern.exec(source));) {
    const [text, after] = [match[0], pattern.lastIndex];
    if (text === '/*') pattern.lastIndex = endOf(/\*\//g, after, () => -1);
    if (text === '"') pattern.lastIndex = endOf(/\\[^]|"/g, after, (mark) => -Number(mark === '"'));
    if (text === '<') pattern.lastIndex = endOf(/[<>]/g, after, (mark) => (mark === '<' ? 1 : -1));
    if (!/^(\/[/*]|#)/.test(text))
      yield { text: source.slice(match.index, pattern.lastIndex), at: match.index };
  }
}

const isId = (text = ''): boolean =>
  /^[^{}[\]=;,:+]/.test(text) && !isArrow(text) && !/^(node|edge|graph|subgraph)$/i.test(text);
export const isArrow = (text = ''): boolean => text === '->' || text === '--';

/** The graphs of a file, each as its tokens. */
export function graphsIn(source: string): Token[][] {
  const graphs: Token[][] = [[]];
  let depth = 0;
  for (const token of tokensOf(source)) {
    if (token.text === ';' && !graphs.at(-1)!.length) continue;
    graphs.at(-1)!.push(token);
    if (token.text === '{') checkDepth(++depth, () => lineAt(source, token.at));
    if (token.text === '}' && !--depth) graphs.push([]);
  }
  return graphs.filter(({ length }) => length);
}

export function nameOf(tokens: Token[]): string | undefined {
  const name = tokens[tokens.findIndex(({ text }) => text === '{') - 1]?.text;
  return /^(di)?graph$/i.test(name) ? undefined : name?.replace(/^"([^]*)"$/, '$1');
}

/** Refuses a graph whose groups would multiply into too many edges, by a count that errs on the high side. */
function checkEdgeCount(tokens: Token[]): void {
  const named = new Map<string, number>();
  const open = [{ ids: 0, tails: 0, last: 0, name: '' }];
  let [edges, inList] = [0, false];
  tokens.forEach(({ text }, i) => {
    if (text === '[' || text === ']') inList = text === '[';
    if (inList) return;
    const before = tokens[i - 1]?.text ?? '';
    const name =
      text === '{' && isId(before) && /^subgraph$/i.test(tokens[i - 2]?.text) ? before : '';
    if (text === '{') open.push({ ids: named.get(before) ?? 0, tails: 0, last: 0, name });
    const inner = text === '}' && open.length > 1 ? open.pop() : undefined;
    if (inner?.name) named.set(inner.name, inner.ids);
    const group = open.at(-1)!;
    if (isArrow(text)) [group.tails, group.last] = [group.last, 0];
    if (!inner && (!isId(text) || /^(subgraph|[:+])$/i.test(before))) return;
    const size = inner?.ids ?? 1;
    const goesOn = inner ? !group.last : before === ',' || isArrow(before);
    if (!goesOn) [group.tails, group.last] = [0, 0];
    [group.ids, group.last] = [group.ids + size, group.last + size];
    edges += Math.min(group.tails, MAX_VERTICES) * Math.min(size, MAX_VERTICES);
  });
  if (edges > MAX_ARCS) throw new InputError(readError.dotTooManyEdges(MAX_ARCS));
}

/** One graph's text, with every line where it was. */
export function preparedSource(source: string, tokens: Token[]): string {
  checkEdgeCount(tokens);
  const parts = ['\n'.repeat(lineAt(source, tokens[0].at) - 1)];
  let [copied, subgraphs] = [tokens[0].at, 0];
  const replace = ({ at }: Token, length: number, text: string): void => {
    parts.push(source.slice(copied, at), text);
    copied = at + length;
  };
  tokens.forEach((token, i) => {
    // Graphviz would read `sw-1` or `10.0.0.1` as two vertices.
    const isEnd = [tokens[i - 1], tokens[i + 1]].some((other) => isArrow(other?.text));
    if (isEnd && /^(\w+-\w|\d*\.\d+\.\d)/.test(token.text))
      throw new InputError(
        readError.dotBareName({ line: lineAt(source, token.at), text: token.text })
      );
    // Programs write 1e10 bare, which Graphviz would split.
    const exponent =
      tokens[i - 1]?.text === '=' &&
      source.slice(token.at, token.at + 40).match(/^[\d.]+e[+-]?\d+\b/i)?.[0];
    if (exponent) replace(token, exponent.length, `"${exponent}"`);
    if (token.text !== '{') return;
    let end = i + 1;
    while (isId(tokens[end]?.text) || /^[,;]$/.test(tokens[end]?.text)) end++;
    const members = tokens.slice(i + 1, end);
    const isNamed = [1, 2].some((back) => /^(sub|di)?graph$/i.test(tokens[i - back]?.text));
    const isJoined = isArrow(tokens[i - 1]?.text) || isArrow(tokens[end + 1]?.text);
    const first = members.find(({ text }) => isId(text));
    if (tokens[end]?.text !== '}' || !isJoined || isNamed || !first) return void subgraphs++;
    // `a -> {b c}` is the commonest subgraph, and means the same as the list `a -> b, c`.
    replace(token, 1, ' ');
    for (const member of members) {
      if (isId(member.text)) replace(member, 0, member === first ? '' : ',');
      else replace(member, 1, ' ');
    }
    replace(tokens[end], 1, ' ');
  });
  if (subgraphs > MAX_SUBGRAPHS) throw new InputError(readError.dotTooManySubgraphs(MAX_SUBGRAPHS));
  const last = tokens.at(-1)!;
  const isClosed = last.text === '}' && last.at >= copied;
  return (
    parts.join('') + (isClosed ? source.slice(copied, last.at) + CLOSING : source.slice(copied))
  );
}
