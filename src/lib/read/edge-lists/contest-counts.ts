// Whether a table's first lines count what follows them.

import type { Message } from '../../messages/message.js';
import { isInteger, isNumber } from '../cell.js';
import { readNote } from '../messages.js';
import { extent, Fit, type Claim, type Row } from '../table.js';

/** One network of the input, as indices of rows. */
export interface Case {
  size?: number;
  start: number;
  /** Its arcs are the rows from `first` up to `end`. */
  first: number;
  end: number;
}

export const written = (cells: string[]): string[] => cells.slice(0, extent(cells));
export const cellsOf = (row: Row): string[] => written(row.cells());

export const isCounts = (cells: string[] = []): boolean =>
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
  if (
    !numbers.every((count) => Number.isInteger(count) && count > 0) ||
    end > rows.length ||
    !(width > 2) ||
    width > 6
  )
    return undefined;
  const names = new Set<string>();
  for (let i = first; i < end; i++) {
    const cells = cellsOf(rows[i]);
    if (cells.length !== width || !cells[0] || !cells[1] || !isNumber(cells[2])) return undefined;
    if (names.add(cells[0]).add(cells[1]).size > (size ?? Infinity)) return undefined;
  }
  return { size, start, first, end };
}

export function casesIn(rows: Row[]): Case[] {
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

export function fitOf(rows: Row[], { size, first, end }: Case): Claim['fit'] {
  const [counts, arc] = [0, first].map((row) => cellsOf(rows[row]));
  const next = end < rows.length ? cellsOf(rows[end]) : [];
  const arcs = rows.slice(first, Math.min(end, first + 100)).map(cellsOf);
  const isOdd = arcs.some(([tail, head, capacity]) => tail === head || !/[1-9]/.test(capacity));
  const isSquare = arc.length === end - first && (size ?? arc.length) === arc.length;
  const hasQueries =
    next.length > 0 && next.length < arc.length && (isCounts(next) || !isInteger(arc[0]));
  const isEven = counts.length === arc.length && !hasQueries;
  const isPaddedSquare = rows.length === arc.length && rows[0].cells().length === arc.length;
  const isMatrix =
    isPaddedSquare || (isSquare && (!size || isOdd)) || (isEven && (isOdd || arc.length > 3));
  if (isMatrix || next.length > arc.length || rows[0].cells().length > Math.max(arc.length, 5))
    return Fit.none;
  // One arc under two lines of counts is a triangle too, and four by four may be a matrix under its size.
  if (end - first === 1 && first === 2) return rows[0].cells().length > 1 ? Fit.none : Fit.marked;
  if (isSquare && arc.length > 3) return Fit.whole;
  if (!hasQueries && areSwapped(rows, { size, first, end })) return Fit.none;
  if (!isEven) return size || hasQueries ? Fit.certain : Fit.none;
  if (!isInteger(arc[0])) return Fit.certain;
  // A line of counts that is as wide as an arc may be one, unless it would bring in a vertex of its own.
  const isNew = !endsIn(rows.slice(first, end)).includes(end - first);
  const isExact =
    highestIn(rows.slice(first, end)) === size && countsAgree(rows, { size, first, end });
  return isExact && isNew && end - first > 2 ? Fit.whole : Fit.none;
}

const endsIn = (arcs: Row[]): number[] =>
  arcs.flatMap((row) => cellsOf(row).slice(0, 2).map(Number));

/** How many vertices the arcs' numbers imply. */
function highestIn(arcs: Row[]): number {
  const ends = endsIn(arcs);
  return ends.reduce((most, end) => Math.max(most, end), 0) + Number(ends.includes(0));
}

/** Whether a first line of three numbers counts the vertices, the arcs and any lines after them. */
const countsAgree = (rows: Row[], { size, first, end }: Omit<Case, 'start'>): boolean =>
  highestIn(rows.slice(first, end)) <= size! &&
  [0, Number(cellsOf(rows[0])[2])].includes(rows.length - end);

/** Whether the counts may be the other way round: the arcs, and then the vertices. */
const areSwapped = (rows: Row[], { size, first, end }: Omit<Case, 'start'>): boolean =>
  size === rows.length - first && end < rows.length && highestIn(rows.slice(first)) <= end - first;

/** What to say where the rows are read as a plain list, though their counts allow more. */
export function cautionOf(rows: Row[], first: Case): Message | undefined {
  const counts = cellsOf(rows[0]);
  if (counts.length === 2 && areSwapped(rows, first))
    return readNote.mayEndInQuery(counts.join(' '));
  if (counts.length === 3 && rows.length > 3 && countsAgree(rows, first))
    return readNote.mayBeCounts(counts.join(' '));
  return undefined;
}
