// Whether a table gives the vertices' coordinates, and in which columns.

import { firstOf } from '../../network/first-of.js';
import { isNumber } from '../cell.js';
import { LATITUDE, LONGITUDE } from '../graph-files/coordinates.js';
import { extent, HEAD } from '../table.js';
import { delimited } from '../text/delimited.js';

export interface PlaceRow {
  line: number;
  cells: string[];
}

export interface PlaceColumns {
  /** The two columns: west to east, and south to north. */
  axes: [number, number];
  /** What the header calls them. A table with no header is a name and then the two. */
  kind?: 'plane' | 'globe';
  /** The rows before the first place. */
  skip: number;
}

const axis = (letter: string, word: string): RegExp =>
  new RegExp(
    `^((pos(ition)?|coord(inate)?|point)\\W?)?${letter}(\\W?(coord(inate)?|pos))?$|^${word}(ing)?$`,
    'i'
  );
const [X, Y] = [axis('x', 'east'), axis('y', 'north')];
const ENDS = /^(from|to|source|target|tail|head|capacity|weight|(init|term)\W?node)$/i;

/** The rows without TNTP's marks, or those of a DIMACS file that begin with `v`. */
export function* placeRows(text: string): Generator<PlaceRow> {
  const isDimacs = /^p aux /m.test(text.slice(0, 2000));
  for (const row of delimited(text, isDimacs ? ' ' : undefined).rows()) {
    const all = row.cells().filter((cell) => cell !== '~' && cell !== ';');
    const cells = all.slice(Number(isDimacs), extent(all));
    if (cells.length && (!isDimacs || all[0] === 'v')) yield { line: row.line, cells };
  }
}

export function placeColumns(text: string): PlaceColumns | undefined {
  const rows = firstOf(placeRows(text), HEAD).items.map(({ cells }) => cells);
  for (const [index, row] of rows.slice(0, 5).entries()) {
    const names = row.map((cell) =>
      cell.replace(/_/g, ' ').replace(/ ?\(.*\)$|^(stop|node) (?=l|[xy])/gi, '')
    );
    const columnsFor = (...patterns: RegExp[]): [number, number] | undefined => {
      const [first, second] = patterns.map((pattern) =>
        names.findIndex((name) => pattern.test(name))
      );
      return first >= 0 && second >= 0 ? [first, second] : undefined;
    };
    const [onGlobe, onPlane] = [columnsFor(LONGITUDE, LATITUDE), columnsFor(X, Y)];
    if (!onGlobe && !onPlane) continue;
    // A matrix may have vertices called x and y, and a list of arcs may have coordinates.
    const isMatrix = rows.slice(index + 1).some(([name]) => name === row[(onGlobe ?? onPlane!)[0]]);
    if (row.length < 3 || isMatrix || names.filter((name) => ENDS.test(name)).length > 1)
      return undefined;
    const kind = onGlobe ? 'globe' : 'plane';
    return { axes: onGlobe ?? onPlane!, kind, skip: index + 1 };
  }
  const isPlace = (cells: string[]): boolean =>
    cells.length === 3 && cells.slice(1).every(isNumber);
  const skip = rows.findIndex(isPlace);
  // The last row may have been cut.
  const places = rows.slice(skip, rows.length > 3 ? -1 : undefined);
  const areDistinct = new Set(places.map(([name]) => name)).size === places.length;
  const isTable = skip >= 0 && skip < 2 && places.filter(isPlace).length > 0.8 * places.length;
  return isTable && areDistinct ? { axes: [1, 2], skip } : undefined;
}

/** How surely a file holds coordinates: 3 by its header, 2 by its name too, 1 by its shape alone, or 0. */
export function placeLikeness(head: string, fileName: string): number {
  const columns = placeColumns(head);
  if (!columns) return 0;
  const [first] = placeRows(head);
  // A header that names just one of the two has a slip in the other.
  const isAxis = (name: string): boolean =>
    [X, Y, LATITUDE, LONGITUDE].some((axis) => axis.test(name));
  const [key, ...others] = first.cells;
  const isHalfHeaded =
    columns.skip > 0 && others.some(isAxis) && /^(node|name|id|vertex)/i.test(key);
  const isCalledSo = /(node|coord|position|place|vertice)s?[^a-z]|coordinate|\.co$/i.test(fileName);
  return columns.kind ? 3 : isCalledSo || isHalfHeaded ? 2 : 1;
}
