import type { Message } from '../../messages/message.js';
import { firstOf } from '../../network/first-of.js';
import { InputError } from '../../network/input-error.js';
import { checkMatrixSize } from '../../network/limits.js';
import type { Network } from '../../network/network.js';
import { isNumber, isText } from '../cell.js';
import { doubt, type Context } from '../context.js';
import { readError, readNote } from '../messages.js';
import { readQueries } from '../queries.js';
import {
  extent,
  filled,
  Fit,
  HEAD,
  isBare,
  isCounts,
  MAX_SPAN,
  mostCommon,
  usualWidth,
  written
} from '../table.js';
import type { Claim, Head, Row, Table } from '../table.js';
import { nameIn } from './header.js';
import { layOutMatrix, notSquare, type MatrixLayout } from './layout.js';
import { readSquare, TURNED_ROUND } from './square.js';

/** Printed tables may name each row after its values, or on both sides. Puts such names first. */
function withLabelsOnLeft(all: Row[], notes?: Message[]): Row[] {
  const named = new Map<Row, string[]>();
  const above = new Set<string>();
  for (const row of all) {
    const cells = written(row.cells());
    const [name, isRepeated] = [cells.at(-1)!, cells[0] === cells.at(-1)];
    const values = cells.slice(Number(isRepeated), -1);
    // A title is mostly words; a row with one slip is kept, so that the error can name its cell.
    if (!cells.some(isNumber) || values.filter(isText).length >= values.length / 2) {
      for (const cell of cells) above.add(nameIn(cell));
      continue;
    }
    // Only their names above them, or a bare diagonal, tell these rows from a list of arcs with remarks.
    const isRow = isRepeated || above.has(nameIn(name)) || isBare([values], named.size);
    if (!isText(name) || !isRow) return all;
    named.set(row, [name, ...values]);
  }
  if (named.size < 2 || [...named.values()].some(({ length }) => length !== named.size + 1))
    return all;
  notes?.push(readNote.labelsOnRight());
  return all.map((row) => ({ line: row.line, cells: () => named.get(row) ?? row.cells() }));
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

function fitOf(head: Head): Claim['fit'] {
  if (isLabelledTwice(head) || sideCaptionOf(head)) return Fit.certain;
  const width = usualWidth(head);
  const rows = head.filter((cells) => cells.length === width && cells.some(isNumber));
  return width > 1 && rows.length === width ? Fit.whole : Fit.fallback;
}

/** How some rows lay out as a matrix. It is whole if no row is short or long, even if half of it is blank. */
export function squareIn(
  all: Row[]
): { size: number; isWhole: boolean; isBare: boolean; isEven: boolean } | undefined {
  try {
    const { rows, left, rowNames, columnNames } = layOutMatrix(withLabelsOnLeft(all));
    const [size, columns] = [rows.length, new Set((columnNames ?? rowNames)?.map(nameIn))];
    const isMatched =
      !columnNames ||
      (columns.size === size && (rowNames ?? []).every((name) => columns.has(nameIn(name))));
    const diagonal = new Set<string>();
    const isWhole =
      isMatched &&
      rows.every((row, i) => {
        const cells = row.cells().slice(left);
        diagonal.add(isBare([cells], i) ? '' : cells[i]);
        return (
          cells.length >= size && extent(cells) <= size && (i > 0 || !cells.slice(1).every(isText))
        );
      });
    const isLabelled = !!(rowNames && columnNames);
    const isEven = isWhole && (diagonal.size === 1 || isLabelled);
    return { size, isWhole, isEven, isBare: isEven && (diagonal.has('') || isLabelled) };
  } catch (error) {
    if (error instanceof InputError) return undefined;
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

/**
 * Assignments give a matrix with its size, its start and its target on lines above it or below it.
 * Gives the rows without those lines, and what the lines say besides the size.
 */
function unframed(
  table: Table,
  head: Head
): { rows: Row[]; lines: Head; isSure: boolean } | undefined {
  const { items, more } = firstOf(table.rows(), MAX_SPAN);
  const width = Math.max(
    ...head.filter((cells) => cells.some(isNumber)).map(({ length }) => length)
  );
  /** The short lines of numbers before the first full row. “3 1 3” is as long as a row of its matrix. */
  function frameOf(rows: Row[], mayBeFull: boolean): Row[] {
    const frame: Row[] = [];
    for (const row of rows) {
      const cells = row.cells();
      const isFull = mayBeFull && !frame.length && width === 3 && cells[0] === '3';
      if (isCounts(cells) && (extent(cells) < width || isFull)) frame.push(row);
      else if (filled(cells).length >= width - 1 && cells.some(isNumber)) break;
    }
    return frame;
  }
  const [above, below] = more
    ? [[], []]
    : [frameOf(items, true), frameOf(items.toReversed(), false).reverse()];
  const [given, asked] = [above, below].map((rows) => rows.map((row) => written(row.cells())));
  const rows = items.filter((row) => !above.includes(row) && !below.includes(row));
  const square = rows.length < items.length && squareIn(rows);
  if (!square) return undefined;
  const numbers = given.flat();
  const sizes = numbers.splice(0, numbers.length % 2 || (numbers[0] === numbers[1] ? 2 : 0));
  const lines = [...(numbers.length ? [numbers] : []), ...asked];
  const isSure = square.isWhole && (square.isBare || (square.size > 3 && lines.length > 0));
  const fits = sizes.length
    ? +sizes[0] === square.size
    : square.isBare && square.size > 2 && lines.flat().length === 2;
  return fits && numbers.length <= 2 ? { rows, lines, isSure } : undefined;
}

export function matrixClaim(table: Table, head: Head, context: Context): Claim {
  const { options, found } = context;
  const framed = options.labels ? undefined : unframed(table, head);
  function read(): Network {
    const { items, more } = firstOf(table.rows(), MAX_SPAN);
    checkMatrixSize(more ? MAX_SPAN : 0);
    if (table.separator?.[0] === ' ') refuseWrapped(items);
    let rows = framed?.rows ?? items;
    const caption = !options.labels && sideCaptionOf(head);
    if (caption) {
      const note = readNote.sideCaption(caption);
      if (/^(to|dest|target)/i.test(caption)) doubt(context, { ...TURNED_ROUND, note });
      else found.notes.push(note);
      rows = rows.map((row) => ({ line: row.line, cells: () => row.cells().slice(1) }));
    }
    const layout = layOutMatrix(
      options.labels ? rows : withLabelsOnLeft(rows, found.notes),
      options.labels
    );
    const lacksDiagonal = (): boolean => checkShape(layout, table.separator);
    const network = readSquare(layout, table, context, { lacksDiagonal });
    if (framed) readQueries(framed.lines, network, context);
    return network;
  }
  return { fit: framed?.isSure ? Fit.certain : fitOf(head), read };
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
  const isSure = size >= 5 || (rowNames && columnNames);
  if (
    isEven &&
    width === size - 1 &&
    separator?.[0] === ' ' &&
    isSure &&
    !isBare(sample.slice(0, width))
  )
    return true;
  const used = mostCommon(sample.map(extent)) - Number(!!spare);
  if (isEven && (width < size || used > size)) throw notSquare(size, width < size ? width : used);
  return false;
}
