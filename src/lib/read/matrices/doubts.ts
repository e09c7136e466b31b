// A square reads as a matrix with no question. These are the signs that it was meant otherwise.

import { quoted } from '../../messages/format.js';
import { CORNER, isInteger } from '../cell.js';
import { doubt, offerTwoWay, type Context } from '../reading.js';
import type { MatrixLayout } from './layout.js';

export const TURNED_ROUND = {
  label: 'They run from a column to a row',
  options: { reversed: true }
};

/** `upper` and `lower` count the arcs on each side of the diagonal. */
export function doubtDirection(
  { rows, corner = '' }: MatrixLayout,
  { upper, lower }: { upper: number; lower: number },
  context: Context
): void {
  if (!(upper && lower) && rows.length > 2 && !corner.startsWith(CORNER)) {
    offerTwoWay(
      context,
      `The ${upper ? 'lower' : 'upper'} half is empty, so each arc runs one way. If the other half stands for both, make it two-way.`
    );
  }
  if (
    /^(to|target|dest\w*) ?[\\/] ?(from|source|orig)/i.test(corner) &&
    !context.options.reversed
  ) {
    doubt(
      context,
      `Arcs run from a row to a column, though the corner says ${quoted(corner)}.`,
      TURNED_ROUND
    );
  }
}

/** Whether the preview's first two columns of values could be the ends of arcs. */
const mayListArcs = (rows: string[][]): boolean =>
  rows.every(([, tail, head]) => isInteger(tail) && isInteger(head) && tail !== head) &&
  rows.some(([, tail]) => rows.some(([, , head]) => head === tail)) &&
  new Set(rows.map((cells, i) => cells[i + 1])).size > 1;

/** For a square with no labels and a full diagonal. With three rows, that is a question instead. */
export function doubtShape(size: number, context: Context): void {
  if (size < 4 || context.options.format || !mayListArcs(context.found.preview!.rows)) return;
  doubt(
    context,
    'The rows were read as a matrix because they make a square. They may be a list of arcs.',
    {
      label: 'It is an edge list',
      options: { format: 'edges' }
    }
  );
}
