// A file may hold several tables, most often one of vertices and one of arcs.

import { firstOf } from '../network/first-of.js';
import { MAX_VERTICES } from '../network/limits.js';
import { isInteger, isNumber, isText } from './cell.js';
import { chosenGraph, excerpt, type Context } from './context.js';
import { namesEnds } from './edge-lists/column-names.js';
import { squareIn } from './matrices/layout.js';
import { readError, readNote } from './messages.js';
import { filled, HEAD, MAX_SPAN, partOf, type Head, type Table } from './table.js';

interface Section {
  /** Where its title or its header stands, as an index of a row and as a line. */
  start: number;
  line: number;
  /** The lines of words above its first rows. */
  words: Head;
  rows: Head;
}

const VERTICES = /^\W*(nodes?|vertices|routers?|hosts|вершины|узлы)(\W*| \d+)$/i;
const ARCS = /^\W*(edges?|links?|arcs?|дуги|р[её]бра)(\W*| \d+)$/i;

const kindIn = (cell?: string): number => (isText(cell) ? 0 : isInteger(cell) ? 1 : 2);
/** The last title counts, since a list of bare names may stand under an earlier one. */
function isTitled({ words }: Section, title: RegExp): boolean {
  const lines = words.map((cells) => filled(cells).join(' '));
  return title.test(lines.findLast((line) => VERTICES.test(line) || ARCS.test(line)) ?? '');
}
const headerOf = ({ words, rows }: Section): string[] | undefined =>
  words.findLast(
    (cells) =>
      filled(cells).length > 1 &&
      Math.abs(cells.length - rows[0].length) < 2 &&
      !cells.some(isNumber)
  );
const listsArcs = (section: Section): boolean =>
  isTitled(section, ARCS) || namesEnds(headerOf(section) ?? []);
const isMatrix = (section: Section): boolean =>
  !!squareIn([...section.words, ...section.rows].map((cells) => ({ line: 0, cells: () => cells })))
    ?.isBare;

/** Whether `next` is another table, and not more rows under a subtitle or a repeated header. */
function isApart(last: Section, next: Section, hasGap: boolean): boolean {
  const [header, [row]] = [headerOf(next), next.rows];
  if ([VERTICES, ARCS].some((title) => isTitled(next, title))) return true;
  if (row.length < 3 || (!hasGap && !namesEnds(header ?? []))) return false;
  if (isMatrix(last)) return true;
  const isListed = (names: string[]): boolean =>
    last.rows.some((cells) => names.every((name, i) => cells[i] === name));
  const differs = (i: number): boolean =>
    last.rows.every((cells) => kindIn(cells[i]) !== kindIn(row[i]));
  const isRepeated = next.words.length > 0 && isListed(row.slice(0, 2));
  if (!header)
    return (
      (differs(1) && !differs(0)) || isRepeated || (isTitled(last, ARCS) && next.words.length > 0)
    );
  if (`${header}` === `${headerOf(last)}`) return isRepeated;
  // A line of words may be an arc that lacks its number, and a wrapped matrix repeats its rows' names.
  return (
    namesEnds(header) ||
    (!last.rows.flat().includes(header[0]) && (listsArcs(last) || !isListed([row[0]])))
  );
}

function sectionsOf(table: Table): Section[] {
  const sections: Section[] = [];
  let [next, index, lastLine, hasGap] = [undefined as Section | undefined, -1, 0, false];
  for (const row of table.rows()) {
    const [cells, last] = [row.cells(), sections.at(-1)];
    if (++index - (last?.start ?? 0) > MAX_VERTICES + HEAD || cells.length > HEAD) break;
    const [first, second, third] = filled(cells);
    if (!first) continue;
    [hasGap, lastLine] = [hasGap || row.line > lastLine + 1, row.line];
    const isWords = !cells.some(isNumber) || (isText(first) && isInteger(second) && !third);
    if (isWords || hasGap || !last) next ??= { start: index, line: row.line, words: [], rows: [] };
    if (isWords && next!.words.length < HEAD) next!.words.push(cells);
    if (isWords) continue;
    next?.rows.push(cells);
    if (next && (!last || (last.rows.length > 1 && isApart(last, next, hasGap))))
      sections.push(next);
    else if (last!.rows.length < HEAD) last!.rows.push(cells);
    [next, hasGap] = [undefined, false];
  }
  return sections;
}

/** The one table that holds the arcs. Asks if several may. */
export function chosenTable(table: Table, context: Context): Table {
  const all = sectionsOf(table).filter(
    (section, i) => !i || section.rows.length > 1 || listsArcs(section)
  );
  if (all.length < 2 || squareIn(firstOf(table.rows(), MAX_SPAN).items)) return table;
  const listsVertices = (section: Section): boolean => {
    const names = new Set(section.rows.map(([name]) => name));
    const joinsThem = (other: Section): boolean =>
      other !== section &&
      !section.rows.every(([, next]) => isText(next) && other.rows.flat().includes(next)) &&
      (listsArcs(other) || other.rows.every((cells) => names.has(cells[0]) && names.has(cells[1])));
    const isOnce = names.size === section.rows.length && !listsArcs(section) && !isMatrix(section);
    return isTitled(section, VERTICES) || (isOnce && all.some(joinsThem));
  };
  const others = all.filter((section) => !listsVertices(section));
  const likely = others.length ? others : all;
  const linesOf = (sections: Section[]): number[] => sections.map(({ line }) => line);
  const chosen = chosenGraph(likely, context, readError.severalTables(excerpt(linesOf(likely))));
  const unread = all.filter((section) => section !== chosen);
  context.found.notes.push(
    readNote.chosenTable({ line: chosen.line, others: excerpt(linesOf(unread)) })
  );
  return partOf(table, chosen.start, all[all.indexOf(chosen) + 1]?.start);
}
