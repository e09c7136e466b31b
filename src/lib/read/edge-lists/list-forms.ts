// Lists in other forms, made into rows of a start, an end and values.

import { isNumber, isText } from '../cell.js';
import { squareIn } from '../matrices/layout.js';
import { filled, HEAD, headOf, tableOf, written, type Head, type Table } from '../table.js';
import { namesEnds, namesMeasure } from './column-names.js';

const PAIR = /^\(?([^-–—>→↔,;()]+?)\s*(<?-+>|[→↔,;]|[-–—]+)\s*([^-–—>→↔,;()]+)\)?$/;
/** `sa` or `x1x2`. Any word of two letters has this form, so it counts only under a heading for arcs. */
const GLUED = /^(\p{L}\d*)()(\p{L}\d*)$/u;
const ARCS = /^(arcs?|edges?|links?|roads?|bridges?|дуг[аи]|ребро|р[её]бра|\(?i ?, ?j\)?|ij)$/i;

/** The start, the end and the direction of an arc that is written in one cell. */
function pairIn(cell: string, heading: string): string[] | undefined {
  const form = cell.length < 200 && (cell.match(PAIR) ?? (ARCS.test(heading) && cell.match(GLUED)));
  if (!form) return undefined;
  const [, tail, mark, head] = form;
  return [tail, head, /^[,;]?$/.test(mark) ? '' : /^(-+>|→)$/.test(mark) ? 'one-way' : 'two-way'];
}

/** A list whose first column has both ends, as “A-B” or “(1, 2)”, with that column made into three. */
function withEndsParted(table: Table, head: Head): Table | undefined {
  const header = head[head.findIndex((cells) => isNumber(cells[1])) - 1];
  const isPair = ([first, value]: string[]): boolean =>
    !isNumber(value) || !!pairIn(first, header[0]);
  const isOfArcs = header?.[0] === 'arc' || (header?.length === 2 && ARCS.test(header[0]));
  if (!(isOfArcs || namesMeasure(header?.[1])) || !head.every(isPair)) return undefined;
  function parted(cells: string[]): string[] {
    if (`${cells}` === `${header}`) return ['from', 'to', 'direction', ...cells.slice(1)];
    const ends = cells.length > 1 && pairIn(cells[0], header[0]);
    return ends ? [...ends, ...cells.slice(1)] : cells;
  }
  function* rows(): ReturnType<Table['rows']> {
    for (const row of table.rows()) yield { line: row.line, cells: () => parted(row.cells()) };
  }
  return { ...table, rows };
}

/** A table with an arc in each column, as assignments print it, with each in a row. */
function turnedIfAcross(table: Table, head: Head): Table | undefined {
  if (head.length > HEAD / 10) return undefined;
  const all = [...table.rows()];
  const lines = head.map(written).filter((cells) => filled(cells).length > 2);
  const isPair = (cell: string): boolean => !!pairIn(cell, 'arc');
  const start = lines.findLastIndex((cells) => !cells.some(isNumber) && isPair(cells.at(-1)!));
  const rows = namesEnds(lines.map(([first]) => first)) ? lines : lines.slice(Math.max(start, 0));
  // A heading may be several words, or none.
  const from = -Math.min(
    ...rows.map((row) => row.length - Number(isText(row[0]) && !isPair(row[0])))
  );
  const [top, ...others] = rows.map((row) => [row.slice(0, from).join(' '), ...row.slice(from)]);
  const holdsValues = (cells: string[]): boolean =>
    cells.some(isNumber) && !cells.slice(1).some(isText);
  if (!others.some(holdsValues) || squareIn(all)?.isBare) return undefined;
  if (others.every(holdsValues) && top.slice(1).every((cell) => pairIn(cell, top[0] || 'arc'))) {
    // Numbered rows are the variants of an assignment.
    for (const cells of others)
      if (!isText(cells[0])) cells[0] = cells[0] ? `${top[0] || 'row'} ${cells[0]}` : 'capacity';
    top[0] = 'arc';
  } else if (others.length < 2 || !namesEnds([top, ...others].map(([name]) => name)))
    return undefined;
  const { line } = all.findLast((row) => row.cells().some(isNumber))!;
  const titles = head.filter((cells) => !rows.some((row) => `${row}` === `${written(cells)}`));
  const turned = top.map((cell, i) => ({
    line,
    cells: [cell, ...others.map((cells) => cells[i])]
  }));
  return { ...table, ...tableOf(turned), aside: () => [...titles, ...(table.aside?.() ?? [])] };
}

/** Nothing if the table is in neither form. */
export function asRowsOfArcs(table: Table, head: Head): Table | undefined {
  const turned = turnedIfAcross(table, head);
  return withEndsParted(turned ?? table, turned ? headOf(turned) : head) ?? turned;
}
