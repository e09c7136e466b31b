import { grouped, quoted } from '../../messages/format.js';
import { firstOf } from '../../network/first-of.js';
import { InputError } from '../../network/input-error.js';
import { checkMatrixSize } from '../../network/limits.js';
import type { Network } from '../../network/network.js';
import { isNumber, isText } from '../cell.js';
import { doubt, type Context } from '../reading.js';
import {
  extent,
  Fit,
  MAX_SPAN,
  mostCommon,
  type Claim,
  type Head,
  type Row,
  type Table
} from '../table.js';
import { isLabelledTwice, sideCaptionOf, withoutFirstColumn } from './captions.js';
import { TURNED_ROUND } from './doubts.js';
import { nameIn, usualWidth } from './header.js';
import { layOutMatrix, notSquare, type MatrixLayout } from './layout.js';
import { withLabelsOnLeft } from './right-labels.js';
import { readSquare } from './square.js';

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
  throw new InputError(
    `Line ${rows[end + 1].line} begins another block: the table was wrapped for printing. Save it to a file, or print it wider.`
  );
}

export const matrixClaim = (table: Table, head: Head, context: Context): Claim => ({
  fit: fitOf(head),
  read() {
    const { items, more } = firstOf(table.rows(), MAX_SPAN);
    checkMatrixSize(more ? MAX_SPAN : 0);
    if (table.separator?.[0] === ' ') refuseWrapped(items);
    const caption = context.options.labels ? undefined : sideCaptionOf(head);
    if (!caption) return readMatrix(items, table, context);
    const note = `Ignored ${quoted(caption)} beside the rows. Arcs run from a row to a column.`;
    if (/^(to|dest|target)/i.test(caption)) doubt(context, note, TURNED_ROUND);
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
  const size = grouped(layout.rows.length);
  const lacksDiagonal = (): boolean => checkShape(layout, table.separator);
  return readSquare(layout, table, context, { title: `${size} × ${size} matrix`, lacksDiagonal });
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
