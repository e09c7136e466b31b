import { faultOf, InputError, type Choice } from '../network/input-error.js';
import { firstOf } from '../network/first-of.js';
import type { Network } from '../network/network.js';
import { isNumber } from './cell.js';
import { caution, type Context, type ReadOptions } from './context.js';
import { contestClaim } from './edge-lists/contest.js';
import { edgeListClaim } from './edge-lists/edge-list.js';
import { matrixClaim } from './matrices/matrix.js';
import { triangleClaim } from './matrices/triangle.js';
import { readChoice, readError, readNote, type TableShape } from './messages.js';
import { chosenTable } from './sections.js';
import { Fit, HEAD, headOf, isBare, refuseShortened } from './table.js';
import type { Head, Table } from './table.js';

const CLAIMS = {
  matrix: matrixClaim,
  triangle: triangleClaim,
  edges: edgeListClaim,
  contest: contestClaim
};

const choiceOf = (format: TableShape): Choice<ReadOptions> => ({
  label: readChoice.shape(format),
  options: { format }
});

/** The shapes that the options leave open. */
function shapesFor({ format, labels, capacity, source, target }: ReadOptions): TableShape[] {
  const hasColumns = (capacity ?? source ?? target) !== undefined;
  const all = Object.keys(CLAIMS) as TableShape[];
  const stated = all.filter((shape) => shape === format);
  if (stated.length) return stated;
  return labels ? ['matrix'] : hasColumns ? ['edges', 'contest'] : all;
}

/** Each shape says how well it explains the table. The best one reads it, and a tie is a question. */
function readAsBest(table: Table, head: Head, context: Context): Network {
  const shapes = shapesFor(context.options);
  const claims = shapes.flatMap((format) => {
    const claim = CLAIMS[format](table, head, context);
    return claim ? { format, ...claim } : [];
  });
  if (!claims.length) throw new InputError(readError.notShape(shapes[0]));
  const fit = Math.max(...claims.map((claim) => claim.fit));
  const best = claims.filter((claim) => claim.fit === fit);
  if (best.length === 1 || fit < Fit.whole) {
    for (const { otherwise, format } of claims)
      if (otherwise && best[0].format === 'edges') caution(context, otherwise, choiceOf(format));
    return best[0].read();
  }
  const tied = best.map(({ format }) => format);
  throw new InputError(readError.whichShape(tied), tied.map(choiceOf));
}

export function readTable(whole: Table, context: Context): Network {
  const { labels, format } = context.options;
  const table = labels ? whole : chosenTable(whole, context);
  const head = headOf(table);
  if (!labels)
    for (const row of firstOf(table.rows(), HEAD).items) refuseShortened(row.cells(), row.line);
  if (!head.length) throw new InputError(readError.empty());
  // A grid may stand under the numbers of its rows and its columns.
  const isCounted = `${head[0]}` === `${head.length - 1},${head.at(-1)!.length}`;
  const rows = head.slice(Number(isCounted));
  const isGridded = (cells: string[]): boolean =>
    cells.length === rows[0].length && cells.every(isNumber);
  const isMatrix = isBare(rows) || (rows.length > 3 && isBare(rows.slice(1)));
  if (format || rows.length < 2 || rows[0].length < 2 || isMatrix || !rows.every(isGridded))
    return readAsBest(table, head, context);
  // Rows of heights that pass for arcs make loops, or hardly meet.
  const ends = rows.map((cells) => cells.slice(0, 2));
  const isOdd =
    rows.length < HEAD &&
    (ends.some(([i, j]) => i === j) || new Set(ends.flat()).size > rows.length + 1);
  try {
    const network = readAsBest(table, head, context);
    const { preview, notes } = context.found;
    if (preview?.shape === 'list' ? isOdd : notes.some(readNote.omittedDiagonal.is))
      caution(context, readNote.mayBeGrid());
    return network;
  } catch (error) {
    const { message, choices } = faultOf(error);
    if (!isOdd && rows[0].length < 4 && !readError.notSquare.is([message].flat()[0])) throw error;
    throw new InputError([message, readNote.mayBeGrid()].flat(), choices);
  }
}
