// What may stand round a matrix besides its labels on the top and the left.

import { isNumber, isText } from '../cell.js';
import { extent, filled, HEAD, isBare, isCounts, written, type Head, type Row } from '../table.js';
import { nameIn } from './header.js';
import { squareIn } from './layout.js';

/** Printed tables may name each row after its values, or on both sides. Puts such names first. */
export function withLabelsOnLeft(all: Row[]): Row[] {
  const [named, above] = [new Map<Row, string[]>(), new Set<string>()];
  for (const row of all) {
    const cells = written(row.cells());
    const [name, isRepeated] = [cells.at(-1)!, cells[0] === cells.at(-1)];
    const values = cells.slice(Number(isRepeated), -1);
    // A title is mostly words; a row with one slip is kept, so that the error can name its cell.
    if (!cells.some(isNumber) || values.filter(isText).length >= values.length / 2) {
      for (const cell of cells) above.add(nameIn(cell));
      continue;
    }
    // Only their names above them, or a bare diagonal, tell these rows from a list of arcs with remarks.
    const isRow = isRepeated || above.has(nameIn(name)) || isBare([values], named.size);
    if (!isText(name) || !isRow) return all;
    named.set(row, [name, ...values]);
  }
  const isSquare =
    named.size > 1 && [...named.values()].every(({ length }) => length === named.size + 1);
  return isSquare
    ? all.map((row) => ({ ...row, cells: () => named.get(row) ?? row.cells() }))
    : all;
}

/** The word, such as “From”, that stands in a column of its own to the left of a matrix's row labels. */
export function sideCaptionOf(head: Head): string | undefined {
  const top = head.findIndex((cells) => new Set(filled(cells.slice(2))).size > 1);
  const rows = head.slice(top + 1);
  const [caption, ...others] = new Set(filled(rows.map(([first]) => first)));
  if (top < 0 || !isText(caption) || others.length) return undefined;
  const names = filled(head[top].slice(2, HEAD + 1 - top)).map(nameIn);
  return `${names}` === `${rows.map((cells) => nameIn(cells[1] ?? ''))}` ? caption : undefined;
}

/**
 * Assignments give a matrix with its size, its start and its target on lines above it or below it.
 * Gives the rows without those lines, and what the lines say besides the size.
 */
export function frameOf(all: Row[], head: Head): { rows: Row[]; lines: Head } | undefined {
  const width = Math.max(...head.map((cells) => (cells.some(isNumber) ? cells.length : 0)));
  const frame = new Set<Row>();
  // “3 1 3” is as long as a row of its matrix.
  const [above, below] = [all, all.toReversed()].map((rows) => {
    const lines: Head = [];
    for (const row of rows) {
      const cells = row.cells();
      const isFirst = rows === all && !lines.length && cells[0] === '3';
      if (isCounts(cells) && extent(cells) < width + Number(isFirst && width === 3)) frame.add(row);
      else if (filled(cells).length >= width - 1 && cells.some(isNumber)) break;
      if (frame.has(row)) lines.push(written(cells));
    }
    return lines;
  });
  below.reverse();
  // All three numbers may stand below.
  const ends = (above.length || below.flat().length !== 3 ? above : below.splice(0)).flat();
  const rows = all.filter((row) => !frame.has(row));
  const [size] = ends.splice(0, ends.length % 2 || (ends[0] === ends[1] ? 2 : 0));
  const lines = [ends, ...below].filter(({ length }) => length);
  if (ends.length > 2 || (!size && lines.flat().length !== 2)) return undefined;
  const square = squareIn(withLabelsOnLeft(rows));
  // A matrix with a short row is still framed, so that the error can name that row.
  const fits = size
    ? Number(size) === (square?.size ?? rows.length)
    : square?.isBare && square.size > 2;
  return fits ? { rows, lines } : undefined;
}
