// Tells a triangle's rows from the names, headers and titles round them.

import { isCounting, isInteger, isNumber, isText } from '../cell.js';
import { filled } from '../table.js';
import { nameIn } from './header.js';
import { isTotal } from './layout.js';
import { staircaseOf, type Half, type Line, type Naming, type Staircase } from './staircase.js';

export interface Triangle extends Staircase {
  names?: string[];
  /** Whether its outermost values are the diagonal. Nothing, if that cannot be told. */
  hasDiagonal?: boolean;
  /** Whether its corner says that the rows are where arcs start, as in a pivot table. */
  isFromTo: boolean;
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

export const edgeOf = ({ half, stairs }: Staircase): string[] =>
  stairs.map(({ cells }) => cells[half === 'lower' ? cells.length - 1 : 0]);

/** What the values along the edge say: a diagonal is bare, and may be one number over and over. */
function edgeIsDiagonal(staircase: Staircase): boolean | undefined {
  const edge = edgeOf(staircase);
  if (edge.every((cell) => !/[1-9]/.test(cell))) return true;
  return new Set(edge).size === 1 && edge.length > 2 ? undefined : false;
}

const sameNames = (a: string[], b: string[]): boolean =>
  a.map(nameIn).join('') === b.map(nameIn).join('');

/** The vertices, from the rows' names, a lone name before or after them, and a header. */
function namesOf(
  staircase: Staircase,
  isSpaced: boolean,
  header?: string[],
  lone?: string
): string[] | undefined {
  const { half, naming, stairs } = staircase;
  const own = stairs.map(({ name }) => name!);
  const plus = (name: string): string[] => (half === 'lower' ? [name, ...own] : [...own, name]);
  const extra = (header?.length ?? 0) - stairs.length;
  if (naming === 'none') return extra === 0 || extra === 1 ? header : undefined;
  if (!header) return lone ? plus(lone) : own;
  // A header lists all the vertices, or all that have a column, with a corner before them or not.
  const columnsOf = (all: string[]): string[] =>
    half === 'lower' ? all.slice(0, -1) : all.slice(1);
  if (!lone && [header, header.slice(1)].some((cells) => sameNames(cells, own))) return own;
  // Between spaces, the first word may be a corner or the start of a name such as “New York”.
  const isCorner = /[\\/]|^(from|to|town|city|name)$/i.test(header[0]);
  const readings = [header, header.slice(1)].filter(({ length }) => length);
  for (const cells of isCorner ? readings.reverse() : readings) {
    for (let words = 1; words <= (isSpaced ? 4 : 1); words++) {
      const rest = half === 'lower' ? cells.slice(0, words) : cells.slice(-words);
      const all = plus(lone ?? rest.join(' '));
      if (sameNames(cells, all) || sameNames(cells, columnsOf(all))) return all;
    }
  }
  return undefined;
}

/** A row of numbers is a header only if it could not pass for a row of capacities. */
function isHeader(header: string[], names: string[], staircase: Staircase): boolean {
  const { stairs, naming, isPadded } = staircase;
  if (header.every(isText) || (names.every(isText) && stairs.length > 2)) return true;
  if (naming === 'none' || stairs.length < 2 || !names.map(nameIn).every(isInteger)) return false;
  return isCounting(names.map(nameIn)) || (stairs.length > 2 && !isPadded);
}

/** Tries one form on the rows from `first` up to `end`, with what stands right above and below them. */
function triangleAt(
  lines: Line[],
  first: number,
  end: number,
  [half, naming]: [Half, Naming],
  isSpaced: boolean
): Triangle | undefined {
  const staircase = staircaseOf(lines.slice(first, end), half, naming, isSpaced);
  if (!staircase) return undefined;
  const edge = edgeIsDiagonal(staircase);
  const loneAt = half === 'lower' ? first - 1 : end;
  const written = filled(lines[loneAt]?.cells ?? []);
  const isLone =
    naming !== 'none' &&
    written.length > 0 &&
    (written.length === 1 || (isSpaced && written.length < 4 && written.every(isText)));

  for (const around of ['header and name', 'header', 'name', 'neither']) {
    const [hasHeader, hasLone] = [around.includes('header'), around.includes('name')];
    const headerAt = first - 1 - Number(hasLone && half === 'lower');
    if ((hasLone && !isLone) || (hasHeader && !lines[headerAt])) continue;
    if (staircase.needsHeader && !hasHeader) continue;
    const lone = hasLone ? written.join(' ') : undefined;
    const isNumbered = isInteger(staircase.stairs[0].name);
    // Over a bare diagonal or over numbered rows, a lone word is a title.
    if (lone && !hasHeader && ((edge && end - first > 2) || isNumbered !== isInteger(lone)))
      continue;
    const header = hasHeader ? filled(lines[headerAt].cells) : undefined;
    const words = isSpaced ? header?.flatMap((cell) => cell.split(' ')) : header;
    const names = namesOf(staircase, isSpaced, words, lone);
    if (header && !(names && isHeader(header, names, staircase))) continue;
    if (!header && isNumbered && staircase.isPadded && end - first < 3) continue;

    const isUsed = (i: number): boolean =>
      (i >= first && i < end) || (hasLone && i === loneAt) || (hasHeader && i === headerAt);
    const ignored = lines.filter((_, i) => !isUsed(i)).map(({ cells }) => cells);
    const isStated = lone || (header && (naming !== 'none' || names!.length > end - first));
    const hasDiagonal = isStated ? names!.length === end - first : edge;
    const isFromTo =
      !!header && !names!.includes(header[0]) && /^(from|source|origin)$/i.test(header[0]);
    return { ...staircase, names, hasDiagonal, isFromTo, ignored };
  }
  return undefined;
}

export function findTriangle(lines: Line[], isSpaced: boolean): Triangle | undefined {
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
function isAccounted({ ignored, stairs, names, hasDiagonal }: Triangle): boolean {
  const size = stairs.length + Number(!hasDiagonal);
  const isProse = (cells: string[]): boolean =>
    isTotal(cells[0]) ||
    !cells.some(isNumber) ||
    cells.join() === `${size}` ||
    (isText(cells[0]) &&
      cells.filter(isNumber).length === 1 &&
      ((cells.length > 2 && stairs.length > 2) || /^(table|fig)/i.test(cells[0])));
  const isPair = names?.length === 2 && names.every((name) => isText(name) && !name.includes(' '));
  return stairs.length > 1 ? ignored.map(filled).every(isProse) : isPair && !ignored.length;
}
