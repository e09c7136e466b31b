// A file may hold several tables, most often one of vertices and one of arcs.

import { firstOf } from '../network/first-of.js';
import { MAX_VERTICES } from '../network/limits.js';
import { isInteger, isNumber, isText } from './cell.js';
import { chosenGraph, excerpt, type Context } from './context.js';
import { namesEnds } from './edge-lists/column-names.js';
import { squareIn } from './matrices/layout.js';
import { readError, readNote } from './messages.js';
import { filled, HEAD, isBare, MAX_SPAN, partOf, type Head, type Table } from './table.js';

interface Section {
  /** Where its title or its header stands, as an index of a row and as a line. */
  start: number;
  line: number;
  /** The lines of words above it, and its first rows. */
  words: Head;
  rows: Head;
  /** The first cell of every row, unless one comes twice. */
  names?: Set<string>;
}

/** The titles of a table of arcs, and of the tables that stand beside one. */
const OTHERS =
  /^\W*(nodes?|vertices|routers?|switches|hosts|stations|вершины|узлы|demands?|trips)[\W\d]*$/i;
const ARCS = /^\W*(edges?|links?|arcs?|дуги|р[её]бра)[\W\d]*$/i;

/** The last title counts, since a list of bare names may stand under an earlier one. */
function isTitled({ words }: Section, title: RegExp): boolean {
  const lines = words.map((cells) => filled(cells).join(' '));
  return title.test(lines.findLast((line) => OTHERS.test(line) || ARCS.test(line)) ?? '');
}
const headerOf = ({ words, rows }: Section): string[] | undefined =>
  words.findLast((cells) => filled(cells).length > Math.max(2, rows[0].length - 2));
const listsArcs = (section: Section): boolean =>
  isTitled(section, ARCS) || namesEnds(headerOf(section) ?? []);

function isMatrix({ rows: all }: Section): boolean {
  const rows = all.filter(({ length }) => length > 2);
  const left = rows[0]?.length - rows.length;
  const isValues = (cells: string[]): boolean => !cells.slice(left).some(isText);
  return rows.length > 2 && [0, 1].includes(left) && isBare(rows, left) && rows.every(isValues);
}

/** Whether one section lists the vertices that the other joins, each with numbers that name no vertex. */
function describes(section: Section, { rows, words }: Section): boolean {
  const { names } = section;
  const joinsTwo = ([tail, head]: string[]): boolean => !!names?.has(tail) && names.has(head);
  if (!names || listsArcs(section) || !rows.every(joinsTwo)) return false;
  if (isTitled(section, OTHERS)) return true;
  const isMeasured = ([name, next]: string[]): boolean =>
    isNumber(next) && !names.has(next) && (isText(name) || words.length > 0);
  return names.size > 2 && section.rows.slice(-names.size).every(isMeasured);
}

/** Whether `next` is another table, and not more rows after a gap, a subtitle or a repeated header. */
function isApart(last: Section, next: Section): boolean {
  if ([OTHERS, ARCS].some((title) => isTitled(next, title))) return true;
  if (next.rows.at(-1)!.length < 3 && next.rows[0].length < 3) return false;
  if (describes(last, next) || describes(next, last)) return true;
  if (isMatrix(last) && isMatrix(next)) return true;
  if (!next.words.length) return false;
  const [header, lastHeader] = [next, last].map(headerOf);
  const isNew = header && `${header}` !== `${lastHeader}`;
  if (isNew && namesEnds(header)) return true;
  if (next.rows.length < 2) return false;
  // A line of words may be an arc that lacks its number, and a wrapped matrix repeats its rows' names.
  if (isNew) return listsArcs(last) && !last.rows.flat().includes(header[0]);
  const isListed = ([tail, head]: string[]): boolean =>
    last.rows.some((cells) => cells[0] === tail && cells[1] === head);
  return next.rows.every(isListed) || isMatrix(last);
}

/** Runs of rows. One ends at a gap or a line of words, or where its own size says. */
function* runsOf(table: Table): Generator<Section> {
  let [run, index, lastLine] = [undefined as Section | undefined, -1, 0];
  for (const row of table.rows()) {
    const cells = row.cells();
    if (++index > 2 * MAX_VERTICES || cells.length > HEAD) break;
    const [first, second, third] = filled(cells);
    if (!first) continue;
    const isCount = cells.length === 1 || (isText(first) && isInteger(second) && !third);
    const isWords = isCount || (cells.some(isText) && !cells.some(isNumber));
    if (run?.rows.length && (isWords || row.line > lastLine + 1 || isMatrix(run))) {
      yield run;
      run = undefined;
    }
    const words = row.title ? [[row.title]] : [];
    run ??= { start: index, line: row.line, words, rows: [], names: new Set() };
    const kept = isWords ? run.words : run.rows;
    if (kept.length < HEAD) kept.push(cells);
    if (!isWords) run.names = run.names?.has(cells[0]) ? undefined : run.names?.add(cells[0]);
    lastLine = row.line;
  }
  if (run?.rows.length) yield run;
}

/** The one table that holds the arcs. Asks if several may. */
export function chosenTable(table: Table, context: Context): Table {
  const all: Section[] = [];
  for (const run of runsOf(table)) {
    const last = all.at(-1);
    if (!last || (last.rows.length > 1 && isApart(last, run))) all.push(run);
    else
      Object.assign(last, { rows: [...last.rows, ...run.rows].slice(0, HEAD), names: undefined });
  }
  if (all.length < 2 || squareIn(firstOf(table.rows(), MAX_SPAN).items)) return table;
  const describesOne = ([name, next]: string[]): boolean => isText(name) && !isText(next);
  const listsVertices = (section: Section): boolean =>
    isTitled(section, OTHERS) ||
    all.some((other) => other !== section && describes(section, other)) ||
    (!listsArcs(section) && all.some(listsArcs) && section.rows.every(describesOne));
  const others = all.filter((section) => isMatrix(section) || !listsVertices(section));
  const likely = others.length ? others : all;
  const linesOf = (sections: Section[]): number[] => sections.map(({ line }) => line);
  const chosen = chosenGraph(likely, context, readError.severalTables(excerpt(linesOf(likely))));
  const unread = all.filter((section) => section !== chosen);
  context.found.notes.push(
    readNote.chosenTable({ line: chosen.line, others: excerpt(linesOf(unread)) })
  );
  return partOf(table, chosen.start, all[all.indexOf(chosen) + 1]?.start);
}
