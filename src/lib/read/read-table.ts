import { InputError, type Choice } from '../network/input-error.js';
import { checkMatrixSize } from '../network/limits.js';
import type { Network } from '../network/network.js';
import { caution, type Context, type ReadOptions } from './context.js';
import { contestClaim } from './edge-lists/contest.js';
import { edgeListClaim } from './edge-lists/edge-list.js';
import { matrixClaim } from './matrices/matrix.js';
import { triangleClaim } from './matrices/triangle.js';
import { readChoice, readError, type TableShape } from './messages.js';
import {
  Fit,
  HEAD,
  MAX_SPAN,
  refuseShortened,
  type Claim,
  type Head,
  type Table
} from './table.js';

const CLAIMS: Record<
  TableShape,
  (table: Table, head: Head, context: Context) => Claim | undefined
> = {
  matrix: matrixClaim,
  triangle: triangleClaim,
  edges: edgeListClaim,
  contest: contestClaim
};

const choiceOf = (format: TableShape): Choice<ReadOptions> => ({
  label: readChoice.shape(format),
  options: { format }
});

function headOf(table: Table, { options }: Context): Head {
  const head: Head = [];
  for (const row of table.rows()) {
    const cells = row.cells();
    checkMatrixSize(cells.length === MAX_SPAN ? MAX_SPAN : 0);
    if (!options.labels) refuseShortened(cells, row.line);
    if (cells.some(Boolean) && head.push(cells) === HEAD) break;
  }
  if (!head.length) throw new InputError(readError.empty());
  return head;
}

/** The shapes that the options leave open. */
function shapesFor({ format, labels, capacity, source, target }: ReadOptions): TableShape[] {
  const hasColumns = (capacity ?? source ?? target) !== undefined;
  const all = Object.keys(CLAIMS) as TableShape[];
  const stated = all.filter((shape) => shape === format);
  if (stated.length) return stated;
  return labels ? ['matrix'] : hasColumns ? ['edges', 'contest'] : all;
}

/** Each shape says how well it explains the table. The best one reads it, and a tie is a question. */
export function readTable(table: Table, context: Context): Network {
  const head = headOf(table, context);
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
