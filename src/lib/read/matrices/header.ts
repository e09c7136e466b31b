import { InputError } from '../../network/input-error.js';
import { isCounting, isNumber, isText, kindOf, labelIn, looseName } from '../cell.js';
import { readError } from '../messages.js';
import { extent, filled, usualWidth } from '../table.js';

/** Tells a title from as many labels as it has words. */
const TITLE_WORD = /[=:]$|^(of|the|in|for|by|with|and|between|[Mm]atrix|[Cc]apacities)$/;

export const nameIn = (cell: string): string => looseName(labelIn(cell));

/** Whether a row holds capacities, as opposed to a title or names. */
export function holdsValues(cells: string[], width: number): boolean {
  const written = filled(cells);
  const words = written.filter(isText).length;
  if (!words) return true;
  const values = written.length - words;
  const fits = cells.length >= width - 1 && (width > 3 || cells.length >= width);
  // “Lab 4, Variant 12” has as many words as numbers.
  return (values > words || (words === 1 && values === 1)) && (fits || values > 2 * words);
}

/** What stands above the capacities, as indices into the first rows. */
export interface Top {
  /** The row of column labels, if there is one. */
  header?: number;
  /** The first row of capacities. */
  body: number;
}

/** `firsts` is the first written cell of every row; `head` is the first rows in full. */
export function findTop(head: string[][], firsts: string[]): Top {
  const width = usualWidth(head);
  const matching = head.slice(0, 20).findIndex((_, i) => namesRows(head, i, firsts, width));
  if (matching >= 0) {
    // A row of units, or an axis title, may stand between the labels and the capacities.
    const names = new Set(head[matching].map(nameIn));
    const body = head.findIndex(
      (cells, i) =>
        i > matching && (cells.some(isNumber) || (firsts[i] && names.has(nameIn(firsts[i]))))
    );
    return { header: matching, body: body < 0 ? matching + 1 : body };
  }
  const body = head.findIndex((cells) => cells.some(Boolean) && holdsValues(cells, width));
  if (body < 0) throw new InputError(readError.noNumbers());

  const header = head.findLastIndex((cells, i) => i < body && cells.some(Boolean));
  const names = filled(head[header] ?? []);
  const span = Math.max(...head.slice(body).map(extent)) - (head[body]?.findIndex(Boolean) ?? 0);
  const isTitle =
    names.length < Math.max(2, span - 1) ||
    names.length > width + 1 ||
    names.some((name) => isNumber(name) || TITLE_WORD.test(name));
  return header < 0 || isTitle ? { body } : { header, body };
}

/** Whether row `index` lists the labels that the rows below it begin with. */
function namesRows(head: string[][], index: number, firsts: string[], width: number): boolean {
  const cells = head[index];
  const below = new Set(filled(firsts.slice(index + 1)).map(nameIn));
  const names = filled(cells).filter((cell) => below.has(nameIn(cell)));
  if (names.length < 2 || names.length < (filled(cells).length - 1) * 0.6) return false;
  if (names.some(isText)) return names.filter(isText).length > 1;
  if (names.some((name) => kindOf(name) !== 'number')) return false;

  // Numbers label a matrix only if something sets their row apart from a row of capacities.
  const corner = cells[cells.indexOf(names[0]) - 1];
  if (new Set(names).size < names.length || names.length < filled(cells).length - 1) return false;
  if (corner === undefined) return cells.length === width - 1 && isCounting(names);
  if (isText(corner)) return !isText(firsts[index + 1]);
  if (isNumber(corner) || names.length < below.size - 1) return false;
  if (isCounting(names) && names.length > 2) return true;
  // A matrix with a blank diagonal may have a first row that repeats its first column, by chance or symmetry.
  const left = cells.indexOf(names[0]) - 1;
  const square = head.slice(index).map((row) => row.slice(left));
  const mirrored = square.every((row, i) =>
    square.every((other, j) => (row[j] ?? '') === (other[i] ?? ''))
  );
  const isInOrder = names.every((name, i) => name === square[i + 1]?.[0]);
  const isBlank = square.slice(0, names.length + 1).every((row, i) => row[i] === corner);
  return !(mirrored ? square[1][1] === corner : isBlank && !isInOrder);
}
