import { InputError } from '../../network/input-error.js';
import type { Network } from '../../network/network.js';
import { noteIgnored, type Context } from '../context.js';
import type { ListedArc } from '../edge-lists/arc-list.js';
import { readError, readNote } from '../messages.js';
import { writtenLines } from '../text/lines.js';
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
  if (!problem) throw new InputError(readError.dimacsNoProblem());
  const names = Object.hasOwn(COLUMNS, problem) ? COLUMNS[problem] : ['weight'];
  const graph = numberedGraph(Number(size), Number(declared));
  const terminals: Record<string, string> = {};
  const ignored: string[] = [];
  let [count, problems] = [0, 0];

  for (const line of writtenLines(text)) {
    if (/^[ae]\s/.test(line.text) && ++count) continue;
    const [kind, id, first, second] = line.text.split(/\s+/, 4);
    if (kind === 'p' && problems++) throw new InputError(readError.dimacsSecondProblem(line));
    if (kind === 'n' && graph.has(id) && /^[st]$/.test(first) && !terminals[first])
      terminals[first] = id;
    else if (kind === 'v' && graph.has(id) && second)
      graph.declare(id, '', new Map().set('x', first).set('y', second));
    else if (/^[cndvx]/.test(kind)) ignored.push(line.text.replace(/^c$/, ''));
    else if (kind !== 'p') throw new InputError(readError.dimacsUnknownLine(line));
  }

  function* arcs(): Generator<ListedArc> {
    for (const line of writtenLines(text)) {
      if (!/^[ae]\s/.test(line.text)) continue;
      const [kind, tail, head, ...cells] = line.text.split(/\s+/, 10);
      if (!head || cells.length > names.length || (cells.length && cells.length < names.length))
        throw new InputError(readError.dimacsArc({ ...line, columns: names }));
      yield { tail, head, cells, twoWay: kind === 'e', line: line.line };
    }
  }
  const network = graph.toNetwork({ format: 'dimacs', names, arcs }, context);
  const { s, t } = terminals;
  if (s && t && s !== t) {
    context.found.ends = [s, t];
    context.found.notes.push(readNote.askedRoute({ from: s, to: t }));
  }
  noteMiscount(Number(declared), count, context);
  noteIgnored(ignored, context);
  return network;
}
