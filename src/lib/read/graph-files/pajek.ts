import { InputError } from '../../network/input-error.js';
import { checkMatrixSize } from '../../network/limits.js';
import type { Network } from '../../network/network.js';
import { isInteger, isNumber } from '../cell.js';
import { chosenGraph, noteIgnored, type Context } from '../context.js';
import { readError } from '../messages.js';
import { writtenLines, type Line } from '../text/lines.js';
import { numberedGraph, type AttributedGraph, type Attributes } from './attributed-graph.js';
import { withoutEntities } from './markup.js';

/** Pajek's own words for how a line is drawn. */
const HINTS = /^(w|c|p|s|a|ap|l|lp|lr|lphi|lc|la|fos|font|h[12]|a[12]|k[12])$/;

/** Writers escape a quotation mark in a name with a backslash, or as an entity. */
const unquoted = (word: string): string =>
  withoutEntities(word.slice(1, -1).replace(/\\(["\\])|\\n/g, (_, sign = ' ') => sign));
const WORD = /"(?:[^"\\]|\\.){0,1000}"(?!\S)|"[^"]*"|\S+/g;
const wordsOf = (text: string): string[] =>
  (text.match(WORD) ?? []).map((word) =>
    word[0] === '"' && /."$/.test(word) ? unquoted(word) : word
  );

/** A weight, and then pairs of a name and a value. */
function attributesOf(words: string[]): Attributes {
  const isWeighted = words.length % 2 === 1 || isNumber(words[0]);
  const attributes: Attributes = new Map(isWeighted ? [['weight', words[0]]] : []);
  for (let i = Number(isWeighted); i < words.length; i += 2)
    attributes.set(words[i], words[i + 1] ?? '');
  return attributes;
}

/** A project file holds several networks, with partitions and vectors that count their vertices too. */
function* linesByNetwork(text: string): Generator<{ line: Line; network: number; name?: string }> {
  let [count, name, isOther] = [0, undefined as string | undefined, false];
  for (const line of writtenLines(text)) {
    const [, section = '', rest] = line.text.match(/^\*(\w+)\s*(.*)/) ?? [];
    if (section && /^(partition|vector|permutation|cluster|hierarchy|events)/i.test(section))
      isOther = true;
    if (section && /^network/i.test(section)) [name, isOther] = [rest, false];
    else {
      if (section && /^vertices/i.test(section) && !isOther) count++;
      yield { line, name, network: isOther || line.text[0] === '%' ? -1 : count - 1 };
    }
  }
}

function describe(graph: AttributedGraph, line: Line): void {
  const [id, name, x, y] = wordsOf(line.text);
  if (!graph.has(id))
    throw new InputError(readError.pajekVertex({ ...line, size: graph.vertices.length }));
  const place = new Map().set('Geometry x', x).set('Geometry y', y);
  graph.declare(id, name, isNumber(x) && isNumber(y) ? place : undefined);
}

export function readPajek(text: string, context: Context): Network {
  const ignored: string[] = [];
  const networks: { network: number; name?: string }[] = [];
  for (const { line, network, name } of linesByNetwork(text)) {
    if (network < 0) ignored.push(line.text);
    else networks[network] ??= { network, name };
  }
  if (!networks.length) throw new InputError(readError.pajekNoVertices());
  const chosen = chosenGraph(networks, context).network;
  const lines = (function* () {
    for (const { line, network } of linesByNetwork(text)) if (network === chosen) yield line;
  })();
  const top = lines.next().value!;
  const [, size, firstMode = '0'] = wordsOf(top.text);
  if (!isInteger(size) || !isInteger(firstMode)) throw new InputError(readError.pajekSize(top));
  const graph = numberedGraph(Number(size));
  let [section, row] = ['vertices', 0];

  for (const line of lines) {
    const words = wordsOf(line.text);
    const join = (tail: string, head: string, attributes: Attributes = new Map()): void => {
      const twoWay = section.startsWith('edges') || (section === 'matrix' && firstMode !== '0');
      // A minus sign before an end only hides the line in Pajek's drawing.
      [tail, head] = [tail, head].map((id) => id.replace(/^[-+]/, ''));
      graph.add({ tail, head, twoWay, attributes, line: line.line });
    };
    if (line.text[0] === '*') {
      [section, row] = [words[0].slice(1).toLowerCase(), 0];
      if (!/^((arcs|edges)(list)?|matrix)$/.test(section))
        throw new InputError(readError.pajekSection(line));
    } else if (section === 'vertices') describe(graph, line);
    else if (section.endsWith('list')) for (const head of words.slice(1)) join(words[0], head);
    else if (section === 'matrix') {
      checkMatrixSize(Number(size));
      const [values, needed] = [words.length, Number(size) - Number(firstMode)];
      if (values !== needed) throw new InputError(readError.pajekRow({ ...line, values, needed }));
      row++;
      for (const [j, word] of words.entries())
        if (Number(word) !== 0)
          join(`${row}`, `${Number(firstMode) + j + 1}`, attributesOf([word]));
    } else {
      // A line may begin with the number of its relation, as in “2: 1 3 9”.
      const [tail, head, ...rest] = words.slice(Number(words[0].endsWith(':')));
      if (!head) throw new InputError(readError.missingEnd(line));
      join(tail, head, attributesOf(rest));
    }
  }
  const network = graph.toNetwork({ format: 'pajek', hints: HINTS }, context);
  noteIgnored(ignored, context);
  return network;
}
