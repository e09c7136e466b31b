import { InputError } from '../network/input-error.js';
import { checkMatrixSize } from '../network/limits.js';
import type { Network } from '../network/network.js';
import { contestClaim } from './edge-lists/contest.js';
import { edgeListClaim } from './edge-lists/edge-list.js';
import { matrixClaim } from './matrices/matrix.js';
import { triangleClaim } from './matrices/triangle.js';
import { caution, type Context, type ReadOptions } from './context.js';
import {
  Fit,
  HEAD,
  MAX_SPAN,
  refuseShortened,
  type Claim,
  type Head,
  type Table
} from './table.js';

interface Shape {
  format: ReadOptions['format'];
  /** For a question: its name, and what that means. */
  name: string;
  gloss: string;
  claim: (table: Table, head: Head, context: Context) => Claim | undefined;
}

const SHAPES: Shape[] = [
  { format: 'matrix', name: 'a matrix', gloss: '', claim: matrixClaim },
  { format: 'triangle', name: 'a triangle', gloss: ' (half of a matrix)', claim: triangleClaim },
  { format: 'edges', name: 'an edge list', gloss: ' (from, to, capacity)', claim: edgeListClaim },
  {
    format: 'contest',
    name: 'contest input',
    gloss: ' (counts on the first line, then arcs)',
    claim: contestClaim
  }
];

function headOf(table: Table, { options }: Context): Head {
  const head: Head = [];
  for (const row of table.rows()) {
    const cells = row.cells();
    checkMatrixSize(cells.length === MAX_SPAN ? MAX_SPAN : 0);
    if (!options.labels) refuseShortened(cells, row.line);
    if (cells.some(Boolean) && head.push(cells) === HEAD) break;
  }
  if (!head.length) throw new InputError('The input is empty: there is nothing to read.');
  return head;
}

/** The shapes that the options leave open. */
function shapesFor({ format, labels, capacity, source, target }: ReadOptions): Shape[] {
  const hasColumns = (capacity ?? source ?? target) !== undefined;
  const implied = labels ? ['matrix'] : hasColumns ? ['edges', 'contest'] : undefined;
  const stated = SHAPES.filter((shape) => shape.format === format);
  return stated.length
    ? stated
    : SHAPES.filter((shape) => implied?.includes(shape.format!) ?? true);
}

/** Each shape says how well it explains the table. The best one reads it, and a tie is a question. */
export function readTable(table: Table, context: Context): Network {
  const head = headOf(table, context);
  const shapes = shapesFor(context.options);
  const claims = shapes.flatMap((shape) => {
    const claim = shape.claim(table, head, context);
    return claim ? { ...shape, ...claim } : [];
  });
  if (!claims.length) throw new InputError(`This is not ${shapes[0].name}${shapes[0].gloss}.`);
  const fit = Math.max(...claims.map((claim) => claim.fit));
  const best = claims.filter((claim) => claim.fit === fit);
  if (best.length === 1 || fit < Fit.whole) {
    for (const { otherwise, name, format } of claims)
      if (otherwise && best[0].format === 'edges')
        caution(context, otherwise, { label: `It is ${name}`, options: { format } });
    return best[0].read();
  }
  throw new InputError(
    `These rows can be ${best.map(({ name, gloss }) => name + gloss).join(' or ')}. Choose one.`,
    best.map(({ name, format }) => ({ label: `It is ${name}`, options: { format } }))
  );
}
