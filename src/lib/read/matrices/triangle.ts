// Half of a symmetric matrix, as a road atlas, R's `dist` or PHYLIP writes it.

import { firstOf } from '../../network/first-of.js';
import { InputError } from '../../network/input-error.js';
import { checkMatrixSize } from '../../network/limits.js';
import type { Network } from '../../network/network.js';
import { isInteger, isText } from '../cell.js';
import type { Context } from '../context.js';
import { readChoice, readError, readNote } from '../messages.js';
import { extent, filled, Fit, HEAD, MAX_SPAN } from '../table.js';
import type { Claim, Head, Row, Table } from '../table.js';
import { squareIn } from './layout.js';
import { frameOf } from './margins.js';
import { readSquare } from './square.js';
import { edgeOf, findTriangle, type Triangle } from './triangle-search.js';

function readTriangle(triangle: Triangle, rows: Row[], table: Table, context: Context): Network {
  const { half, stairs, misfits, ignored } = triangle;
  if (misfits.length) {
    const [[{ line, name, cells }, needed]] = misfits;
    throw new InputError(readError.triangleRow({ line, name, values: cells.length, needed }));
  }
  const { diagonal } = context.options;
  const isOpen = !triangle.names || triangle.names.length === stairs.length;
  const hasDiagonal =
    diagonal && isOpen
      ? diagonal === 'written'
      : (triangle.hasDiagonal ?? (triangle.names && true));
  if (hasDiagonal === undefined) throw diagonalOrNot(triangle);
  const size = stairs.length + Number(!hasDiagonal);
  checkMatrixSize(size);
  const names =
    triangle.names && (triangle.names.length < size ? completed(triangle) : triangle.names);

  const square = Array.from({ length: size }, (_, i): Row => {
    const stair = stairs[half === 'lower' ? i - Number(!hasDiagonal) : i];
    const values = stair?.cells ?? [];
    const blanks = Array<string>(size - values.length).fill('');
    return {
      line: stair?.line ?? i + 1,
      cells: () => (half === 'lower' ? [...values, ...blanks] : [...blanks, ...values])
    };
  });
  // A blank first column or row shows that a square lost its empty last row or column, as in a workbook.
  const margin =
    half === 'upper' ? rows.every((row) => !row.cells()[0]) : !rows[0].cells().some(Boolean);
  const isMirrored = !(triangle.isPadded && (names ? triangle.isFromTo : margin));
  if (!names && !hasDiagonal && !diagonal)
    context.found.notes.push(readNote.noDiagonal(stairs.length));
  const layout = { rows: square, left: 0, rowNames: names, ignored };
  return readSquare(layout, table, context, { half, isMirrored });
}

/** A triangle without its diagonal has one vertex more than it has rows. */
function completed({ half, names, naming }: Triangle): string[] {
  const atStart = (half === 'lower') === (naming !== 'none');
  const next = atStart ? Number(names![0]) - 1 : Number(names!.at(-1)) + 1;
  if (next >= 0) return atStart ? [`${next}`, ...names!] : [...names!, `${next}`];
  throw new InputError(readError.unnamedVertex({ named: names!.length, isFirst: atStart }), [
    { label: readChoice.hasDiagonal(), options: { diagonal: 'written' } }
  ]);
}

const diagonalOrNot = (triangle: Triangle): InputError =>
  new InputError(readError.diagonalOrArcs({ half: triangle.half, text: edgeOf(triangle)[0] }), [
    { label: readChoice.isDiagonal(), options: { diagonal: 'written' } },
    { label: readChoice.areArcs(), options: { diagonal: 'omitted' } }
  ]);

/** Spares a large matrix or list the search. In a long triangle, the rows move right or change in length. */
function mayBeTriangle(head: Head): boolean {
  if (head.length < HEAD) return true;
  const late = head.slice(80);
  const isLower =
    head.every((cells, i) => extent(cells) < i + 10) && late.some((cells) => cells.length > 70);
  const isUpper = late.every(
    (cells) => cells.length < head[10].length - 60 || !cells.slice(5, 70).some(Boolean)
  );
  return isLower || (isUpper && head[10].length > 70);
}

export function triangleClaim(table: Table, head: Head, context: Context): Claim | undefined {
  const { items: rows, more } = firstOf(table.rows(), mayBeTriangle(head) ? MAX_SPAN : 0);
  // The search is slow on a large square with one half blank, which has no name on its diagonal.
  if (more || (head.length > 50 && !head[50].slice(5).some(isText) && squareIn(rows)?.isEven))
    return undefined;
  const lines = rows
    .map((row) => ({ line: row.line, cells: row.cells() }))
    .filter(({ cells }) => cells.some(Boolean));
  const isSpaced = table.separator?.[0] === ' ';
  // A lower triangle may have its header under it.
  const footer = lines.at(-1)!;
  const footed =
    filled(footer.cells).length > 1 && filled(footer.cells).every(isText)
      ? findTriangle([footer, ...lines.slice(0, -1)], isSpaced)
      : undefined;
  const triangle =
    footed && !footed.ignored.includes(footer.cells) ? footed : findTriangle(lines, isSpaced);
  if (!triangle) return undefined;
  const { misfits, names, stairs } = triangle;
  const isUnsure =
    !names &&
    stairs.length < 3 &&
    (triangle.hasDiagonal || stairs.some(({ cells }) => cells.includes('0')));
  const lacksName =
    names?.length === stairs.length && triangle.hasDiagonal === false && !isInteger(names[0]);
  const sure = misfits.length || lacksName ? Fit.most : names ? Fit.certain : Fit.marked;
  const mayBeSquare = triangle.naming !== 'right' && !triangle.isIndented;
  const isSquare = mayBeSquare && squareIn(frameOf(rows, head)?.rows ?? rows)?.isEven;
  const read = (): Network => readTriangle(triangle, rows, table, context);
  return { fit: isUnsure || isSquare ? Fit.none : sure, read };
}
