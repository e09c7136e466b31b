import { firstOf } from '../network/first-of.js';
import { InputError } from '../network/input-error.js';
import { checkVertexCount } from '../network/limits.js';
import type { Network } from '../network/network.js';
import { isInteger, isNumber, isText } from './cell.js';
import { namedHeader, readEdgeList } from './edge-lists/edge-list.js';
import { readMatrix } from './matrices/matrix.js';
import type { Context } from './reading.js';
import { filled, MAX_SPAN, mostCommon, refuseShortened, type Table } from './table.js';

/** How many rows are looked at to tell what a table is. */
const HEAD = 100;

export function readTable(table: Table, context: Context): Network {
  const { format, labels } = context.options;
  const head: string[][] = [];
  for (const row of table.rows()) {
    const cells = row.cells();
    checkVertexCount(cells.length === MAX_SPAN ? MAX_SPAN : 0);
    if (!labels) refuseShortened(cells, row.line);
    if (cells.some(Boolean) && head.push(cells) === HEAD) break;
  }
  if (!head.length) throw new InputError('The input is empty: there is nothing to read.');
  if (format === 'edges' || (format !== 'matrix' && !labels && isEdgeList(head, context))) {
    return readEdgeList(table, head, context);
  }
  const { items, more } = firstOf(table.rows(), MAX_SPAN);
  checkVertexCount(more ? MAX_SPAN : 0);
  return readMatrix(items, table.separator, context);
}

function isEdgeList(head: string[][], { options }: Context): boolean {
  if ((options.capacity ?? options.source ?? options.target) !== undefined) return true;
  if (namedHeader(head) >= 0) return true;
  const numeric = head.filter((cells) => cells.some(isNumber));
  const width = mostCommon(numeric.map((cells) => cells.length));
  const rows = numeric.filter((cells) => cells.length === width);
  const mostly = (test: (cells: string[]) => boolean): boolean =>
    rows.filter(test).length > rows.length / 2;
  if (
    mostly(
      (cells) =>
        (isText(filled(cells)[1]) && isNumber(filled(cells)[2] ?? '')) ||
        filled(cells).slice(0, 3).filter(isText).length === 3
    )
  )
    return true;

  const joinsTwo = ([tail, end]: string[]): boolean => isInteger(tail) && isInteger(end);
  if (!rows.length || width < 3 || width > HEAD / 2 || !rows.every(joinsTwo)) return false;
  const bareDiagonal = (shift: number): boolean =>
    numeric.slice(0, width - shift).every((cells, i) => !/[1-9]/.test(cells[i + shift] ?? ''));
  if (rows.length > width + 1) return width === 3 || !bareDiagonal(0);
  if (width > 3 || bareDiagonal(0) || (rows.length === 2 && bareDiagonal(1))) return false;
  const hasCountingTop = ['0,1,2', '1,2,3'].includes(rows[0].join());
  if (hasCountingTop && rows.length === 4 && rows.slice(1).every((cells, i) => cells[i] === '0'))
    return false;
  if (rows.length !== 3) return true;
  if (rows.some(([tail, end]) => tail === end)) return false;
  throw new InputError(
    'Three rows of three numbers can be a 3 × 3 matrix or an edge list (from, to, capacity). Choose one.',
    [
      { label: 'It is a matrix', options: { format: 'matrix' } },
      { label: 'It is an edge list', options: { format: 'edges' } }
    ]
  );
}
