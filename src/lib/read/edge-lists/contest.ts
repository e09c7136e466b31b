// Input as programming contests give it: the counts, that many arcs, and then queries.

import { firstOf } from '../../network/first-of.js';
import { InputError } from '../../network/input-error.js';
import { checkListSize } from '../../network/limits.js';
import { verticesOf, type Network } from '../../network/network.js';
import { isInteger, isText, labelIn } from '../cell.js';
import { caution, chosenGraph, noteIgnored, someLines, type Context } from '../context.js';
import { readMatrix } from '../matrices/matrix.js';
import { readChoice, readError, readNote } from '../messages.js';
import { Fit, type Claim, type Head, type Row, type Table } from '../table.js';
import {
  casesIn,
  cautionOf,
  cellsOf,
  fitOf,
  isCounts,
  written,
  type Case
} from './contest-counts.js';
import { readEdgeList } from './edge-list.js';

/** The numbers from 1 to `size`, or from 0, if the arcs use no other names. */
function numberedVertices(arcs: Row[], size?: number): string[] | undefined {
  const seen = new Set<string>();
  for (const row of arcs) for (const name of cellsOf(row).slice(0, 2)) seen.add(name);
  const names = [...seen];
  const first = names.includes('0') ? 0 : 1;
  const fits = (name: string): boolean =>
    name === `${Number(name)}` && isInteger(name) && Number(name) < size! + first;
  if (!size || !names.every(fits)) return undefined;
  checkListSize(size);
  return verticesOf(size).map((vertex) => `${vertex + first}`);
}

/** Takes the first line that names two vertices for the route's ends, and notes all the lines. */
function readQueries(lines: string[][], { labels }: Network, context: Context): void {
  const vertices = new Set(labels);
  const isQuery = ([from, to = '']: string[]): boolean =>
    from !== to && vertices.has(labelIn(from)) && vertices.has(labelIn(to));
  const queries = lines.filter(isQuery);
  noteIgnored(
    lines.filter((cells) => !isQuery(cells)),
    context
  );
  if (!queries.length) return;
  const [from, to] = queries[0].map(labelIn);
  context.found.ends = [from, to];
  const note = readNote.queries({
    lines: someLines(queries.map((cells) => cells.join(' '))),
    from,
    to
  });
  const mayBeArcs = lines.every((cells) => cells.length > 2);
  if (!mayBeArcs) context.found.notes.push(note);
  else caution(context, note, { label: readChoice.everyLine(), options: { format: 'edges' } });
}

function readCase(table: Table, rows: Row[], cases: Case[], context: Context): Network {
  const index = chosenGraph(
    cases.map(() => undefined),
    context
  );
  const { size, start, first, end } = cases[index];
  const arcs = rows.slice(first, end);
  checkListSize(size ?? 0, arcs.length);
  const head = arcs.slice(0, 100).map((row) => row.cells());
  const vertices = numberedVertices(arcs, size);
  const network = readEdgeList({ ...table, rows: () => arcs }, head, context, {
    vertices,
    count: () => arcs.length
  });

  const linesIn = (from: number, to?: number): string[][] =>
    rows.slice(from, to).map((row) => cellsOf(row));
  const above = linesIn(start, first);
  const at = Math.max(
    0,
    above.findIndex((cells) => cells.length > 1)
  );
  const counts = above.slice(0, above[at].length > 1 ? at + 1 : undefined);
  context.found.notes.push(
    readNote.counts({ text: counts.flat().join(' '), size, arcs: end - first })
  );
  // `n m s t` has its query on the line of counts.
  const inCounts = above[at].length > 3 ? [above[at].slice(2)] : [];
  readQueries(
    [...inCounts, ...above.slice(counts.length), ...linesIn(end, cases[index + 1]?.start)],
    network,
    context
  );
  return network;
}

/** `n`, a matrix of that size, and then queries. */
function matrixWithQueries(table: Table, rows: Row[], context: Context): Claim | undefined {
  const [size, ...more] = cellsOf(rows[0]).map(Number);
  const widthAt = (row: number): number => rows[row]?.cells().length ?? 0;
  const isSized = !more.length && size > 2 && rows.length > size + 1;
  if (!isSized || ![1, size].every((row) => widthAt(row) === size) || widthAt(size + 1) > 2)
    return undefined;
  const lines = rows.slice(size + 1).map((row) => cellsOf(row));
  if (!lines.every(isCounts)) return undefined;
  const read = (): Network => {
    const network = readMatrix(rows.slice(0, size + 1), table, context);
    readQueries(lines, network, context);
    return network;
  };
  const isBare = rows.slice(1, size + 1).every((row, i) => !/[1-9]/.test(row.cells()[i] ?? ''));
  return isBare || size > 3 ? { fit: Fit.certain, read } : undefined;
}

export function contestClaim(whole: Table, head: Head, context: Context): Claim | undefined {
  const titles = head.slice(0, 3).findIndex((cells) => !cells.some(isText));
  const counts = titles >= 0 && head.length > titles + 1 ? written(head[titles]) : [];
  const rowsUpTo = (limit: number): Row[] =>
    firstOf(whole.rows(), limit)
      .items.filter((row, i) => i > 8 || row.cells().some(Boolean))
      .slice(titles);
  // Any list of numbers may begin with counts. The first rows can rule that out, without holding all of them.
  const mayBe =
    isCounts(counts) && (counts.length < 3 || casesIn(rowsUpTo(Number(counts[1]) + 20)).length > 0);
  const rows = mayBe ? rowsUpTo(Infinity) : [];
  const aside = (): string[] => [
    ...head.slice(0, titles).map((cells) => cells.join(' ')),
    ...(whole.aside?.() ?? [])
  ];
  const table = { ...whole, aside };

  const matrix = mayBe && matrixWithQueries(table, rows, context);
  if (matrix) return matrix;
  const cases = casesIn(rows);
  if (cases.length) {
    // Under a header, the first arc is no line of counts.
    const isHeaded =
      titles > 0 && head[titles - 1].length === head[titles].length && head[titles].length > 2;
    return {
      fit: isHeaded ? Fit.none : fitOf(rows, cases[0]),
      read: () => readCase(table, rows, cases, context),
      otherwise: isHeaded ? undefined : cautionOf(rows, cases[0])
    };
  }
  if (context.options.format !== 'contest') return undefined;
  throw new InputError(readError.noCounts(head[0].join(' ')));
}
