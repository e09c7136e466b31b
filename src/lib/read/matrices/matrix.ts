import { firstOf } from '../../network/first-of.js';
import { InputError } from '../../network/input-error.js';
import { checkMatrixSize } from '../../network/limits.js';
import type { Network } from '../../network/network.js';
import { isNumber, isText } from '../cell.js';
import { doubt, type Context } from '../context.js';
import { readError, readNote } from '../messages.js';
import { readQueries } from '../queries.js';
import { extent, Fit, HEAD, isBare, MAX_SPAN, mostCommon, usualWidth } from '../table.js';
import type { Claim, Head, Row, Table } from '../table.js';
import { layOutMatrix, notSquare, squareIn, type MatrixLayout } from './layout.js';
import { frameOf, sideCaptionOf, withLabelsOnLeft } from './margins.js';
import { readSquare, TURNED_ROUND } from './square.js';

/** R and pandas print a wide table in blocks, each under its own header and with the same row labels. */
function refuseWrapped(rows: Row[]): void {
  if (rows.length > 500 || rows.length < 6) return;
  const cells = rows.map((row) => row.cells());
  const [before, last] = cells.slice(-2).map(([first]) => first);
  const end = cells.findIndex(([first], i) => first === last && cells[i - 1]?.[0] === before);
  if (end > rows.length - 4 || !isText(last) || cells[end + 1].some(isNumber)) return;
  throw new InputError(readError.wrapped(rows[end + 1].line));
}

export function matrixClaim(table: Table, head: Head, context: Context): Claim {
  const [{ labels }, { notes }] = [context.options, context.found];
  const { items, more } = firstOf(table.rows(), MAX_SPAN);
  const frame = labels || more ? undefined : frameOf(items, head);
  const caption = labels ? undefined : sideCaptionOf(head);
  const inner = (frame?.rows ?? items).map((row) =>
    caption ? { line: row.line, cells: () => row.cells().slice(1) } : row
  );
  const rows = labels ? inner : withLabelsOnLeft(inner);

  function read(): Network {
    checkMatrixSize(more ? MAX_SPAN : 0);
    if (table.separator?.[0] === ' ') refuseWrapped(items);
    const note = caption && readNote.sideCaption(caption);
    if (note && /^(to|dest|target)/i.test(caption)) doubt(context, { ...TURNED_ROUND, note });
    else if (note) notes.push(note);
    if (rows !== inner) notes.push(readNote.labelsOnRight());
    const layout = layOutMatrix(rows, labels);
    const lacksDiagonal = (): boolean => checkShape(layout, table.separator);
    const network = readSquare(layout, table, context, { lacksDiagonal });
    readQueries(frame?.queries ?? [], network, context);
    return network;
  }
  // Labels that match, a caption or a frame explain more than any other shape can. A long table has no rival.
  const square = head.length < HEAD ? squareIn(rows) : undefined;
  if (
    caption ||
    (square?.isBare && (square.isNamed || frame)) ||
    (square?.isLabelled && rows !== inner) ||
    (square && square.size > 3 && frame?.queries.flat().length)
  )
    return { fit: Fit.certain, read };
  const width = usualWidth(head);
  const isSquare =
    width > 1 &&
    head.filter((cells) => cells.length === width && cells.some(isNumber)).length === width;
  return { fit: square?.isBare ? Fit.bare : isSquare ? Fit.whole : Fit.fallback, read };
}

/** Refuses a table that is plainly not square. Tells whether spaces have swallowed a blank diagonal. */
function checkShape(layout: MatrixLayout, separator?: string): boolean {
  const { rows, left, rowNames, columnNames, spare } = layout;
  const sample = rows.slice(0, 40).map((row) => row.cells().slice(left));
  const [size, width] = [rows.length, sample[0].length];
  if (sample.some(({ length }) => length !== width)) return false;
  const isSure = (size >= 5 || (rowNames && columnNames)) && !isBare(sample.slice(0, width));
  if (width === size - 1 && separator?.[0] === ' ' && isSure) return true;
  const used = mostCommon(sample.map(extent)) - Number(!!spare);
  if (width < size || used > size) throw notSquare(size, width < size ? width : used);
  return false;
}
