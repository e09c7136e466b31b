import type { Message } from '../messages/message.js';
import { InputError } from '../network/input-error.js';
import { checkMatrixSize, MAX_MATRIX } from '../network/limits.js';
import type { Network } from '../network/network.js';
import { isInteger, isNumber } from './cell.js';
import { readError } from './messages.js';

/** Cells are made on demand, so that a large file is never held as millions of strings. */
export interface Row {
  /** Its line in the text, or its row in the sheet, from 1. */
  line: number;
  cells: () => string[];
  /** A comment that stands right above it. */
  title?: string;
}

/** Rows of text, whatever they came from. `rows` may be called more than once. */
export interface Table {
  rows: () => Iterable<Row>;
  separator?: string;
  /** Comments and code that stood round the rows, for a note. */
  aside?: () => (string | string[])[];
  /** A quick count of the rows that hold a number, after the first `skip`. */
  countNumeric?: (skip: number) => number;
  /** What a cell is called as a vertex, where that is not its text. Without a line, its first place counts. */
  nameOf?: (cell: string, line?: number) => string;
}

/** How many rows are looked at to tell what a table is. */
export const HEAD = 100;

/** The first rows of a table that hold anything, which are what tells its shape. */
export type Head = string[][];

/** How well a shape explains a table. */
export const Fit = {
  none: 0,
  /** Nothing speaks for the shape, but its reader can best say what is wrong. */
  fallback: 1,
  /** It explains most rows. */
  most: 2,
  /** It explains every row. */
  whole: 3,
  /** It explains every row as a square with nothing on its diagonal. */
  bare: 4,
  /** It explains every row, and the table bears its marks: counts that agree, or headings that name it. */
  marked: 5,
  /** It also explains why the headings are what they are. */
  certain: 6
} as const;

/** What a shape makes of a table. */
export interface Claim {
  fit: (typeof Fit)[keyof typeof Fit];
  read: () => Network;
  /** What to say if the table is read as an edge list, and this shape is still possible. */
  otherwise?: Message;
}

export function headOf(table: Table): Head {
  const head: Head = [];
  for (const row of table.rows()) {
    const cells = row.cells();
    checkMatrixSize(cells.length === MAX_SPAN ? MAX_SPAN : 0);
    if (cells.some(Boolean) && head.push(cells) === HEAD) break;
  }
  return head;
}

/** The rows from the index `start` up to `end`. */
export const partOf = (table: Table, start: number, end = Infinity): Table => ({
  ...table,
  countNumeric: undefined,
  *rows() {
    let index = 0;
    for (const row of table.rows()) {
      if (index >= end) return;
      if (index++ >= start) yield row;
    }
  }
});

export const tableOf = (rows: { line: number; cells: string[] }[]): Table => ({
  rows: () => rows.map(({ line, cells }) => ({ line, cells: () => cells }))
});

/** Room for the largest matrix with its titles, labels and margins. */
export const MAX_SPAN = MAX_MATRIX + 100;

export const filled = (cells: string[]): string[] => cells.filter(Boolean);

/** The number of cells up to the last that is not blank. */
export const extent = (cells: string[]): number => cells.findLastIndex(Boolean) + 1;

export const written = (cells: string[]): string[] => cells.slice(0, extent(cells));

/** Whether a line may give sizes or the ends of a route. */
export const isCounts = (cells: string[]): boolean =>
  extent(cells) > 0 && extent(cells) <= 5 && written(cells).every(isInteger);

/** Whether some rows have no capacity on their diagonal, which begins in the column `left`. */
export const isBare = (rows: Head, left = 0): boolean =>
  rows.every((cells, i) => !/^[^-−]*[1-9]/.test(cells[left + i] ?? ''));

export const usualWidth = (rows: Head): number =>
  mostCommon(rows.filter((cells) => cells.some(isNumber)).map((cells) => cells.length));

/** The most frequent value; the larger one on a tie. */
export function mostCommon(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** A spreadsheet writes the same error for any name that it failed to find, which would join them all. */
export function vertexName({ nameOf }: Table, cell: string, line?: number): string {
  const name = nameOf ? nameOf(cell, line) : cell;
  if (name[0] !== '#' || !/^#(N\/A|Н\/Д|NV|[\p{Lu}/0]{3,}[!?])$/u.test(name)) return name;
  throw new InputError(readError.errorAsName({ line, text: name }));
}

export function refuseShortened(cells: string[], line: number): void {
  if (!cells.some((cell) => /^(\.{2,3}|[…⋯⋮⋱]|\\[cvdl]?dots)$/.test(cell))) return;
  throw new InputError(readError.shortened(line));
}
