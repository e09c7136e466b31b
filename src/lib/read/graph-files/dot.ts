import { InputError, quoted } from '../../network/input-error.js';
import type { Network } from '../../network/network.js';
import { counted, listed } from '../../network/wording.js';
import { chosenGraph } from '../chosen-graph.js';
import { noteIgnored } from '../ignored.js';
import { assuming, offerTwoWay, type Context } from '../reading.js';
import { AttributedGraph } from './attributed-graph.js';
import type { Attributes } from './edge-store.js';
import { graphsIn, isArrow, nameOf, PLACELESS, preparedSource } from './dot-source.js';
import { drawnAs, withoutEntities, withoutTags } from './markup.js';

/** Attributes with which Graphviz is told how to draw an edge. */
const HINTS =
  /^(weight|penwidth|len|minlen|arrowsize|(label)?fontsize|label(distance|angle)|pos|\w*lp|\w*color|\w+port|constraint|same(head|tail)|(head|tail)label|l(head|tail)|_\w+_)$/;

type Item = Record<string, unknown>;
interface Parsed {
  directed: boolean;
  _subgraph_cnt: number;
  objects?: Item[];
  edges?: Item[];
}

function brokenDot(messages: string[]): InputError {
  const [, line, rest = ''] = messages.join('\n').match(/syntax error in line (\d+)(.*)/) ?? [];
  if (!line) return new InputError('Graphviz could not read this DOT text.');
  const near = rest.match(/near '(.*)'/)?.[1];
  const unclosed = rest.match(/scanning an? (quoted string|HTML string|\S+ comment)/)?.[1];
  const fault = unclosed
    ? `a ${unclosed} is not closed`
    : near
      ? `${quoted(near === 'graph' ? '}' : near)} was not expected`
      : 'it ends too soon';
  const [split] = splitNumbers(messages.filter((message) => message.includes(` line ${line} `)));
  return new InputError(
    `The DOT text is broken at line ${line}: ${split ? `${split} needs quotation marks` : fault}.`
  );
}

/** Graphviz reads `1a` as two ids. */
const splitNumbers = (messages: string[]): string[] =>
  messages
    .flatMap((message) => message.match(/badly delimited number '(.*)'/)?.slice(1) ?? [])
    .map(quoted);

async function parse(source: string, { found }: Context): Promise<Parsed> {
  // Each text gets an instance of its own, since one that ran out of memory is of no further use.
  const viz = await (await import('@viz-js/viz')).instance();
  let result;
  try {
    result = viz.render(source, { format: 'dot_json', engine: 'nop' });
  } catch {
    throw new InputError('This DOT graph is more than Graphviz can hold. Save it as an edge list.');
  }
  const messages = result.errors.map(({ message }) => message);
  if (!result.output) throw brokenDot(messages);
  const split = splitNumbers(messages);
  if (split.length)
    found.notes.push(`Without quotation marks, DOT splits ${listed(split, 3)} after the number.`);
  // Graphviz's own fields get names that no attribute of the user's can overwrite.
  const json = result.output
    .replace(/"(tail|head)": (?=\d)/g, '" $1": ')
    .replace(/("_gvid": \d+,\s+)"name"/g, '$1" id"');
  try {
    return JSON.parse(json);
  } catch {
    throw brokenDot([]);
  }
}

const labelText = (label: string): string =>
  /<\/?[a-z][^<>]*\/?>/i.test(label) && /<\/|\/>/.test(label)
    ? withoutTags(label)
    : withoutEntities(label)
        .replace(/\\[nlr]/g, ' ')
        .trim();

const attributesOf = (item: Item): Attributes =>
  new Map(
    Object.entries(item)
      .filter(
        (entry): entry is [string, string] =>
          typeof entry[1] === 'string' && !!entry[1] && entry[0][0] !== ' '
      )
      .map(([name, value]) => [
        name,
        name.endsWith('label')
          ? labelText(value).replace(/^(cap|capacity|c|limit) ?[:=] ?(?=\d)/i, '')
          : value
      ])
  );

export async function readDot(text: string, context: Context): Promise<Network> {
  const start = Math.max(0, text.slice(0, 20_000).search(/\/\*|^[ \t]*(strict|(di)?graph)\b/im));
  const above = text.slice(0, start).split('\n');
  const source = '\n'.repeat(above.length - 1) + text.slice(start);
  const all = graphsIn(source);
  const isGraph = ([first]: { text: string }[], i: number): boolean =>
    !i || /^(strict|(di)?graph)$/i.test(first.text);
  const graphs = all.filter(isGraph);
  if (!graphs.length) throw new InputError('The input is empty: there is nothing to read.');
  const stray = all.find((tokens, i) => !isGraph(tokens, i));
  const tokens = stray?.some(({ text }) => isArrow(text))
    ? stray
    : graphs[chosenGraph(graphs.map(nameOf), context)];
  const {
    directed,
    objects = [],
    edges = [],
    _subgraph_cnt
  } = await parse(preparedSource(source, tokens), context);

  const graph = new AttributedGraph();
  for (const item of objects.slice(_subgraph_cnt)) {
    const [id, attributes] = [`${item[' id']}`, attributesOf(item)];
    // An id that is a name of its own is kept, because edges and people both use it.
    const name = /^(n|node)?\d+$/i.test(id)
      ? attributes.get('label')?.replace(/^\\N$/, '').replaceAll('\\N', id) ||
        attributes.get('name')
      : undefined;
    if (id !== PLACELESS) Object.assign(graph.vertex(id), { name, attributes });
  }
  const idAt = (index: unknown): string => `${objects[Number(index)][' id']}`;
  let [invisible, headless] = [0, 0];
  for (const item of edges) {
    const attributes = attributesOf(item);
    const dir = attributes.get('dir') ?? (directed ? 'forward' : 'none');
    if (/\binvis/.test(attributes.get('style') ?? '') && ++invisible) continue;
    if (dir === 'forward' && attributes.get('arrowhead') === 'none') headless++;
    attributes.delete('dir');
    const edge = { tail: idAt(item[' tail']), head: idAt(item[' head']), attributes };
    graph.edges.push(drawnAs(edge, dir === 'back', !/^(back|both|none)$/.test(dir)));
  }
  const network = graph.toNetwork(
    { title: 'DOT graph', hints: HINTS },
    assuming(context, { decimal: 'point' })
  );
  if (invisible)
    context.found.notes.push(
      `Ignored ${counted(invisible, 'invisible edge')}, as a hint for the drawing.`
    );
  if (headless)
    offerTwoWay(
      context,
      `${counted(headless, 'arc is', 'arcs are')} drawn with no arrowhead, but written one way.`
    );
  noteIgnored(
    [
      ...above.filter((line) => !/^\s*(#|\/\/)/.test(line)),
      ...(stray ? source.slice(stray[0].at).split('\n') : [])
    ],
    context
  );
  return network;
}
