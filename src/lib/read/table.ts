import { InputError } from '../network/input-error.js';
import { MAX_VERTICES } from '../network/limits.js';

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
}

export const tableOf = (rows: { line: number; cells: string[] }[]): Table => ({
  rows: () => rows.map(({ line, cells }) => ({ line, cells: () => cells }))
});

/** Room for the largest matrix with its titles, labels and margins. */
export const MAX_SPAN = MAX_VERTICES + 100;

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
  throw new InputError(
    `Line ${line} has “...” in place of values: the matrix was shortened for printing. Save it to a file, or print it in full.`
  );
}
