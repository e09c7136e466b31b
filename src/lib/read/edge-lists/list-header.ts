import { isCounting, isNumber, isText } from '../cell.js';
import { extent, filled, mostCommon, type Head } from '../table.js';
import { namesEnds } from './column-names.js';

const isArc = (cells: string[]): boolean =>
  filled(cells).length >= 3 &&
  (cells.slice(2).some(isNumber) || (isNumber(cells[0]) && cells.length === 3));

/** The row that says what the columns are, or -1: by naming both ends, or as pandas numbers them. */
export function namedHeader(head: Head): number {
  const [top, ...rows] = head;
  const isFrame =
    `${top}` === ',0,1,2'
      ? isCounting(rows.map(([first]) => first))
      : `${top}` === '0,1,2' && rows.every((cells) => cells.slice(0, 2).every(isText));
  if (isFrame && rows.length) return 0;
  // It is the last such row above the arcs, since a title may say “from here to there” too.
  const isNaming = (cells: string[]): boolean => !cells.some(isNumber) && namesEnds(cells);
  const first = head.findIndex(isNaming);
  if (first < 0) return -1;
  const body = head.findIndex((cells, i) => i > first && isArc(cells));
  const above =
    body >= 0 ? head.slice(0, body) : head.filter(isArc).length > 1 ? [] : head.slice(0, 1);
  const widest = Math.max(
    ...head.filter((cells) => cells.some(isNumber)).map(({ length }) => length),
    3
  );
  return above.findLastIndex(
    (cells) => isNaming(cells) && (body < 0 || extent(cells) <= widest + 1)
  );
}

/** The header's cells, if there is one, and how many rows come before the arcs. */
export function findHeader(head: Head): { header?: string[]; skip: number } {
  const named = namedHeader(head);
  const heading = (cell: string): string => (isNumber(cell) ? `column ${cell}` : cell);
  if (named >= 0) return { header: head[named].map(heading), skip: named + 1 };

  const width = mostCommon(head.filter(isArc).map((cells) => cells.length));
  // “Limits in 2020” has the shape of an arc.
  const isTitle = ([, word]: string[]): boolean =>
    /^(in|of|for)$/.test(word) &&
    head.filter((cells) => cells.includes(word)).length === 1 &&
    head.length > 1;
  let skip = head.findIndex(
    (cells) =>
      isArc(cells) && !isTitle(cells) && (cells.length === width || !cells.slice(2).some(isText))
  );
  if (skip < 0) return { skip: Number(isTitle(head[0])) };
  // The first arcs may have their capacities missing or mistyped, and are then known by their ends or digits.
  const ends = new Set(filled(head.slice(skip).flatMap((cells) => cells.slice(0, 2))));
  const capacity = head[skip].findLastIndex(isNumber);
  const isSpoilt = (cells: string[] = []): boolean =>
    filled(cells).length > 1 &&
    filled(cells.slice(0, 2)).length > 0 &&
    !isTitle(cells) &&
    (cells.length === width || (cells.length === 2 && cells.every(isText))) &&
    (cells.slice(0, 2).some((cell) => ends.has(cell)) || /^\d/.test(cells[capacity]));
  while (isSpoilt(head[skip - 1])) skip--;
  // A row of units may stand between the header and the arcs.
  const top = skip - (head[skip - 1]?.slice(0, 2).some(Boolean) ? 1 : 2);
  const isHeader =
    head[top]?.length === width && filled(head[top]).length > 2 && !isTitle(head[top]);
  return isHeader ? { header: head[top], skip: top + 1 } : { skip };
}
