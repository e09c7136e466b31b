// Finds the rows of a triangle: each has one value more than the last, or one fewer.

import { isInteger, isNumber, isText, kindOf, looseName } from '../cell.js';
import { extent, filled } from '../table.js';

export type Half = 'lower' | 'upper';
/** Where each row's name stands. A lower triangle with names on the diagonal has them on the right. */
export type Naming = 'left' | 'right' | 'none';

export interface Line {
  line: number;
  cells: string[];
}

export interface Stair extends Line {
  name?: string;
}

export interface Staircase {
  half: Half;
  naming: Naming;
  /** Their `cells` are just the values. */
  stairs: Stair[];
  /** The rows that have too many values or too few, with the number that they need. */
  misfits: [stair: Stair, needed: number][];
  /** Whether blank cells fill the rows to one length, as in a spreadsheet. */
  isPadded: boolean;
  /** Whether the names of an upper triangle move right with the rows. */
  isIndented: boolean;
  /** Whether only a header can show that the rows are a triangle. */
  needsHeader: boolean;
}

/** `isSpaced` says that a name may be several cells, and that no cell is blank. */
function stairOf(
  { line, cells }: Line,
  naming: Naming,
  isSpaced: boolean
): (Stair & { at: number }) | undefined {
  if (naming === 'none') return { line, cells, at: 0 };
  if (naming === 'right') {
    const last = extent(cells) - 1;
    const first = isSpaced ? cells.findLastIndex((cell) => !isText(cell)) + 1 : last;
    const name = cells.slice(first, last + 1).join(' ');
    return isText(cells[last]) ? { line, name, cells: cells.slice(0, first), at: last } : undefined;
  }
  const at = cells.findIndex(Boolean);
  const firstValue = cells.findIndex((cell) => !isText(cell));
  const end = at + (isSpaced ? Math.max(1, firstValue) : 1);
  const name = cells.slice(at, end).join(' ');
  return { line, name: isNumber(name) ? looseName(name) : name, cells: cells.slice(end), at };
}

/** Whether the names are words, or else numbers that count up. */
const areNames = (names: string[]): boolean =>
  names.every(isText) || names.every((name, i) => isInteger(name) && +name === +names[0] + i);

/** The rows of a block whose other half is filled with dashes, zeros or NA, with that half cut off. */
function withoutFiller<S extends Stair>(rows: S[], half: Half): S[] | undefined {
  const filler = (cells: string[], i: number): string[] =>
    half === 'lower' ? cells.slice(i + 1) : cells.slice(0, i);
  const isFilled = ({ cells }: S, i: number): boolean =>
    cells.length === rows.length &&
    filler(cells, i).every((cell) => cell === '0' || kindOf(cell) === 'none');
  if (rows.length < (isText(rows[0].name) ? 2 : 3) || !rows.every(isFilled)) return undefined;
  return rows.map((row, i) => ({
    ...row,
    cells: half === 'lower' ? row.cells.slice(0, i + 1) : row.cells.slice(i)
  }));
}

/** `lines` are rows with values. */
export function staircaseOf(
  lines: Line[],
  half: Half,
  naming: Naming,
  isSpaced: boolean
): Staircase | undefined {
  const count = lines.length;
  if (filled(lines[half === 'lower' ? 0 : count - 1].cells).length > 6) return undefined;
  const isPadded = count > 1 && lines.every(({ cells }) => cells.length === lines[0].cells.length);
  const written = lines.map((line) => stairOf(line, naming, isSpaced));
  if (!written.every((stair) => stair !== undefined)) return undefined;
  const cut = naming === 'left' && isPadded ? withoutFiller(written, half) : undefined;
  const found = cut ?? written;
  if (naming === 'none' && found.filter(({ cells }) => isText(cells[0])).length > count / 2)
    return undefined;

  const isUpper = half === 'upper' && count > 1;
  const isIndented =
    isUpper && naming === 'left' && found.every(({ at }, i) => at === found[0].at + i);
  // Where blanks keep their places, an upper triangle's rows all end in the same column.
  const isAligned =
    isUpper && !(cut || isIndented || isSpaced) && found.slice(1).every(({ cells }) => !cells[0]);
  const leads = found.map(({ cells }) => cells.findIndex(Boolean));
  const margins = leads.map((lead, i) => (lead < 0 ? Infinity : lead - (isAligned ? i : 0)));
  const margin = isAligned || (naming !== 'left' && !isSpaced) ? Math.min(...margins) : 0;
  if (!(margin >= 0 && margin < Infinity)) return undefined;

  const { stairs, misfits }: Pick<Staircase, 'stairs' | 'misfits'> = { stairs: [], misfits: [] };
  const mayMisfit = isPadded || count < 4 ? 0 : Math.min(1 + count / 8, 5);
  for (const [i, { line, name, cells: all }] of found.entries()) {
    const needed = half === 'lower' ? i + 1 : count - i;
    const cells = all.slice(margin + (isAligned ? i : 0));
    if (cells.length < needed || extent(cells) > needed)
      misfits.push([{ line, name, cells: cells.slice(0, extent(cells)) }, needed]);
    if (misfits.length > mayMisfit) return undefined;
    stairs.push({ line, name, cells: Array.from({ length: needed }, (_, j) => cells[j] ?? '') });
  }
  // Blanks alone make a staircase of any sparse table, unless its rows mostly reach the edge.
  const edge = stairs.filter(({ cells }) => cells[isAligned || isIndented ? 0 : cells.length - 1]);
  const isVague = isPadded && naming !== 'right' && edge.length <= count / 2;
  const needsHeader =
    isVague || !!cut || (naming !== 'none' && !areNames(stairs.map(({ name }) => name!)));
  return { half, naming, stairs, misfits, isPadded, isIndented, needsHeader };
}
