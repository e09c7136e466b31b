import type { Message } from '../../messages/message.js';
import { InputError } from '../../network/input-error.js';
import { numberedLabels, verticesOf } from '../../network/network.js';
import { isCounting, labelIn, looseName } from '../cell.js';
import { readError, readNote } from '../messages.js';
import { notSquare, type MatrixLayout } from './layout.js';

function distinct(names: string[], side: 'row' | 'column'): string[] {
  const seen = new Map<string, number>();
  return names.map(labelIn).map((label, index) => {
    if (!label) throw new InputError(readError.missingLabel({ side, number: index + 1 }));
    if (seen.has(label)) {
      throw new InputError(
        readError.repeatedLabel({ label, side, numbers: [seen.get(label)!, index + 1] })
      );
    }
    seen.set(label, index + 1);
    return label;
  });
}

/** Gives a column its row's spelling, where just one row without a column has a name like it. */
function respelt(across: string[], down: string[], notes: Message[]): string[] {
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
    notes.push(readNote.respelt({ column: across[first], row: names[first] }));
  }
  return names;
}

/** The vertices' labels, and the vertex that each column stands for. */
export function matchLabels(
  { rows, rowNames, columnNames }: MatrixLayout,
  notes: Message[]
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
    notes.push(readNote.pairedInOrder(side));
    return { ...inOrder, labels: side === 'row' ? down : across };
  }
  const strayColumn = across.find((label) => !rowOf.has(label));
  const strayRow = down.find((label) => !across.includes(label));
  if (strayColumn || strayRow) {
    const faults = [
      ...(strayColumn ? [readError.strayColumn(strayColumn)] : []),
      ...(strayRow ? [readError.strayRow(strayRow)] : [])
    ];
    throw new InputError(faults);
  }
  const order = across.map((label) => rowOf.get(label)!);
  if (order.some((vertex, column) => vertex !== column)) {
    notes.push(readNote.matchedByName());
  }
  return { labels: down, order };
}
