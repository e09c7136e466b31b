// Lists in other forms, made into rows of a start, an end and values.

import { isNumber, isText } from '../cell.js';
import { squareIn } from '../matrices/layout.js';
import { HEAD, headOf, tableOf, written, type Head, type Table } from '../table.js';
import { namesEnds, namesMeasure } from './column-names.js';

const PAIR = /^\(?([^-–—>→↔,;()]+?)\s*(<?-+>|[→↔,;]|[-–—]+)\s*([^-–—>→↔,;()]+)\)?$/;
/** `sa` or `x1x2`. Any word of two letters has this form, so it counts only under a heading for arcs. */
const GLUED = /^(\p{L}\d*)()(\p{L}\d*)$/u;
const ARCS = /^(arcs?|edges?|links?|roads?|bridges?|дуг[аи]|ребро|р[её]бра|\(?i ?[,;] ?j\)?|ij)$/i;
const VARIANTS = /^(|variant|вариант|№.*)$/i;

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

/** The header and the arcs of some lines that have an arc in each column, if they do. */
function columnsOf(lines: Head, isOfEnds: boolean): Head | undefined {
  const isHeaded = ([first]: string[]): boolean =>
    isOfEnds || ARCS.test(first) || (isText(first) && !pairIn(first, 'arc'));
  const count = Math.min(...lines.map((cells) => cells.length - Number(isHeaded(cells))));
  // A heading may be several words, or none.
  const [title, ...names] = lines.map((cells) => cells.slice(0, -count).join(' '));
  const [top, ...others] = lines.map((cells) => cells.slice(-count));
  const values = others.filter((cells) => cells.some(isNumber) && !cells.some(isText));
  const isPair = (cell: string): boolean => !!pairIn(cell, VARIANTS.test(title) ? 'arc' : title);
  const isOfPairs = values.length === others.length && top.every(isPair);
  if (!values.length || !(isOfEnds ? others.length > 1 : isOfPairs)) return undefined;
  // Numbered rows are the variants of an assignment.
  const called = (name: string): string =>
    isNumber(name) ? `${title || 'row'} ${name}` : name || 'capacity';
  const arcs = top.map((cell, i) => [cell, ...others.map((cells) => cells[i])]);
  return [[isOfEnds ? title : 'arc', ...names.map(called)], ...arcs];
}

/** A table with an arc in each column, as assignments print it, with each in a row. It may go on below. */
function turnedIfAcross(table: Table, head: Head): Table | undefined {
  if (head.length > HEAD / 5) return undefined;
  const lines = head.map(written).filter((cells) => cells.filter((cell) => /[^-]/.test(cell))[2]);
  const isOfEnds = namesEnds(lines.map(([first]) => first));
  const isTop = (cells: string[]): boolean =>
    isOfEnds ? cells[0] === lines[0][0] : !cells.some(isNumber) && !!pairIn(cells.at(-1)!, 'arc');
  const tops = lines.flatMap((cells, i) => (isTop(cells) ? i : []));
  const blocks = tops.map((top, i) => columnsOf(lines.slice(top, tops[i + 1]), isOfEnds));
  const all = [...table.rows()];
  if (!blocks.length || blocks.includes(undefined) || squareIn(all)?.isBare) return undefined;
  const { line } = all.findLast((row) => row.cells().some(isNumber))!;
  const used = new Set(lines.slice(tops[0]).map(String));
  const titles = head.filter((cells) => !used.has(`${written(cells)}`));
  const turned = blocks.flatMap((block, i) => block!.slice(Number(i > 0)));
  const { rows } = tableOf(turned.map((cells) => ({ line, cells })));
  return { ...table, rows, aside: () => [...titles, ...(table.aside?.() ?? [])] };
}

/** Nothing if the table is in neither form. */
export function asRowsOfArcs(table: Table, head: Head): Table | undefined {
  const turned = turnedIfAcross(table, head);
  return withEndsParted(turned ?? table, turned ? headOf(turned) : head) ?? turned;
}
