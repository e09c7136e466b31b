import { isText } from '../cell.js';
import { filled, HEAD, type Head, type Row } from '../table.js';
import { nameIn } from './header.js';

/** Whether the first row lists the names that the others begin with, whatever those names are. */
export function isLabelledTwice([header, ...rows]: Head): boolean {
  const names = filled(header).slice(-rows.length).map(nameIn);
  const isRow = ([name, ...cells]: string[], i: number): boolean =>
    isText(name) &&
    nameIn(name) === names[i] &&
    cells.length === rows.length &&
    !cells.some(isText);
  return rows.length > 1 && new Set(names).size === rows.length && rows.every(isRow);
}

/** The word, such as “From”, that stands in a column of its own to the left of a matrix's row labels. */
export function sideCaptionOf(head: Head): string | undefined {
  const top = head.findIndex((cells) => new Set(filled(cells.slice(2))).size > 1);
  const [caption, ...others] = new Set(filled(head.slice(top + 1).map(([first]) => first)));
  if (top < 0 || !isText(caption) || others.length) return undefined;
  const names = filled(head[top].slice(2)).map(nameIn);
  const rows = head.slice(top + 1);
  return rows.length === Math.min(names.length, HEAD - 1 - top) &&
    rows.every((cells, i) => nameIn(cells[1] ?? '') === names[i])
    ? caption
    : undefined;
}

export const withoutFirstColumn = (rows: Row[]): Row[] =>
  rows.map((row) => ({ line: row.line, cells: () => row.cells().slice(1) }));
