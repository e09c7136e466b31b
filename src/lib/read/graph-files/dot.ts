import type { Message } from '../../messages/message.js';
import { InputError } from '../../network/input-error.js';
import type { Network } from '../../network/network.js';
import { chosenGraph, excerpt, noteIgnored, type Context } from '../context.js';
import { readError, readNote } from '../messages.js';
import { AttributedGraph, type Attributes } from './attributed-graph.js';
import { graphsIn, isArrow, nameOf, PLACELESS, preparedSource } from './dot-source.js';
import { readFlatDot, type DotListener, type Item } from './flat-dot.js';
import { drawnAs, withoutEntities, withoutTags } from './markup.js';

/** Attributes with which Graphviz is told how to draw an edge. */
const HINTS =
  /^(weight|penwidth|len|minlen|arrowsize|(label)?fontsize|label(distance|angle)|pos|\w*lp|\w*color|\w+port|constraint|same(head|tail)|(head|tail)label|l(head|tail)|_\w+_)$/;

interface Parsed {
  directed: boolean;
  _subgraph_cnt: number;
  objects?: Item[];
  edges?: Item[];
}

/** Graphviz reports a fault only as text. */
function faultIn(reports: string[]): Message {
  const [, number, rest = ''] = reports.join('\n').match(/syntax error in line (\d+)(.*)/) ?? [];
  if (!number) return readError.dotUnreadable();
  const [line, syntax] = [Number(number), 'DOT text' as const];
  const [split] = splitNumbers(reports.filter((report) => report.includes(` line ${line} `)));
  if (split !== undefined) return readError.dotBareNumber({ line, text: split });
  const token = rest.match(/scanning an? (quoted string|HTML string|\S+ comment)/)?.[1];
  if (token) return readError.unclosed({ syntax, line, token });
  const near = rest.match(/near '(.*)'/)?.[1];
  if (!near) return readError.cutShort({ syntax, line });
  return readError.unexpected({ syntax, line, text: near === 'graph' ? '}' : near });
}

/** Graphviz reads `1a` as two ids. */
const splitNumbers = (messages: string[]): string[] =>
  messages.flatMap((message) => message.match(/badly delimited number '(.*)'/)?.slice(1) ?? []);

async function parse(source: string, { found }: Context): Promise<Parsed> {
  // Each text gets an instance of its own, since one that ran out of memory is of no further use.
  const viz = await (await import('@viz-js/viz')).instance();
  let result;
  try {
    result = viz.render(source, { format: 'dot_json', engine: 'nop' });
  } catch {
    throw new InputError(readError.dotTooLarge());
  }
  const messages = result.errors.map(({ message }) => message);
  if (!result.output) throw new InputError(faultIn(messages));
  const split = splitNumbers(messages);
  if (split.length) found.notes.push(readNote.splitNumbers(excerpt(split, 3)));
  // Graphviz's own fields get names that no attribute of the user's can overwrite.
  const json = result.output
    .replace(/"(tail|head)": (?=\d)/g, '" $1": ')
    .replace(/("_gvid": \d+,\s+)"name"/g, '$1" id"');
  try {
    return JSON.parse(json);
  } catch {
    throw new InputError(readError.dotUnreadable());
  }
}

const labelText = (label: string): string =>
  /<\/?[a-z][^<>]*\/?>/i.test(label) && /<\/|\/>/.test(label)
    ? withoutTags(label)
    : withoutEntities(label)
        .replace(/\\[nlr]/g, ' ')
        .trim();

function attributesOf(item: Item): Attributes {
  const attributes: Attributes = new Map();
  for (const name in item) {
    const value = item[name];
    if (typeof value !== 'string' || !value || name[0] === ' ') continue;
    const label = name.endsWith('label') ? labelText(value) : undefined;
    attributes.set(name, label?.replace(/^(cap|capacity|c|limit) ?[:=] ?(?=\d)/i, '') ?? value);
  }
  return attributes;
}

/** Makes a graph of what a parser finds, and counts the edges that need a note. */
class Builder implements DotListener {
  readonly graph = new AttributedGraph();
  invisible = 0;
  headless = 0;

  vertex(id: string, item: Item): void {
    const attributes = attributesOf(item);
    // An id that is a name of its own is kept, because edges and people both use it.
    const name = /^(n|node)?\d+$/i.test(id)
      ? attributes.get('label')?.replace(/^\\N$/, '').replaceAll('\\N', id) ||
        attributes.get('name')
      : undefined;
    if (id !== PLACELESS) this.graph.declare(id, name, attributes);
  }

  edge(tail: string, head: string, item: Item, isDirected: boolean): void {
    const attributes = attributesOf(item);
    const dir = attributes.get('dir') ?? (isDirected ? 'forward' : 'none');
    if (/\binvis/.test(attributes.get('style') ?? '')) return void this.invisible++;
    const isHeadless = dir === 'forward' && attributes.get('arrowhead') === 'none';
    this.headless += Number(isHeadless);
    attributes.delete('dir');
    const edge = { tail, head, attributes };
    this.graph.add(
      isHeadless ? edge : drawnAs(edge, dir === 'back', !/^(back|both|none)$/.test(dir))
    );
  }
}

/** Gives the lines that follow the graph and are no part of it. */
async function readByGraphviz(
  source: string,
  listener: DotListener,
  context: Context
): Promise<string[]> {
  const all = graphsIn(source);
  const isGraph = ([first]: { text: string }[], i: number): boolean =>
    !i || /^(strict|(di)?graph)$/i.test(first.text);
  const graphs = all.filter(isGraph);
  if (!graphs.length) throw new InputError(readError.empty());
  const stray = all.find((tokens, i) => !isGraph(tokens, i));
  const named = graphs.map((tokens) => ({ tokens, name: nameOf(tokens) }));
  const tokens = stray?.some(({ text }) => isArrow(text))
    ? stray
    : chosenGraph(named, context).tokens;
  const parsed = await parse(preparedSource(source, tokens), context);
  const { directed, objects = [], edges = [] } = parsed;
  for (const item of objects.slice(parsed._subgraph_cnt)) listener.vertex(`${item[' id']}`, item);
  const idAt = (index: unknown): string => `${objects[Number(index)][' id']}`;
  for (const item of edges) listener.edge(idAt(item[' tail']), idAt(item[' head']), item, directed);
  return stray ? source.slice(stray[0].at).split('\n') : [];
}

/** Graphviz reads a text up to this length in about a second. */
const LONGEST_QUICK = 500_000;

export async function readDot(text: string, context: Context): Promise<Network> {
  const start = Math.max(0, text.slice(0, 20_000).search(/\/\*|^[ \t]*(strict|(di)?graph)\b/im));
  const above = text.slice(0, start).split('\n');
  let builder = new Builder();
  const isLong = text.length > LONGEST_QUICK && !context.options.graph;
  const isFlat = isLong && readFlatDot(text.slice(start), builder);
  const source = '\n'.repeat(above.length - 1) + text.slice(start);
  const below = isFlat ? [] : await readByGraphviz(source, (builder = new Builder()), context);
  const { graph, invisible, headless } = builder;
  const network = graph.toNetwork({ format: 'dot', hints: HINTS }, context);
  if (invisible) context.found.notes.push(readNote.invisibleEdges(invisible));
  if (headless) context.found.notes.push(readNote.headlessArcs(headless));
  noteIgnored([...above.filter((line) => !/^\s*(#|\/\/)/.test(line)), ...below], context);
  return network;
}
