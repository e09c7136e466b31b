import type { Network } from '../network/network.js';
import { labelIn } from './cell.js';
import { caution, noteIgnored, someLines, type Context } from './context.js';
import { readChoice, readNote } from './messages.js';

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
