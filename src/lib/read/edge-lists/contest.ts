// Input as programming contests give it: the counts, that many arcs, and then queries.

import { InputError, quoted } from '../../network/input-error.js';
import { checkVertexCount } from '../../network/limits.js';
import { verticesOf, type Network } from '../../network/network.js';
import { counted, listed } from '../../network/wording.js';
import { isInteger, isNumber, isText, labelIn } from '../cell.js';
import { chosenGraph } from '../chosen-graph.js';
import { noteIgnored } from '../ignored.js';
import { readMatrix } from '../matrices/matrix.js';
import { doubt, type Context } from '../reading.js';
import { extent, Fit, type Claim, type Head, type Row, type Table } from '../table.js';
import { readEdgeList } from './edge-list.js';

/** One network of the input, as indices of rows. */
interface Case {
  size?: number;
  start: number;
  /** Its arcs are the rows from `first` up to `end`. */
  first: number;
  end: number;
}

const written = (cells: string[]): string[] => cells.slice(0, extent(cells));
const cellsOf = (row: Row): string[] => written(row.cells());

const isCounts = (cells: string[] = []): boolean =>
  cells.length > 0 && cells.length <= 5 && cells.every(isInteger);

/** The case whose counts begin at row `start`: `n m`, with more numbers or lines if the arcs are wider. */
function caseAt(rows: Row[], start: number): Case | undefined {
  const lines = rows.slice(start, start + 4).map((row) => cellsOf(row));
  if (!isCounts(lines[0])) return undefined;
  const above = Math.max(
    1,
    lines.findIndex((cells, i) => i > 0 && cells.length > 2)
  );
  const counts = lines.slice(0, above);
  const numbers = (counts.find((cells) => cells.length > 1) ?? counts.flat().slice(-2)).map(Number);
  const [size, arcs] = numbers.length > 1 ? numbers : [undefined, numbers[0]];
  const [first, end] = [start + above, start + above + arcs];
  const width = lines[above]?.length;
  if (!arcs || end > rows.length || !(width > 2) || width > 6) return undefined;
  const names = new Set<string>();
  for (let i = first; i < end; i++) {
    const cells = cellsOf(rows[i]);
    if (cells.length !== width || !cells[0] || !cells[1] || !isNumber(cells[2])) return undefined;
    if (names.add(cells[0]).add(cells[1]).size > (size ?? Infinity)) return undefined;
  }
  return { size, start, first, end };
}

function casesIn(rows: Row[]): Case[] {
  const cases = [caseAt(rows, 0)];
  if (!cases[0]) return [];
  // Only a line of two counts begins a later case; a query of three numbers must not.
  for (let row = cases[0].end; row < rows.length && cases.length <= 100; row++) {
    const isStart = rows[row].cells().length === 2 && rows[row + 1]?.cells().length > 2;
    const next = isStart ? caseAt(rows, row) : undefined;
    if (next) row = cases[cases.push(next) - 1]!.end - 1;
  }
  return cases as Case[];
}

/** The numbers from 1 to `size`, or from 0, if the arcs use no other names. */
function numberedVertices(arcs: Row[], size?: number): string[] | undefined {
  const names = [...new Set(arcs.flatMap((row) => cellsOf(row).slice(0, 2)))];
  const first = names.includes('0') ? 0 : 1;
  const fits = (name: string): boolean =>
    name === `${Number(name)}` && isInteger(name) && Number(name) < size! + first;
  if (!size || !names.every(fits)) return undefined;
  checkVertexCount(size);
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
  const names = listed(
    queries.map((cells, i) => (i < 4 ? quoted(cells.join(' ')) : '')),
    3
  );
  const note = `Read ${names} as ${queries.length > 1 ? 'queries, not arcs; the first' : 'a query, not an arc; it'} asks for a route from ${from} to ${to}.`;
  const mayBeArcs = lines.every((cells) => cells.length > 2);
  if (!mayBeArcs) context.found.notes.push(note);
  else doubt(context, note, { label: 'Read every line as an arc', options: { format: 'edges' } });
}

function readCase(table: Table, rows: Row[], cases: Case[], context: Context): Network {
  const index = chosenGraph(
    cases.map(() => undefined),
    context
  );
  const { size, start, first, end } = cases[index];
  const arcs = rows.slice(first, end);
  const head = arcs.slice(0, 100).map((row) => row.cells());
  const vertices = numberedVertices(arcs, size);
  const network = readEdgeList({ ...table, rows: () => arcs }, head, context, { vertices });

  const linesIn = (from: number, to?: number): string[][] =>
    rows.slice(from, to).map((row) => cellsOf(row));
  const above = linesIn(start, first);
  const at = Math.max(
    0,
    above.findIndex((cells) => cells.length > 1)
  );
  const counts = above.slice(0, above[at].length > 1 ? at + 1 : undefined);
  const told = [size && counted(size, 'vertex', 'vertices'), counted(end - first, 'arc')].filter(
    Boolean
  );
  context.found.notes.push(
    `Read ${quoted(counts.flat().join(' '))} as counts: ${told.join(' and ')}.`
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

function fitOf(rows: Row[], { size, first, end }: Case): Claim['fit'] {
  const [counts, arc] = [0, first].map((row) => cellsOf(rows[row]));
  const next = end < rows.length ? cellsOf(rows[end]) : [];
  const arcs = rows.slice(first, Math.min(end, first + 100)).map(cellsOf);
  const isOdd = arcs.some(([tail, head, capacity]) => tail === head || !/[1-9]/.test(capacity));
  const isSquare = arc.length === end - first && (size ?? arc.length) === arc.length;
  const hasQueries =
    next.length > 0 && next.length < arc.length && (isCounts(next) || !isInteger(arc[0]));
  const isEven = counts.length === arc.length && !hasQueries;
  const isMatrix = (isSquare && (!size || isOdd)) || (isEven && (isOdd || arc.length > 3));
  if (isMatrix || next.length > arc.length || rows[0].cells().length > Math.max(arc.length, 5))
    return Fit.none;
  // One arc under two lines of counts is a triangle too, and four by four may be a matrix under its size.
  if (end - first === 1 && first === 2) return rows[0].cells().length > 1 ? Fit.none : Fit.marked;
  if (isSquare && arc.length > 3) return Fit.whole;
  if (!isEven) return size || hasQueries ? Fit.certain : Fit.none;
  if (!isInteger(arc[0])) return Fit.certain;
  // A line of counts that is as wide as an arc may be one, unless it would bring in a vertex of its own.
  const ends = rows.slice(first, end).flatMap((row) => cellsOf(row).slice(0, 2).map(Number));
  const highest = ends.reduce((most, end) => Math.max(most, end), 0) + Number(ends.includes(0));
  const rest = rows.length - end;
  const isAccounted = !rest || rest === Number(counts[2]);
  return highest === size && isAccounted && end - first > 2 && !ends.includes(end - first)
    ? Fit.whole
    : Fit.none;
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
  const mayBe = titles >= 0 && isCounts(written(head[titles])) && head.length > titles + 1;
  const all = mayBe ? [...whole.rows()].filter((row, i) => i > 8 || row.cells().some(Boolean)) : [];
  const rows = all.slice(titles);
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
      read: () => readCase(table, rows, cases, context)
    };
  }
  if (context.options.format !== 'contest') return undefined;
  throw new InputError(
    `Contest input begins with the numbers of vertices and arcs, and that many arcs follow. ${quoted(head[0].join(' '))} does not count the lines under it.`
  );
}
