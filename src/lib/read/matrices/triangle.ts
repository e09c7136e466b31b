// Half of a symmetric matrix, as a road atlas, R's `dist` or PHYLIP writes it.

import { firstOf } from '../../network/first-of.js';
import { InputError, quoted } from '../../network/input-error.js';
import { checkVertexCount } from '../../network/limits.js';
import type { Network } from '../../network/network.js';
import { counted } from '../../network/wording.js';
import { isCounting, isInteger, isNumber, isText } from '../cell.js';
import type { Context } from '../reading.js';
import {
  extent,
  filled,
  Fit,
  MAX_SPAN,
  type Claim,
  type Head,
  type Row,
  type Table
} from '../table.js';
import { nameIn } from './header.js';
import { isTotal } from './layout.js';
import { isWholeSquare } from './matrix.js';
import { readSquare } from './square.js';
import { staircaseOf, type Half, type Line, type Naming, type Staircase } from './staircase.js';

interface Triangle extends Staircase {
  names?: string[];
  /** Whether its outermost values are the diagonal. Nothing, if that cannot be told. */
  hasDiagonal?: boolean;
  ignored: string[][];
}

const FORMS: [Half, Naming][] = [
  ['lower', 'left'],
  ['upper', 'left'],
  ['lower', 'right'],
  ['lower', 'none'],
  ['upper', 'none']
];

function holdsValues({ cells }: Line): boolean {
  const written = filled(cells);
  const [first, last] = [written[0], written.at(-1)!];
  const isRemark = isTotal(first) || (first.endsWith(':') && isText(written[1]));
  return !isRemark && !(isText(first) && isText(last) && !(written.length > 2 && /^\d/.test(last)));
}

const edgeOf = ({ half, steps }: Staircase): string[] =>
  steps.map(({ cells }) => cells[half === 'lower' ? cells.length - 1 : 0]);

/** What the values along the edge say: a diagonal is bare, and may be one number over and over. */
function edgeIsDiagonal(stairs: Staircase): boolean | undefined {
  const edge = edgeOf(stairs);
  if (edge.every((cell) => !/[1-9]/.test(cell))) return true;
  return new Set(edge).size === 1 && edge.length > 2 ? undefined : false;
}

const sameNames = (a: string[], b: string[]): boolean =>
  a.map(nameIn).join('') === b.map(nameIn).join('');

/** The vertices, from the rows' names, a lone name before or after them, and a header. */
function namesOf(
  stairs: Staircase,
  isSpaced: boolean,
  header?: string[],
  lone?: string
): string[] | undefined {
  const { half, naming, steps } = stairs;
  const own = steps.map(({ name }) => name!);
  const plus = (name: string): string[] => (half === 'lower' ? [name, ...own] : [...own, name]);
  if (naming === 'none')
    return header && [steps.length, steps.length + 1].includes(header.length) ? header : undefined;
  if (!header) return lone ? plus(lone) : own;
  // A header lists all the vertices, or all that have a column, with a corner before them or not.
  const columnsOf = (all: string[]): string[] =>
    half === 'lower' ? all.slice(0, -1) : all.slice(1);
  if (!lone && [header, header.slice(1)].some((cells) => sameNames(cells, own))) return own;
  for (let words = 1; words <= (isSpaced ? 4 : 1); words++) {
    for (const cells of [header, header.slice(1)].filter(({ length }) => length)) {
      const all = plus(
        lone ?? (half === 'lower' ? cells.slice(0, words) : cells.slice(-words)).join(' ')
      );
      if (sameNames(cells, all) || sameNames(cells, columnsOf(all))) return all;
    }
  }
  return undefined;
}

/** A row of numbers is a header only if it could not pass for a row of capacities. */
function isHeader(
  header: string[],
  names: string[],
  { steps, naming, isPadded }: Staircase
): boolean {
  if (header.every(isText)) return true;
  if (naming === 'none' || steps.length < 2 || !names.map(nameIn).every(isInteger)) return false;
  return isCounting(names.map(nameIn)) || (steps.length > 2 && !isPadded);
}

/** Tries one form on the rows from `first` up to `end`, with what stands right above and below them. */
function triangleAt(
  lines: Line[],
  first: number,
  end: number,
  [half, naming]: [Half, Naming],
  isSpaced: boolean
): Triangle | undefined {
  const stairs = staircaseOf(lines.slice(first, end), half, naming, isSpaced);
  if (!stairs) return undefined;
  const edge = edgeIsDiagonal(stairs);
  const loneAt = half === 'lower' ? first - 1 : end;
  const written = filled(lines[loneAt]?.cells ?? []);
  const isLone =
    naming !== 'none' &&
    written.length > 0 &&
    (written.length === 1 || (isSpaced && written.length < 4 && written.every(isText)));

  for (const [hasHeader, hasLone] of [
    [true, true],
    [true, false],
    [false, true],
    [false, false]
  ]) {
    const headerAt = first - 1 - Number(hasLone && half === 'lower');
    if ((hasLone && !isLone) || (hasHeader && !lines[headerAt])) continue;
    if (stairs.needsHeader && !hasHeader) continue;
    const lone = hasLone ? written.join(' ') : undefined;
    const isNumbered = isInteger(stairs.steps[0].name);
    // Over a bare diagonal or over numbered rows, a lone word is a title.
    if (lone && !hasHeader && ((edge && end - first > 2) || isNumbered !== isInteger(lone)))
      continue;
    const header = hasHeader ? filled(lines[headerAt].cells) : undefined;
    const names = namesOf(stairs, isSpaced, header, lone);
    if (header && !(names && isHeader(header, names, stairs))) continue;
    if (!header && isNumbered && stairs.isPadded && end - first < 3) continue;

    const ignored = lines
      .filter(
        (_, i) =>
          (i < first || i >= end) && !(hasLone && i === loneAt) && !(hasHeader && i === headerAt)
      )
      .map(({ cells }) => cells);
    const isStated = lone || (header && (naming !== 'none' || names!.length > end - first));
    const hasDiagonal = isStated ? names!.length === end - first : edge;
    return { ...stairs, names, hasDiagonal, ignored };
  }
  return undefined;
}

function findTriangle(lines: Line[], isSpaced: boolean): Triangle | undefined {
  const last = lines.findLastIndex(holdsValues);
  const top = lines.findIndex(holdsValues);
  const found: Triangle[] = [];
  // Above the values may stand a title with a number in it, a count, a numbered header and a numbered name.
  for (let first = Math.max(top, 0); first <= Math.min(top + 3, last); first++) {
    const ends = filled(lines[last].cells).length === 1 ? [last, last + 1] : [last + 1];
    for (const form of FORMS)
      for (const end of ends.filter((end) => end > first)) {
        const triangle = triangleAt(lines, first, end, form, isSpaced);
        if (triangle && isAccounted(triangle)) found.push(triangle);
      }
  }
  const leftOver = ({ ignored, misfits }: Triangle): number => 10 * misfits.length + ignored.length;
  return found.sort((a, b) => leftOver(a) - leftOver(b))[0];
}

/** Whether no row of values is left over, and there is enough of it to tell. */
function isAccounted({ ignored, steps, names, hasDiagonal }: Triangle): boolean {
  const size = steps.length + Number(!hasDiagonal);
  const isProse = (cells: string[]): boolean =>
    isTotal(cells[0]) ||
    !cells.some(isNumber) ||
    cells.join() === `${size}` ||
    (isText(cells[0]) &&
      cells.filter(isNumber).length === 1 &&
      ((cells.length > 2 && steps.length > 2) || /^(table|fig)/i.test(cells[0])));
  return (
    ignored.map(filled).every(isProse) &&
    (steps.length > 1 ||
      (names?.length === 2 &&
        names.every((name) => isText(name) && !name.includes(' ')) &&
        !ignored.length))
  );
}

function readTriangle(triangle: Triangle, rows: Row[], table: Table, context: Context): Network {
  const { half, steps, misfits, ignored } = triangle;
  if (misfits.length) {
    const [[{ line, name, cells }, needed]] = misfits;
    throw new InputError(
      `Line ${line}${name ? `, row ${quoted(name)},` : ''} has ${counted(cells.length, 'value')}, but that row of a triangle needs ${needed}.`
    );
  }
  const { diagonal } = context.options;
  const isOpen = !triangle.names || triangle.names.length === steps.length;
  const hasDiagonal =
    diagonal && isOpen
      ? diagonal === 'written'
      : (triangle.hasDiagonal ?? (triangle.names && true));
  if (hasDiagonal === undefined) throw diagonalOrNot(triangle);
  const size = steps.length + Number(!hasDiagonal);
  checkVertexCount(size);
  const names =
    triangle.names && (triangle.names.length < size ? completed(triangle) : triangle.names);

  const square = Array.from({ length: size }, (_, i): Row => {
    const step = steps[half === 'lower' ? i - Number(!hasDiagonal) : i];
    const values = step?.cells ?? [];
    const blanks = Array<string>(size - values.length).fill('');
    return {
      line: step?.line ?? i + 1,
      cells: () => (half === 'lower' ? [...values, ...blanks] : [...blanks, ...values])
    };
  });
  // A blank first column or row shows that a square lost its empty last row or column, as in a workbook.
  const margin =
    half === 'upper' ? rows.every((row) => !row.cells()[0]) : !rows[0].cells().some(Boolean);
  const isMirrored = !(triangle.isPadded && !names && margin);
  const title = `${half === 'lower' ? 'Lower' : 'Upper'} triangle of ${counted(size, 'vertex', 'vertices')}`;
  return readSquare({ rows: square, left: 0, rowNames: names, ignored }, table, context, {
    title,
    isMirrored
  });
}

/** A triangle without its diagonal has one vertex more than it has rows. */
function completed({ half, names, naming }: Triangle): string[] {
  const atStart = (half === 'lower') === (naming !== 'none');
  const next = atStart ? Number(names![0]) - 1 : Number(names!.at(-1)) + 1;
  if (next >= 0) return atStart ? [`${next}`, ...names!] : [...names!, `${next}`];
  throw new InputError(
    `This triangle has no diagonal, so it joins ${names!.length + 1} vertices, but it names only ${names!.length}. Write the name of the ${atStart ? 'first' : 'last'} on a line of its own.`,
    [{ label: 'It has its diagonal', options: { diagonal: 'written' } }]
  );
}

const diagonalOrNot = (triangle: Triangle): InputError =>
  new InputError(
    `Every row of this triangle ${triangle.half === 'lower' ? 'ends in' : 'begins with'} ${quoted(edgeOf(triangle)[0])}. That may be its diagonal, or the capacity of some arcs.`,
    [
      { label: 'It is the diagonal', options: { diagonal: 'written' } },
      { label: 'They are arcs', options: { diagonal: 'omitted' } }
    ]
  );

/** Spares a large matrix or list the search. In a long triangle, the rows move right or change in length. */
function mayBeTriangle(head: Head): boolean {
  if (head.length < 100) return true;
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
  if (more) return undefined;
  const lines = rows
    .map((row) => ({ line: row.line, cells: row.cells() }))
    .filter(({ cells }) => cells.some(Boolean));
  const triangle = findTriangle(lines, table.separator?.[0] === ' ');
  if (!triangle) return undefined;
  const { misfits, names, steps } = triangle;
  const isUnsure =
    !names &&
    steps.length < 3 &&
    (triangle.hasDiagonal || steps.some(({ cells }) => cells.includes('0')));
  const lacksName =
    names?.length === steps.length && triangle.hasDiagonal === false && !isInteger(names[0]);
  const sure = misfits.length || lacksName ? Fit.most : names ? Fit.certain : Fit.marked;
  return {
    fit:
      isUnsure || (triangle.naming !== 'right' && !triangle.isIndented && isWholeSquare(rows))
        ? Fit.none
        : sure,
    read: () => readTriangle(triangle, rows, table, context)
  };
}
