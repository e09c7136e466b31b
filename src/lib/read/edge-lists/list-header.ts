import { isCounting, isNumber, isText } from '../cell.js';
import { extent, filled, mostCommon, type Head } from '../table.js';
import { sourceColumn, targetColumn } from './column-names.js';

const namesEnds = (cells: string[]): boolean =>
  !cells.some(isNumber) && sourceColumn(cells) >= 0 && targetColumn(cells) >= 0;

/** The row that names both ends of an arc, or -1. */
export function namedHeader(head: Head): number {
  // What has arcs above it and none under it is an arc between vertices called “u” and “v”, or a query.
  const lastArc = head.findLastIndex((cells) => cells.some(isNumber));
  const hasArcsAbove = head.filter(isArc).length > 1;
  const named = head.filter((cells, i) => namesEnds(cells) && (i < lastArc || !hasArcsAbove));
  if (!named.length) return -1;
  const widest = Math.max(...head.filter((row) => row.some(isNumber)).map((row) => row.length), 3);
  // A title such as “Flights from here to there” is too long, or has the true header under it.
  const isProse = (cells: string[], i: number): boolean =>
    extent(cells) > widest + 1 ||
    named.slice(i + 1).some((row) => row.slice(0, 2).join() !== cells.slice(0, 2).join());
  return head.indexOf(named.find((cells, i) => !isProse(cells, i))!);
}

const isArc = (cells: string[]): boolean =>
  filled(cells).length >= 3 &&
  (cells.slice(2).some(isNumber) || (isNumber(cells[0]) && cells.length === 3));

/** pandas numbers the columns of a frame that has no names for them, as it does the rows. */
export const hasFrameHeader = ([top, ...rows]: Head): boolean =>
  rows.length > 0 &&
  (top.join() === ',0,1,2'
    ? isCounting(rows.map(([first]) => first))
    : top.join() === '0,1,2' && rows.every((cells) => cells.slice(0, 2).every(isText)));

/** The header's cells, if there is one, and how many rows come before the arcs. */
export function findHeader(head: Head): { header?: string[]; skip: number } {
  const named = namedHeader(head);
  if (named >= 0) return { header: head[named], skip: named + 1 };
  if (hasFrameHeader(head))
    return { header: head[0].map((cell) => cell && `column ${cell}`), skip: 1 };
  const width = mostCommon(head.filter(isArc).map((cells) => cells.length));
  let first = head.findIndex(
    (cells) => isArc(cells) && (cells.length === width || !cells.slice(2).some(isText))
  );
  // A first arc whose capacity is missing or mistyped is no header and no title.
  const isMistyped = (cells: string[] = []): boolean =>
    cells.length === width &&
    !!cells[0] &&
    !!cells[1] &&
    /^\d/.test(cells[head[first].findLastIndex(isNumber)]);
  while (first > 0 && isMistyped(head[first - 1])) first--;
  const ends = new Set(head.slice(first).flatMap((cells) => cells.slice(0, 2)));
  const joinsKnown = (cells: string[] = []): boolean =>
    cells.slice(0, 2).some((cell) => cell && ends.has(cell));
  // A row of units may stand between the header and the arcs.
  const isUnitRow = (cells: string[] = []): boolean =>
    cells.length === width && !cells[0] && !cells[1];
  if (
    isUnitRow(head[first - 1]) &&
    head[first - 2]?.length === width &&
    filled(head[first - 2]).length > 2
  )
    return { header: head[first - 2], skip: first - 1 };
  const above = head[first - 1];
  const isHeader = above && filled(above).length >= 3 && above.length === width;
  if (isHeader && !joinsKnown(above) && above.slice(2).some(isText))
    return { header: above, skip: first };
  if (isHeader) first--;
  const isBareArc = (cells: string[] = []): boolean =>
    filled(cells).length === 2 &&
    (cells.length === width || cells.every(isText)) &&
    joinsKnown(cells);
  while (isBareArc(head[first - 1])) first--;
  // “Limits in 2020” has the shape of an arc.
  const isTitle =
    /^(in|of|for)$/.test(head[first]?.[1]) &&
    !head.slice(first + 1).some((cells) => cells.includes(head[first][1]));
  return { skip: Math.max(first, 0) + Number(isTitle && head.length > first + 1) };
}
