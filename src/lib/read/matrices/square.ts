import { ArcTable } from '../../network/build.js';
import { madeTwoWay, withUnrated } from '../../network/edits.js';
import { InputError } from '../../network/input-error.js';
import { isSymmetric } from '../../network/likeness.js';
import { cleanLabel, LONGEST_UNIT } from '../../network/names.js';
import type { Arc, Network } from '../../network/network.js';
import { CapacityReader } from '../capacity-reader.js';
import { CORNER, isInteger, isText, isUnknown, kindOf } from '../cell.js';
import { caution, doubt, excerpt, PREVIEW_ROWS, type Context } from '../context.js';
import { readChoice, readError, readNote, readSummary } from '../messages.js';
import type { CellPlace, Heading } from '../messages.js';
import { readBeside } from '../queries.js';
import { extent, filled, vertexName, type Table } from '../table.js';
import { knownUnit, unitInHeading } from '../units.js';
import { matchLabels } from './labels.js';
import type { MatrixLayout } from './layout.js';
import type { Half } from './staircase.js';

interface Form {
  /** The half that is written, if it is a triangle. */
  half?: Half;
  /** Whether one half stands for both. */
  isMirrored?: boolean;
  /** Tells whether each row is written without its diagonal entry, or refuses the shape. */
  lacksDiagonal?: () => boolean;
}

const PREVIEW_COLUMNS = 8;

/** The unit that the corner, a row of units or a title gives. */
function statedUnit({ corner = '', ignored }: MatrixLayout): string | undefined {
  if (corner.startsWith(`${CORNER} (`))
    return cleanLabel(corner.slice(CORNER.length + 2, -1)).slice(0, LONGEST_UNIT);
  const inLine = (cells: string[]): string | undefined => {
    const [first, ...rest] = new Set(cells);
    // One letter alone may be a name.
    if (first && !rest.length && cells.join('').length > 1 && knownUnit(first)) return first;
    const line = cells.join(' ');
    return /([([]|\bin |, |: )[^ ]+$/.test(line) ? unitInHeading(line) : undefined;
  };
  return [[corner], ...ignored].map(filled).map(inLine).find(Boolean);
}

/** Reads the capacities of a matrix or a triangle, once it is known where they stand. */
export function readSquare(
  layout: MatrixLayout,
  table: Table,
  context: Context,
  form: Form
): Network {
  const { options, found } = context;
  const [{ notes }, { separator }] = [found, table];
  const { rows, left, rowNames, columnNames } = layout;
  const [size, isLabelled] = [rows.length, !!(rowNames || columnNames)];
  const { labels: names, order } = matchLabels(layout, notes);
  const labels = isLabelled
    ? names.map((name, i) => vertexName(table, name, rowNames && rows[i].line))
    : names;
  const lacksDiagonal = !!form.lacksDiagonal?.();
  if (lacksDiagonal) notes.push(readNote.omittedDiagonal());

  function valuesOf(row: number): string[] {
    const cells = rows[row].cells().slice(left, layout.spare ? left + size : undefined);
    if (lacksDiagonal) cells.splice(order.indexOf(row), 0, '');
    return cells;
  }
  function* allCells(): Generator<string> {
    for (let i = 0; i < size; i++) yield* valuesOf(i).filter((_, j) => order[j] !== i);
  }
  const isTwoWay = !!options.undirected || (!options.directed && !!form.isMirrored);
  const shown = order
    .slice(0, PREVIEW_COLUMNS)
    .map((vertex) => ({ name: labels[vertex], role: 'target' as const }));
  found.preview = {
    shape: 'matrix',
    columns: [{ name: '', role: 'source' }, ...shown],
    rows: labels
      .slice(0, PREVIEW_ROWS)
      .map((label, i) => [label, ...valuesOf(i).slice(0, PREVIEW_COLUMNS)]),
    direction: isTwoWay ? 'two-way' : 'one-way'
  };

  const reader = new CapacityReader(context, allCells, { separator, unit: statedUnit(layout) });
  const arcs = new ArcTable(size);
  const unrated: Arc[] = [];
  const count = { upper: 0, lower: 0, diagonal: 0 };
  rows.forEach((row, i) => {
    const cells = valuesOf(i);
    const name = (index: number, vertex: number): Heading =>
      isLabelled ? labels[vertex] : index + 1;
    const where = { row: name(i, i), ...(row.line !== i + 1 && { line: row.line }) };
    if (cells.length < size || extent(cells) > size) {
      const values = cells.length - Number(lacksDiagonal);
      throw new InputError(readError.rowLength({ ...where, text: cells.join(' '), values, size }));
    }
    let j = 0;
    const place = (): CellPlace => ({ ...where, column: name(j, order[j]) });
    for (; j < size; j++) {
      if (order[j] !== i) {
        const capacity = reader.read(cells[j], place);
        arcs.set(i, order[j], capacity);
        if (capacity) count[order[j] > i ? 'upper' : 'lower']++;
        else if (cells[j] && cells[j] !== '0' && isUnknown(cells[j])) unrated.push([i, order[j]]);
      } else if (isText(cells[j]) && /\d/.test(cells[j]) && cells[j] !== names[i])
        reader.read(cells[j], place);
      else if (/[1-9]/.test(cells[j]) || ['infinite', 'text'].includes(kindOf(cells[j])))
        count.diagonal++;
    }
    context.progress((i + 1) / size);
  });

  const read = reader.finish(withUnrated(arcs.toNetwork(labels), unrated));
  const isHalf = !count.upper !== !count.lower;
  const made = isHalf ? 'mirrored' : 'widened';
  const symmetry = isTwoWay ? made : isSymmetric(read) ? 'symmetric' : 'directed';
  const summary = { size, isLabelled, symmetry, unit: read.unit } as const;
  notes.unshift(
    form.half ? readSummary.triangle({ ...summary, half: form.half }) : readSummary.matrix(summary)
  );
  if (!isTwoWay && symmetry === 'directed') doubtDirection(layout, count, context);
  const isNamed = labels.some(isText) && !notes.some(readNote.pairedInOrder.is);
  if (2 * count.diagonal >= size && !isNamed && !options.format) cautionOnShape(size, context);
  if (count.diagonal) notes.push(readNote.ignoredDiagonal(count.diagonal));
  if (layout.spare) notes.push(readNote.ignoredColumns(excerpt([layout.spare])));
  readBeside(layout.ignored, read, context, table.aside?.());
  return isTwoWay ? madeTwoWay(read) : read;
}

/** `upper` and `lower` count the arcs on each side of the diagonal. */
function doubtDirection(
  { rows, corner = '' }: MatrixLayout,
  { upper, lower }: { upper: number; lower: number },
  context: Context
): void {
  const note = readNote.emptyHalf(upper ? 'lower' : 'upper');
  if (!(upper && lower) && rows.length > 2 && !corner.startsWith(CORNER))
    doubt(context, { about: 'oneWay', other: { undirected: true }, note });
  if (/^(to|target|dest\w*) ?[\\/] ?(from|source|orig)/i.test(corner))
    doubt(context, { ...TURNED_ROUND, note: readNote.turnedCorner(corner) });
}

export const TURNED_ROUND = { about: 'reversed', other: { reversed: true } } as const;

/**
 * A matrix of capacities has little use for its diagonal, except to fill it with one mark. A square with no
 * labels that has more there may be a grid, or a list. With three rows, the reader asks about the list.
 */
function cautionOnShape(size: number, context: Context): void {
  const { rows } = context.found.preview!;
  const [first, ...others] = rows.map((cells, i) => cells[i + 1]);
  const isAbove = (cell: string): boolean => Number(first) > 0 && Number(cell) > Number(first);
  if (others.every((cell) => cell === first) && !rows.some((cells) => cells.slice(1).some(isAbove)))
    return;
  caution(context, readNote.mayBeGrid());
  const mayListArcs =
    rows.every(([, tail, head]) => isInteger(tail) && isInteger(head) && tail !== head) &&
    rows.some(([, tail]) => rows.some(([, , head]) => head === tail));
  const asList = { label: readChoice.shape('edges'), options: { format: 'edges' as const } };
  if (size > 3 && mayListArcs) caution(context, readNote.mayBeList(), asList);
}
