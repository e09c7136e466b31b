import { quoted } from '../../messages/format.js';
import { InputError } from '../../network/input-error.js';
import { numberedLabels, verticesOf } from '../../network/network.js';
import { isCounting, labelIn, looseName } from '../cell.js';
import { notSquare, type MatrixLayout } from './layout.js';

function distinct(names: string[], side: 'row' | 'column'): string[] {
  const seen = new Map<string, number>();
  return names.map(labelIn).map((label, index) => {
    if (!label) throw new InputError(`The label of ${side} ${index + 1} is missing.`);
    if (seen.has(label)) {
      throw new InputError(
        `${quoted(label)} labels both ${side} ${seen.get(label)} and ${side} ${index + 1}. Each vertex needs its own name.`
      );
    }
    seen.set(label, index + 1);
    return label;
  });
}

/** Gives a column its row's spelling, where just one row without a column has a name like it. */
function respelt(across: string[], down: string[], notes: string[]): string[] {
  const [columns, rows] = [new Set(across), new Set(down)];
  const spare = new Map<string, string | undefined>();
  for (const row of down.filter((label) => !columns.has(label))) {
    spare.set(looseName(row), spare.has(looseName(row)) ? undefined : row);
  }
  const names = across.map((column) => {
    const row = rows.has(column) ? undefined : spare.get(looseName(column));
    if (row) spare.delete(looseName(column));
    return row ?? column;
  });
  const first = names.findIndex((name, i) => name !== across[i]);
  if (first >= 0) {
    notes.push(
      `Columns were matched to rows that are spelt a little differently, such as ${quoted(across[first])} to ${quoted(names[first])}.`
    );
  }
  return names;
}

/** The vertices' labels, and the vertex that each column stands for. */
export function matchLabels(
  { rows, rowNames, columnNames }: MatrixLayout,
  notes: string[]
): { labels: string[]; order: number[] } {
  const size = rows.length;
  const written = columnNames && distinct(columnNames, 'column');
  const down = rowNames && distinct(rowNames, 'row');
  const across = written && down ? respelt(written, down, notes) : written;
  const inOrder = { labels: down ?? across ?? numberedLabels(size), order: verticesOf(size) };
  const rowOf = new Map(down?.map((label, row) => [label, row]));
  if (!across || !down || !across.some((label) => rowOf.has(label))) {
    if (across && across.length !== size) throw notSquare(size, across.length);
    if (!across || !down) return inOrder;
    const side = isCounting(down) ? 'column' : 'row';
    notes.push(
      `Rows and columns have different labels, so they were paired in order, under the ${side} labels.`
    );
    return { ...inOrder, labels: side === 'row' ? down : across };
  }
  const strayColumn = across.find((label) => !rowOf.has(label));
  const strayRow = down.find((label) => !across.includes(label));
  if (strayColumn || strayRow) {
    const faults = [
      strayColumn && `The column ${quoted(strayColumn)} has no row of that name.`,
      strayRow && `The row ${quoted(strayRow)} has no column of that name.`
    ];
    throw new InputError(faults.filter(Boolean).join(' '));
  }
  const order = across.map((label) => rowOf.get(label)!);
  if (order.some((vertex, column) => vertex !== column)) {
    notes.push('The columns are in another order than the rows, so they were matched by name.');
  }
  return { labels: down, order };
}
