import { safeForSpreadsheets } from '$lib/read/cell';
import type { ListAsRead } from '$lib/read/edge-lists/arc-list';
import { keyOfColumn } from '$lib/read/edge-lists/column-names';
import type { ReadOptions } from '$lib/read/context';
import { dsvFormat } from 'd3-dsv';
import { withLoneVertices } from './edited-rows';

export interface Source {
  text: string;
  options: ReadOptions;
}

/** Any list of arcs as a table with all its columns, in its order, with the options that read it so. */
export function listCsv(list: ListAsRead, options: ReadOptions): Source {
  const { arcs, columns, isHeaded, units } = list;
  const offset = list.ends ? 0 : 2;
  const [source, target] = list.ends ?? [0, 1];
  const names = [
    ...(offset ? ['from', 'to'] : []),
    ...list.names.map((name, i) => {
      if (!isHeaded) return i === columns.capacity ? 'capacity' : `column ${i + 1}`;
      return units?.[i] ? `${name} (${units[i]})` : name;
    })
  ];
  if (!isHeaded) [names[source], names[target]] = ['from', 'to'];
  const columnOf = (own: number): number => (own < 0 ? names.length : own + offset);
  const capacity = columnOf(columns.capacity);
  names[capacity] ??= 'capacity';
  const direction = columnOf(columns.direction);
  if (columns.direction >= 0 || arcs.some(({ twoWay }) => twoWay)) names[direction] = 'direction';

  const rows = withLoneVertices(arcs, [...(list.vertices ?? [])]).map((arc) => {
    const cells = names.map((_, i) =>
      'cells' in arc ? (arc.cells[i - offset] ?? '') : i === capacity ? '0' : ''
    );
    [cells[source], cells[target]] = [arc.from, arc.to].map(safeForSpreadsheets);
    if (direction < names.length) cells[direction] = arc.twoWay ? 'two-way' : 'one-way';
    return cells.map((cell) => cell.replace(/\s*\n\s*/g, ' '));
  });
  const { unit, missing, absent, infinity, decimal, lanes } = options;
  // A choice of one-way is kept, so that it is not raised again. Any other is in the rows.
  const isOneWay =
    (options.undirected ?? options.directed) !== undefined && direction >= names.length;
  const separator = /^[;\t]$/.test(list.separator ?? '') ? list.separator! : ',';
  return {
    text: `${dsvFormat(separator).formatRows([names, ...rows])}\n`,
    options: {
      ...{ unit, missing, absent, infinity, decimal, lanes },
      ...(isOneWay && { undirected: false }),
      format: 'edges',
      source: keyOfColumn(names, source),
      target: keyOfColumn(names, target),
      capacity: keyOfColumn(names, capacity)
    }
  };
}
