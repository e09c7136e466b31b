import { InputError, quoted } from '../../network/input-error.js';
import { verticesOf, type Network } from '../../network/network.js';
import { ArcCollector } from '../arc-collector.js';
import { CapacityReader } from '../capacity-reader.js';
import { isNumber, isText, kindOf, labelIn } from '../cell.js';
import {
  capacityColumn,
  chosenColumn,
  directionColumn,
  sourceColumn,
  targetColumn
} from '../columns.js';
import { noteIgnored } from '../ignored.js';
import type { Context } from '../reading.js';
import { extent, filled, mostCommon, refuseShortened, type Table } from '../table.js';

/** The row that names both ends of an arc, or -1. */
export const namedHeader = (head: string[][]): number =>
  head.findIndex(
    (cells) =>
      sourceColumn(cells) >= 0 &&
      targetColumn(cells) >= 0 &&
      !cells.some(isNumber) &&
      !isProse(cells, head)
  );

/** A title such as “Flights from here to there”, split at its spaces. */
const isProse = (cells: string[], head: string[][]): boolean =>
  extent(cells) >
    Math.max(...head.filter((row) => row.some(isNumber)).map((row) => row.length), 3) + 1 ||
  head
    .slice(head.indexOf(cells) + 1)
    .some(
      (row) =>
        sourceColumn(row) >= 0 &&
        targetColumn(row) >= 0 &&
        !row.some(isNumber) &&
        row.join() !== cells.join()
    );

const isArc = (cells: string[]): boolean =>
  filled(cells).length >= 3 && cells.slice(2).some(isNumber);

/** The header's cells, if there is one, and how many rows come before the arcs. */
function findHeader(head: string[][]): { header?: string[]; skip: number } {
  const named = namedHeader(head);
  if (named >= 0) return { header: head[named], skip: named + 1 };
  const width = mostCommon(head.filter(isArc).map((cells) => cells.length));
  const first = head.findIndex(
    (cells) => isArc(cells) && (cells.length === width || !cells.slice(2).some(isText))
  );
  const above = head[first - 1];
  const isHeader = above && filled(above).length >= 3 && above.length === width;
  // A first arc whose capacity is missing or mistyped is no header.
  const ends = new Set(head.slice(first).flatMap((cells) => cells.slice(0, 2)));
  const isFirstArc = above?.slice(0, 2).some((cell) => cell && ends.has(cell));
  if (isHeader && (isFirstArc || !above.slice(2).some(isText))) return { skip: first - 1 };
  return { header: isHeader ? above : undefined, skip: Math.max(first, 0) };
}

export function readEdgeList(table: Table, head: string[][], context: Context): Network {
  const { options, notes } = context;
  const { header: written, skip } = findHeader(head);
  const sample = head.slice(skip);
  const width = mostCommon(sample.map((cells) => cells.length));
  // R leaves the column of row numbers out of its header.
  const isNumbered =
    written?.length === width - 1 && sample.every(([first], i) => first === `${i + 1}`);
  const header = isNumbered ? ['', ...written] : written;
  const names = verticesOf(header?.length ?? width).map((i) => header?.[i] || `${i + 1}`);
  context.columns.push(...names);

  const left = Math.max(0, (header ?? sample[0] ?? []).findIndex(Boolean));
  const pick = (wanted: string | undefined, found: number, fallback: number): number =>
    wanted !== undefined ? chosenColumn(names, wanted) : found >= 0 ? found : fallback;
  const source = pick(options.source, sourceColumn(names), left);
  const target = pick(options.target, targetColumn(names), source === left + 1 ? left : left + 1);
  const others = verticesOf(names.length).filter((i) => i >= left && i !== source && i !== target);
  const numeric = others.filter((i) =>
    sample.some((cells) => ['number', 'infinite'].includes(kindOf(cells[i])))
  );
  const capacity = capacityColumn(
    names,
    numeric.length || others.length > 1 ? numeric : others,
    options.capacity
  );
  if (new Set([source, target, capacity]).size < 3) {
    throw new InputError(
      'The start, the end and the capacity of an arc must be three different columns.'
    );
  }
  const direction = directionColumn(names);
  const bothWays = /^directed$/i.test(names[direction] ?? '')
    ? /^(false|no|0)$/i
    : /^(undirected|mutual|both|two.?way)$/i;

  function* arcRows(): Generator<{ line: number; cells: string[] }> {
    let seen = 0;
    for (const row of table.rows()) {
      const cells = row.cells();
      if (cells.some(Boolean) && seen++ >= skip) yield { line: row.line, cells };
    }
  }
  function* capacityCells(): Generator<string> {
    for (const { cells } of arcRows()) yield cells[capacity];
  }

  const reader = new CapacityReader(context, capacityCells, table.separator);
  const arcs = new ArcCollector();
  const ignored = head.slice(0, header ? skip - 1 : skip);

  for (const { line, cells } of arcRows()) {
    refuseShortened(cells, line);
    const [tail, end] = [labelIn(cells[source] ?? ''), labelIn(cells[target] ?? '')];
    const isRemark = filled(cells).length === 1 && isText(filled(cells)[0]);
    const isUnits = [tail, end].every((name) => /^[-–—]?$/.test(name)) && !cells.some(isNumber);
    if (
      isRemark ||
      isUnits ||
      (!end && /^(total|sum)/i.test(filled(cells)[0])) ||
      cells.join() === header?.join()
    ) {
      ignored.push(cells);
      continue;
    }
    if (!tail || !end || cells.length <= capacity || extent(cells) > names.length) {
      const fault =
        !tail || !end
          ? 'does not name both ends of its arc'
          : `has ${cells.length} cells, but the list has ${names.length} columns`;
      throw new InputError(`Line ${line}, ${quoted(cells.join(' '))}, ${fault}.`);
    }
    const value = reader.read(
      cells[capacity],
      () => `Line ${line}, column ${quoted(names[capacity])}`
    );
    arcs.add(tail, end, value, options.undirected || bothWays.test(cells[direction] ?? ''));
  }
  reader.finish();
  noteIgnored(ignored, notes);
  const column = (i: number): string => (header ? quoted(names[i]) : names[i]);
  return arcs.finish(
    notes,
    'Edge list',
    `from column ${column(source)} to ${column(target)} with the capacity in ${column(capacity)}`
  );
}
