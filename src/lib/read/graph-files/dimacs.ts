import { InputError } from '../../network/input-error.js';
import type { Network } from '../../network/network.js';
import { assuming, noteIgnored, type Context } from '../context.js';
import type { ListedArc } from '../edge-lists/arc-list.js';
import { faultyLine, writtenLines } from '../text/lines.js';
import { noteMiscount, numberedGraph } from './attributed-graph.js';

/** What follows an arc's two ends, for each kind of problem. */
const COLUMNS: Record<string, string[]> = {
  max: ['capacity'],
  min: ['lower bound', 'capacity', 'cost'],
  sp: ['length'],
  asn: ['cost']
};

export function readDimacs(text: string, context: Context): Network {
  const [, problem, size, declared] =
    text.match(/^[ \t]*p[ \t]+(\w+)[ \t]+(\d+)[ \t]+(\d+)/m) ?? [];
  if (!problem)
    throw new InputError('A DIMACS file has a line such as “p max 8 20”, and this has none.');
  const names = Object.hasOwn(COLUMNS, problem) ? COLUMNS[problem] : ['weight'];
  const graph = numberedGraph(Number(size), Number(declared));
  const terminals: Record<string, string> = {};
  const ignored: string[] = [];
  let [count, problems] = [0, 0];

  for (const line of writtenLines(text)) {
    if (/^[ae]\s/.test(line.text) && ++count) continue;
    const [kind, id, first, second] = line.text.split(/\s+/, 4);
    const vertex = graph.vertices.get(id);
    if (kind === 'p' && problems++) throw faultyLine(line, 'begins a second problem');
    if (kind === 'n' && vertex && /^[st]$/.test(first) && !terminals[first]) terminals[first] = id;
    else if (kind === 'v' && vertex && second)
      vertex.attributes = new Map().set('x', first).set('y', second);
    else if (/^[cndvx]/.test(kind)) ignored.push(line.text.replace(/^c$/, ''));
    else if (kind !== 'p')
      throw faultyLine(line, 'is no line of DIMACS: an arc begins with “a” or “e”');
  }

  function* arcs(): Generator<ListedArc> {
    for (const line of writtenLines(text)) {
      if (!/^[ae]\s/.test(line.text)) continue;
      const [kind, tail, head, ...cells] = line.text.split(/\s+/, 10);
      if (!head || cells.length > names.length || (cells.length && cells.length < names.length))
        throw faultyLine(line, `should have two ends and then: ${names.join(', ')}`);
      yield { tail, head, cells, twoWay: kind === 'e', line: line.line };
    }
  }
  const network = graph.toNetwork(
    { title: 'DIMACS graph', names, arcs },
    assuming(context, { decimal: 'point' })
  );
  const { s, t } = terminals;
  if (s && t && s !== t) {
    context.found.ends = [s, t];
    context.found.notes.push(`The file asks for a route from ${s} to ${t}.`);
  }
  noteMiscount(Number(declared), count, context);
  noteIgnored(ignored, context);
  return network;
}
