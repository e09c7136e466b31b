import type { Network } from '../network/network.js';
import { labelIn } from './cell.js';
import { caution, noteIgnored, someLines, type Context } from './context.js';
import { readChoice, readNote } from './messages.js';

const ENDS = [
  'start|source|from|s|нач\\p{L}*|исток',
  'end|target|sink|finish|to|t|кон\\p{L}*|сток'
];
const keyOf = (words: string): string => `(?:${words})(?: (?:vertex|node|вершина))?`;
/** As in “start = 3”, “Конечная вершина: 1” and “from vertex 1 to vertex 4.” */
const NAMED = ENDS.map(
  (words) => new RegExp(`(?:^| )${keyOf(words)}[=: ]+([^=:,;\\s]+?)[.,;]?(?!\\S)`, 'imu')
);
const ASKING = new RegExp(
  `^(${keyOf(ENDS.join('|'))} ?[=:] ?[^\\s(=:,;]+[,;]?( |$)){1,2}$|^(find|determine|what is) .{0,60} from .+ to `,
  'iu'
);

/** Whether a line only names the start or the target, and so is no arc. */
export const asksRoute = (text: string): boolean => text.length < 200 && ASKING.test(text);

/** “Depot - Mill: open” has no number to show that it is an arc, but it begins with two vertices. */
function mayBeArc(line: string, vertices: Set<string>): boolean {
  const words = line.slice(0, 200).split(/[\s,;:()<>→↔]+/, 12);
  const parts = words.flatMap((word) => (vertices.has(word) ? word : word.split(/[-–—]/)));
  const names = parts.filter((part) => part && part !== 'to');
  const endsOfName = (start: number): number[] =>
    [1, 2, 3, 4]
      .map((length) => start + length)
      .filter((end) => vertices.has(names.slice(start, end).join(' ')));
  return endsOfName(0)
    .flatMap(endsOfName)
    .some((end) => /^\p{L}/u.test(names[end] ?? ''));
}

/** Takes the route's ends from the lines beside the data, if they name them, and notes the rest. */
export function readBeside(
  rows: (string | string[])[],
  { labels }: Network,
  context: Context,
  aside: (string | string[])[] = []
): void {
  const lines = rows.map((row) => [row].flat().join(' ').trim().replace(/ +/g, ' '));
  const text = lines.join('\n');
  const [from, to] = NAMED.map((end) => text.match(end)?.[1] ?? '');
  const isAsked = from !== to && labels.includes(from) && labels.includes(to);
  const isList = context.found.preview?.shape !== 'matrix';
  const vertices = new Set(isList && lines.length ? labels : []);
  const lost = new Set(lines.filter((line) => !asksRoute(line) && mayBeArc(line, vertices)));
  const isTold = (line: string): boolean => lost.has(line) || (isAsked && asksRoute(line));
  noteIgnored([...rows.filter((_, i) => !isTold(lines[i])), ...aside], context);
  if (lost.size) caution(context, readNote.unreadArcs(someLines([...lost])));
  if (!isAsked) return;
  context.found.ends = [from, to];
  context.found.notes.push(readNote.askedRoute({ from, to }));
}

/** Takes the first line that names two vertices for the route's ends, and notes all the lines. */
export function readQueries(all: string[][], { labels }: Network, context: Context): void {
  // The start and the target may have a line each.
  const lines = all.length === 2 && all.flat().length === 2 ? [all.flat()] : all;
  const vertices = new Set(labels);
  const isQuery = ([from, to = '']: string[]): boolean =>
    from !== to && vertices.has(labelIn(from)) && vertices.has(labelIn(to));
  const [queries, others] = [lines.filter(isQuery), lines.filter((cells) => !isQuery(cells))];
  noteIgnored(others, context);
  if (!queries.length) return;
  const [from, to] = (context.found.ends = [labelIn(queries[0][0]), labelIn(queries[0][1])]);
  const note = readNote.queries({
    lines: someLines(queries.map((cells) => cells.join(' '))),
    from,
    to
  });
  if (context.found.preview?.shape === 'matrix' && queries.length < 2)
    context.found.notes.push(readNote.askedRoute({ from, to }));
  else if (lines.some((cells) => cells.length < 3)) context.found.notes.push(note);
  else caution(context, note, { label: readChoice.everyLine(), options: { format: 'edges' } });
}
