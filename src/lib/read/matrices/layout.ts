import { faultOf, InputError } from '../../network/input-error.js';
import { checkMatrixSize } from '../../network/limits.js';
import { isCounting, isNumber, isText, labelIn } from '../cell.js';
import type { ReadOptions } from '../context.js';
import { readChoice, readError } from '../messages.js';
import { asksRoute } from '../queries.js';
import { extent, filled, isBare, usualWidth, type Row } from '../table.js';
import { findTop, holdsValues, nameIn, type Top } from './header.js';

/** Where in a table the matrix and its labels stand. */
export interface MatrixLayout {
  rows: Row[];
  /** The index of each row's first capacity. */
  left: number;
  columnNames?: string[];
  rowNames?: string[];
  /** The heading of a column of totals or remarks that follows the capacities. */
  spare?: string;
  /** What stands where the row labels and the column labels meet. */
  corner?: string;
  ignored: string[][];
}

export const isTotal = (cell = ''): boolean => /^((grand )?totals?|sum|итого|всего)$/i.test(cell);

/** Where a row's writing begins and ends. */
interface Outline {
  row: Row;
  first: string;
  indent: number;
  extent: number;
  width: number;
}

function outlineOf(row: Row): Outline {
  const cells = row.cells();
  const indent = cells.findIndex(Boolean);
  return { row, first: cells[indent] ?? '', indent, extent: extent(cells), width: cells.length };
}

export function layOutMatrix(all: Row[], labels?: ReadOptions['labels']): MatrixLayout {
  const outlines = all.map(outlineOf);
  const head = all.slice(0, 40).map((row) => row.cells());
  const firsts = outlines.map(({ first }) => first);
  const stated: Top = labels === 'both' || labels === 'top' ? { header: 0, body: 1 } : { body: 0 };
  const top = labels ? stated : findTop(head, firsts);
  const ignored = head.slice(0, top.body).filter((_, i) => i !== top.header);
  const above = ignored.length;
  let header = top.header === undefined ? undefined : head[top.header];

  const body = outlines.slice(top.body).filter(({ first }) => first);
  // A name with blanks after it is a vertex with no arcs out, if the matrix needs it to be square.
  const isNeeded = ({ width, extent, indent }: Outline): boolean =>
    !header && extent === indent + 1 && width - extent === body.length && body.length > 2;
  for (let last; !labels && (last = body.at(-1)) && !isNeeded(last); body.pop()) {
    if (!isFooter(last.row.cells(), header, usualWidth(head))) break;
    ignored.splice(above, 0, last.row.cells());
  }
  if (!body.length) throw new InputError(readError.noMatrix());
  const indent = labels ? 0 : Math.min(...body.map((row) => row.indent));
  const span = Math.max(...body.map((row) => row.extent)) - indent;
  if (!labels && !header && span === body.length - 1 && isCounting(filled(body[0].row.cells()))) {
    header = body.shift()!.row.cells();
  }

  const starts = body.map((row) => (row.indent === indent ? row.first : ''));
  const names = header && filled(header);
  const isNamed = labels
    ? labels === 'both' || labels === 'left'
    : starts.filter(isText).length > body.length / 2 ||
      (top.header !== undefined && span > body.length && starts.every(Boolean)) ||
      (top.header !== undefined && starts.every((start) => names?.includes(start))) ||
      (span === body.length + 1 && isCounting(starts));
  const isTotalled = isTotal(names?.at(-1)) && !isTotal(starts.at(-1));
  const hasSpare = !labels && names && (isTotalled || endsInRemarks(names, body));
  const spare = hasSpare ? names.pop() : undefined;
  checkMatrixSize(Math.max(body.length, span - Number(isNamed) - Number(!!spare)));

  const layout = { spare, ignored, rows: body.map(({ row }) => row) };
  if (isNamed) {
    const corner = header && cornerOf(header[indent], names!, starts, labels === 'both');
    const columnNames = names?.slice(Number(!!corner));
    return { ...layout, left: indent + 1, rowNames: starts, columnNames, corner };
  }
  if (names) {
    const left = Math.min(indent, header!.findIndex(Boolean));
    // A row of blanks right under the labels is a vertex with no arcs out, if it is as long as they are.
    const before = outlines[top.body - 1];
    const start = top.body - Number(before?.first === '' && before.width === header!.length);
    const between = outlines.slice(start, start + names.length);
    const hasEmptyRows = body.length < names.length && between.length === names.length;
    const rows = hasEmptyRows ? between.map(({ row }) => row) : layout.rows;
    return { ...layout, rows, left, columnNames: names };
  }
  const [before, after] = [outlines.slice(0, top.body), outlines.slice(top.body)];
  return { ...layout, ...unlabelled(after, before, body, indent) };
}

/** Whether every row has its column, and one more column holds words and no number. */
function endsInRemarks(names: string[], body: Outline[]): boolean {
  const columns = new Set(names.slice(0, -1).map(nameIn));
  if (!body.every(({ first }) => columns.has(nameIn(first)))) return false;
  const beyond = body.flatMap(({ row, indent }) => row.cells().slice(indent + 1 + body.length));
  return beyond.some(isText) && !beyond.some(isNumber);
}

function isFooter(cells: string[], header: string[] | undefined, width: number): boolean {
  const [first] = filled(cells);
  if (isTotal(first) || asksRoute(filled(cells).join(' '))) return true;
  // A footnote may begin with “a” under a column “A”, so only a full row is matched loosely.
  const spelling = cells.length === width ? nameIn : labelIn;
  if (header?.map(spelling).includes(spelling(first))) return false;
  return !holdsValues(cells, width) && (cells.length !== width || !cells.some(isNumber));
}

/** The cell above the row labels, unless it is the first column's label. */
function cornerOf(cell = '', names: string[], rowNames: string[], isStated: boolean): string {
  const namesRow = rowNames.map(nameIn).includes(nameIn(cell));
  const extra = names.length - rowNames.length;
  return cell && (isStated || extra > 0 || (!namesRow && (extra < 0 || /[\\/]/.test(cell))))
    ? names[0]
    : '';
}

/** With no labels, an empty row or column is either a margin or a vertex without arcs. */
function unlabelled(
  below: Outline[],
  above: Outline[],
  body: Outline[],
  indent: number
): Pick<MatrixLayout, 'rows' | 'left'> {
  const { width } = body[0];
  const end = Math.max(...body.map((row) => row.extent));
  const isEmpty = ({ first }: Outline): boolean => !first;
  const whole = [
    ...above.filter(isEmpty),
    ...below.filter((row) => isEmpty(row) || body.includes(row))
  ];
  const isTight = end - indent === body.length;
  const all = whole.map(({ row }) => row);
  if (all.length === width && (!isTight || isBare(all.slice(0, 50).map((row) => row.cells()))))
    return { rows: all, left: 0 };
  const rows = body.map(({ row }) => row);
  return { rows, left: isTight ? indent : Math.min(indent, Math.max(0, end - body.length)) };
}

/** The rows as a whole square, if they are one, even with half of it blank. A bare one has no use for its diagonal. */
export function squareIn(
  all: Row[]
):
  (Record<'isLabelled' | 'isNamed' | 'isEven' | 'isBare', boolean> & { size: number }) | undefined {
  let layout;
  try {
    layout = layOutMatrix(all);
  } catch (error) {
    return void faultOf(error);
  }
  const { rows, left, rowNames, columnNames } = layout;
  const [size, columns] = [rows.length, new Set(columnNames?.map(nameIn))];
  const diagonal = new Set<string>();
  if (
    columnNames &&
    (columns.size !== size || rowNames?.some((name) => !columns.has(nameIn(name))))
  )
    return undefined;
  for (const [i, row] of rows.entries()) {
    const cells = row.cells().slice(left);
    if (
      cells.length < size ||
      extent(cells) > size ||
      cells.slice(0, 4).some((cell, j) => j !== i && isText(cell))
    )
      return undefined;
    diagonal.add(isBare([cells], i) ? '' : cells[i]);
  }
  const isLabelled = !!(rowNames && columnNames);
  const isNamed = isLabelled && rowNames.every(isText);
  const hasNone = isNamed || `${[...diagonal]}` === '';
  const isEven = isLabelled || diagonal.size === 1;
  return { size, isLabelled, isNamed, isEven, isBare: size > 1 && hasNone };
}

export function notSquare(rows: number, columns: number): InputError {
  return new InputError(
    readError.notSquare({ rows, columns }),
    columns > 2 ? [{ label: readChoice.shape('edges'), options: { format: 'edges' } }] : []
  );
}
