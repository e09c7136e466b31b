import type { Message } from '../messages/message.js';
import { InputError } from '../network/input-error.js';
import { MAX_MATRIX } from '../network/limits.js';
import type { Network } from '../network/network.js';
import { readError } from './messages.js';

/** Cells are made on demand, so that a large file is never held as millions of strings. */
export interface Row {
  /** Its line in the text, or its row in the sheet, from 1. */
  line: number;
  cells: () => string[];
}

/** Rows of text, whatever they came from. `rows` may be called more than once. */
export interface Table {
  rows: () => Iterable<Row>;
  separator?: string;
  /** Comments and code that stood round the rows, for a note. */
  aside?: () => string[];
  /** A quick count of the rows that hold a number, after the first `skip`. */
  countNumeric?: (skip: number) => number;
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
  /** It explains every row, and the table bears its marks: counts that agree, or headings that name it. */
  marked: 4,
  /** It also explains why the headings are what they are. */
  certain: 5
} as const;

/** What a shape makes of a table. */
export interface Claim {
  fit: (typeof Fit)[keyof typeof Fit];
  read: () => Network;
  /** What to say if the table is read as an edge list, and this shape is still possible. */
  otherwise?: Message;
}

export const tableOf = (rows: { line: number; cells: string[] }[]): Table => ({
  rows: () => rows.map(({ line, cells }) => ({ line, cells: () => cells }))
});

/** Room for the largest matrix with its titles, labels and margins. */
export const MAX_SPAN = MAX_MATRIX + 100;

export const filled = (cells: string[]): string[] => cells.filter(Boolean);

/** The number of cells up to the last that is not blank. */
export const extent = (cells: string[]): number => cells.findLastIndex(Boolean) + 1;

/** The most frequent value; the larger one on a tie. */
export function mostCommon(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

export function refuseShortened(cells: string[], line: number): void {
  if (!cells.some((cell) => /^(\.{2,3}|[…⋯⋮⋱]|\\[cvdl]?dots)$/.test(cell))) return;
  throw new InputError(readError.shortened(line));
}
