import { isNumber } from '../cell.js';
import type { Head, Table } from '../table.js';
import { namesMeasure } from './column-names.js';

const PAIR = /^\(?([^-–—>→↔,()]+?)\s*(<?-+>|[→↔,]|[-–—]+)\s*([^-–—>→↔,()]+)\)?$/;

/** A list whose first column has both ends, as “A-B” or “(1, 2)”, with that column made into three. */
export function withEndsParted(table: Table, head: Head): [Table, Head] | undefined {
  const top = head.findIndex((cells) => cells.length > 1 && isNumber(cells[1])) - 1;
  const rows = head.slice(top + 1).filter((cells) => isNumber(cells[1]));
  if (
    top < 0 ||
    !namesMeasure(head[top][1]) ||
    !rows.every(([first]) => first.length < 200 && PAIR.test(first))
  )
    return undefined;

  function parted(cells: string[]): string[] {
    if (cells.join() === head[top].join()) return ['from', 'to', 'direction', ...cells.slice(1)];
    const [, tail, mark, end] = (cells.length > 1 && cells[0].slice(0, 200).match(PAIR)) || [];
    if (!tail) return cells;
    return [tail, end, /^(-+>|→|,)$/.test(mark) ? 'one-way' : 'two-way', ...cells.slice(1)];
  }
  function* partedRows(): ReturnType<Table['rows']> {
    for (const row of table.rows()) yield { line: row.line, cells: () => parted(row.cells()) };
  }
  return [{ ...table, rows: partedRows }, head.map(parted)];
}
