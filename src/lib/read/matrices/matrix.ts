import type { Message } from '../../messages/message.js';
import { firstOf } from '../../network/first-of.js';
import { InputError } from '../../network/input-error.js';
import { checkMatrixSize } from '../../network/limits.js';
import type { Network } from '../../network/network.js';
import { isNumber, isText } from '../cell.js';
import { caution, type Context } from '../context.js';
import { readError, readNote } from '../messages.js';
import {
  extent,
  filled,
  Fit,
  HEAD,
  MAX_SPAN,
  mostCommon,
  type Claim,
  type Head,
  type Row,
  type Table
} from '../table.js';
import { nameIn, usualWidth } from './header.js';
import { layOutMatrix, notSquare, type MatrixLayout } from './layout.js';
import { readSquare, TURNED_ROUND } from './square.js';

function split(cells: string[]): { name: string; values: string[]; isRepeated: boolean } {
  const last = extent(cells) - 1;
  const isRepeated = cells[0] === cells[last];
  return { name: cells[last], values: cells.slice(Number(isRepeated), last), isRepeated };
}

/** Printed tables may name each row after its values, or on both sides. Puts such names first. */
function withLabelsOnLeft(all: Row[], notes: Message[]): Row[] {
  const named = new Map<Row, { isRepeated: boolean; width: number }>();
  let slips = 0;
  for (const row of all) {
    const cells = row.cells();
    if (!cells.some(isNumber)) continue;
    const { name, values, isRepeated } = split(cells);
    // Leaving at the first ordinary row spares a large matrix a pass.
    if (!isText(name)) {
      if (named.size || !cells.slice(1).some(isText)) return all;
      continue;
    }
    // A title is mostly words; a row with one slip is kept, so that the error can name its cell.
    const words = values.filter(isText).length;
    if (words >= values.length / 2) continue;
    if (words && ++slips > 1) return all;
    // Only a bare diagonal tells these rows from a list of arcs with remarks.
    if (!isRepeated && /[1-9]/.test(values[named.size] ?? '')) return all;
    named.set(row, { isRepeated, width: values.length });
  }
  const shapes = [...named.values()];
  const fits = shapes.every(
    ({ isRepeated, width }) => width === named.size && isRepeated === shapes[0].isRepeated
  );
  if (named.size < 2 || !fits) return all;

  notes.push(readNote.labelsOnRight());
  const moved = (cells: string[]): string[] => {
    const { name, values } = split(cells);
    return [name, ...values];
  };
  return all.map((row) => (named.has(row) ? { ...row, cells: () => moved(row.cells()) } : row));
}

/** Whether the first row lists the names that the others begin with, whatever those names are. */
function isLabelledTwice([header, ...rows]: Head): boolean {
  const names = filled(header).slice(-rows.length).map(nameIn);
  const isRow = ([name, ...cells]: string[], i: number): boolean =>
    isText(name) &&
    nameIn(name) === names[i] &&
    cells.length === rows.length &&
    !cells.some(isText);
  return rows.length > 1 && new Set(names).size === rows.length && rows.every(isRow);
}

/** The word, such as “From”, that stands in a column of its own to the left of a matrix's row labels. */
function sideCaptionOf(head: Head): string | undefined {
  const top = head.findIndex((cells) => new Set(filled(cells.slice(2))).size > 1);
  const [caption, ...others] = new Set(filled(head.slice(top + 1).map(([first]) => first)));
  if (top < 0 || !isText(caption) || others.length) return undefined;
  const names = filled(head[top].slice(2)).map(nameIn);
  const rows = head.slice(top + 1);
  return rows.length === Math.min(names.length, HEAD - 1 - top) &&
    rows.every((cells, i) => nameIn(cells[1] ?? '') === names[i])
    ? caption
    : undefined;
}

const withoutFirstColumn = (rows: Row[]): Row[] =>
  rows.map((row) => ({ line: row.line, cells: () => row.cells().slice(1) }));

function fitOf(head: Head): Claim['fit'] {
  if (isLabelledTwice(head) || sideCaptionOf(head)) return Fit.certain;
  const width = usualWidth(head);
  const rows = head.filter((cells) => cells.length === width && cells.some(isNumber));
  return width > 1 && rows.length === width ? Fit.whole : Fit.fallback;
}

/** Whether the rows lay out as a square with one thing all along its diagonal, even if half of it is blank. */
export function isWholeSquare(all: Row[]): boolean {
  try {
    const { rows, left, rowNames, columnNames } = layOutMatrix(all);
    const columns = new Set(columnNames?.map(nameIn));
    if (
      columnNames &&
      (columns.size !== rows.length || rowNames?.some((name) => !columns.has(nameIn(name))))
    )
      return false;
    const diagonal = new Set<string>();
    const isSquare = rows.every((row, i) => {
      const cells = row.cells().slice(left);
      diagonal.add(/[1-9]/.test(cells[i] ?? '') ? cells[i] : '');
      return cells.length >= rows.length && extent(cells) <= rows.length;
    });
    return isSquare && (diagonal.size === 1 || !!(rowNames && columnNames));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** R and pandas print a wide table in blocks, each under its own header and with the same row labels. */
function refuseWrapped(rows: Row[]): void {
  if (rows.length > 500 || rows.length < 6) return;
  const cells = rows.map((row) => row.cells());
  const [before, last] = cells.slice(-2).map(([first]) => first);
  const end = cells.findIndex(([first], i) => first === last && cells[i - 1]?.[0] === before);
  if (end > rows.length - 4 || !isText(last) || cells[end + 1].some(isNumber)) return;
  throw new InputError(readError.wrapped(rows[end + 1].line));
}

export const matrixClaim = (table: Table, head: Head, context: Context): Claim => ({
  fit: fitOf(head),
  read() {
    const { items, more } = firstOf(table.rows(), MAX_SPAN);
    checkMatrixSize(more ? MAX_SPAN : 0);
    if (table.separator?.[0] === ' ') refuseWrapped(items);
    const caption = context.options.labels ? undefined : sideCaptionOf(head);
    if (!caption) return readMatrix(items, table, context);
    const note = readNote.sideCaption(caption);
    if (/^(to|dest|target)/i.test(caption)) caution(context, note, TURNED_ROUND);
    else context.found.notes.push(note);
    return readMatrix(withoutFirstColumn(items), table, context);
  }
});

export function readMatrix(all: Row[], table: Table, context: Context): Network {
  const { options, found } = context;
  const layout = layOutMatrix(
    options.labels ? all : withLabelsOnLeft(all, found.notes),
    options.labels
  );
  const lacksDiagonal = (): boolean => checkShape(layout, table.separator);
  return readSquare(layout, table, context, { lacksDiagonal });
}

/** Refuses a table that is plainly not square. Tells whether spaces have swallowed a blank diagonal. */
function checkShape(
  { rows, left, rowNames, columnNames, spare }: MatrixLayout,
  separator?: string
): boolean {
  const size = rows.length;
  const sample = rows.slice(0, 40).map((row) => row.cells().slice(left));
  const isEven = new Set(sample.map((cells) => cells.length)).size === 1;
  const width = mostCommon(sample.map((cells) => cells.length));
  const hasZeroDiagonal = sample.slice(0, width).every((cells, i) => !/[1-9]/.test(cells[i] ?? ''));
  const isSure = size >= 5 || (rowNames && columnNames);
  if (isEven && width === size - 1 && separator?.[0] === ' ' && isSure && !hasZeroDiagonal)
    return true;
  const used = mostCommon(sample.map(extent)) - Number(!!spare);
  if (isEven && (width < size || used > size)) throw notSquare(size, width < size ? width : used);
  return false;
}
