import { ArcTable } from '../../network/arc-table.js';
import { InputError, quoted } from '../../network/input-error.js';
import { isSymmetric, symmetrised, type Network } from '../../network/network.js';
import { counted, grouped } from '../../network/wording.js';
import { CapacityReader } from '../capacity-reader.js';
import { isText, kindOf } from '../cell.js';
import { noteIgnored } from '../ignored.js';
import type { Context } from '../reading.js';
import { extent, mostCommon, type Row } from '../table.js';
import { matchLabels } from './labels.js';
import { layOutMatrix, notSquare, type MatrixLayout } from './layout.js';
import { withLabelsOnLeft } from './right-labels.js';

export function readMatrix(all: Row[], separator: string | undefined, context: Context): Network {
  const { options, notes } = context;
  const layout = layOutMatrix(options.labels ? all : withLabelsOnLeft(all, notes), options.labels);
  const { rows, left, rowNames, columnNames } = layout;
  const { labels, order } = matchLabels(layout, notes);
  const size = rows.length;
  const lacksDiagonal = checkShape(layout, separator);
  if (lacksDiagonal)
    notes.push('Each row is one value short, so the diagonal was taken to be left out.');

  function* allCells(): Generator<string> {
    for (const row of rows) yield* row.cells().slice(left);
  }
  const reader = new CapacityReader(context, allCells, separator);
  const arcs = new ArcTable(size);
  let onDiagonal = 0;
  rows.forEach((row, i) => {
    const cells = row.cells().slice(left, layout.spare ? left + size : undefined);
    if (lacksDiagonal) cells.splice(order.indexOf(i), 0, '');
    const name = (index: number, vertex: number): string =>
      rowNames || columnNames ? quoted(labels[vertex]) : `${index + 1}`;
    const where = `Row ${name(i, i)}${row.line === i + 1 ? '' : ` (line ${row.line})`}`;
    if (cells.length < size || extent(cells) > size) {
      const count = counted(cells.length - Number(lacksDiagonal), 'value');
      throw new InputError(
        `${where} has ${count}, but ${size} vertices need ${size}: ${quoted(cells.join(' '))}.`
      );
    }
    let j = 0;
    const place = (): string => `${where}, column ${name(j, order[j])}`;
    for (; j < size; j++) {
      if (order[j] !== i) arcs.set(i, order[j], reader.read(cells[j], place));
      else if (isText(cells[j]) && /\d/.test(cells[j])) reader.read(cells[j], place);
      else if (/[1-9]/.test(cells[j]) || ['infinite', 'text'].includes(kindOf(cells[j])))
        onDiagonal++;
    }
    context.progress((i + 1) / size);
  });

  reader.finish();
  const read = arcs.toNetwork(labels);
  const network = options.undirected ? symmetrised(read) : read;
  const direction = options.undirected
    ? 'made symmetric by the wider of each pair'
    : isSymmetric(read)
      ? 'symmetric'
      : 'directed';
  notes.unshift(
    `${grouped(size)} × ${grouped(size)} matrix, ${rowNames || columnNames ? 'labelled' : 'unlabelled'}, ${direction}.`
  );
  if (onDiagonal) notes.push(`Ignored ${counted(onDiagonal, 'entry', 'entries')} on the diagonal.`);
  if (layout.spare) notes.push(`Ignored the column ${quoted(layout.spare)}.`);
  noteIgnored(layout.ignored, notes);
  return network;
}

/** Refuses a table that is plainly not square. Tells whether spaces have swallowed a blank diagonal. */
function checkShape(
  { rows, left, rowNames, columnNames, spare }: MatrixLayout,
  separator?: string
): boolean {
  const size = rows.length;
  const sample = rows.slice(0, 40).map((row) => row.cells().slice(left));
  const isEven = new Set(sample.map((cells) => cells.length)).size === 1;
  const width = mostCommon(sample.map((cells) => cells.length));
  const hasZeroDiagonal = sample.slice(0, width).every((cells, i) => !/[1-9]/.test(cells[i] ?? ''));
  const isSure = size >= 5 || (rowNames && columnNames);
  if (isEven && width === size - 1 && separator?.[0] === ' ' && isSure && !hasZeroDiagonal)
    return true;
  const used = mostCommon(sample.map(extent)) - Number(!!spare);
  if (isEven && (width < size || used > size)) throw notSquare(size, width < size ? width : used);
  return false;
}
