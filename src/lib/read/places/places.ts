import type { Message } from '../../messages/message.js';
import { InputError } from '../../network/input-error.js';
import { boundsOf, type Placement, type Point } from '../../network/placement.js';
import { isNumber, kindOf, labelIn, numberIn } from '../cell.js';
import { excerpt } from '../context.js';
import { notedMap, projected } from '../graph-files/coordinates.js';
import { placeNote, readError } from '../messages.js';
import { placeColumns, placeRows, type PlaceRow } from './place-columns.js';

type Places = (Point | undefined)[];

/** Nothing for a row that leaves its place blank. */
function pointIn({ line, cells }: PlaceRow, axes: number[], isOnGlobe: boolean): Point | undefined {
  const written = axes.map((column) => cells[column] ?? '');
  if (written.every((cell) => ['blank', 'none'].includes(kindOf(cell)))) return undefined;
  return written.map((cell, axis) => {
    const value = isNumber(cell) ? numberIn(cell).value : NaN;
    if (Math.abs(value) <= (isOnGlobe ? [360, 90][axis] : 1e100)) return value;
    const wanted = isOnGlobe ? (axis ? 'latitude' : 'longitude') : 'number';
    throw new InputError(
      readError.badCoordinate({ line, column: axes[axis] + 1, text: cell, wanted })
    );
  }) as Point;
}

/** Many files call a town's degrees x and y, or nothing. Few people live past 70° from the equator. */
function asDegrees(points: Places, mayBeSwapped: boolean): Places | undefined {
  const [[left, low], [right, high]] = boundsOf(points);
  const [x, y] = [Math.max(-left, right), Math.max(-low, high)];
  const isTown = Math.max(right - left, high - low) < Math.min(5, Math.max(x, y) / 4);
  const areWhole = points.every((point) => !point || point.every(Number.isInteger));
  if (!isTown || Math.max(x, y) > 180 || areWhole) return undefined;
  if (y <= 70) return points;
  return mayBeSwapped && x <= 70 ? points.map((point) => point && [point[1], point[0]]) : undefined;
}

/** The few vertices that lie so far out that the rest would be a speck. */
function straysAmong(points: Places): number[] {
  const known = points.filter((point) => point !== undefined);
  if (known.length < 40) return [];
  const at = (values: number[], share: number): number =>
    Float64Array.from(values).sort()[Math.floor(share * values.length)];
  const along = (axis: number): number[] => known.map((point) => point[axis]);
  const [x, y] = [at(along(0), 0.5), at(along(1), 0.5)];
  const gapOf = (point: Point): number => Math.hypot(point[0] - x, point[1] - y);
  const farthest = 12 * at(known.map(gapOf), 0.95) || Infinity;
  const strays = points.flatMap((point, vertex) =>
    point && gapOf(point) > farthest ? vertex : []
  );
  return strays.length <= 5 ? strays : [];
}

/** The places that a table of coordinates gives the vertices with these labels. */
export function readPlaces(
  text: string,
  labels: readonly string[],
  fileName: string
): { positions: Placement; notes: Message[]; cautions: Message[] } {
  const columns = placeColumns(text);
  if (!columns) throw new InputError(readError.notPlaces());
  const { axes, kind, skip } = columns;
  const rows = [...placeRows(text)].slice(skip);
  const vertices = new Map(labels.map((label, vertex) => [label, vertex]));
  const matchesIn = (column: number): number =>
    axes.includes(column)
      ? -1
      : rows.filter(({ cells }) => vertices.has(labelIn(cells[column] ?? ''))).length;
  const matches = (rows[0]?.cells ?? []).slice(0, 20).map((_, column) => matchesIn(column));
  const names = matches.indexOf(Math.max(...matches));

  const points: Places = labels.map(() => undefined);
  const [strangers, repeated]: string[][] = [[], []];
  for (const row of rows) {
    const name = labelIn(row.cells[names] ?? '');
    const vertex = vertices.get(name);
    if (vertex === undefined) strangers.push(name);
    else if (points[vertex]) repeated.push(name);
    else points[vertex] = pointIn(row, axes, kind === 'globe');
  }
  const placed = points.filter(Boolean).length;
  if (2 * placed < labels.length) {
    throw new InputError(
      readError.fewPlaces({ placed, size: labels.length, stranger: strangers[0] })
    );
  }

  const cautions: Message[] = [];
  if (strangers.length > placed / 4)
    cautions.push(placeNote.tooMany({ file: fileName, places: rows.length, size: labels.length }));
  const strays = straysAmong(points);
  for (const vertex of strays) points[vertex] = undefined;
  const lost = strays.map((vertex) => labels[vertex]);
  if (lost.length) cautions.push(placeNote.strays({ file: fileName, names: excerpt(lost, 3) }));

  const degrees = kind === 'globe' ? points : asDegrees(points, !kind);
  const onGlobe = degrees === points && kind !== 'globe' ? 'longitudeFirst' : 'latitudeFirst';
  const notes: Message[] = [];
  const positions = notedMap(
    degrees ? projected(degrees) : points.map((point) => point && [point[0], -point[1]]),
    { axes: degrees ? onGlobe : 'plane', file: fileName },
    notes
  );
  if (!positions) throw new InputError(readError.onePlace());
  if (strangers.length) notes.push(placeNote.strangers(excerpt(strangers, 3)));
  if (repeated.length) notes.push(placeNote.repeated(excerpt(repeated, 3)));
  return { positions, notes, cautions };
}
