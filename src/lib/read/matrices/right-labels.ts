import { isNumber, isText } from '../cell.js';
import { extent, type Row } from '../table.js';

function split(cells: string[]): { name: string; values: string[]; isRepeated: boolean } {
  const last = extent(cells) - 1;
  const isRepeated = cells[0] === cells[last];
  return { name: cells[last], values: cells.slice(Number(isRepeated), last), isRepeated };
}

/** Printed tables may name each row after its values, or on both sides. Puts such names first. */
export function withLabelsOnLeft(all: Row[], notes: string[]): Row[] {
  const named = new Map<Row, { isRepeated: boolean; width: number }>();
  let slips = 0;
  for (const row of all) {
    const cells = row.cells();
    if (!cells.some(isNumber)) continue;
    const { name, values, isRepeated } = split(cells);
    // Leaving at the first ordinary row spares a large matrix a pass.
    if (!isText(name)) {
      if (named.size || !cells.slice(1).some(isText)) return all;
      continue;
    }
    // A title is mostly words; a row with one slip is kept, so that the error can name its cell.
    const words = values.filter(isText).length;
    if (words >= values.length / 2) continue;
    if (words && ++slips > 1) return all;
    // Only a bare diagonal tells these rows from a list of arcs with remarks.
    if (!isRepeated && /[1-9]/.test(values[named.size] ?? '')) return all;
    named.set(row, { isRepeated, width: values.length });
  }
  const shapes = [...named.values()];
  const fits = shapes.every(
    ({ isRepeated, width }) => width === named.size && isRepeated === shapes[0].isRepeated
  );
  if (named.size < 2 || !fits) return all;

  notes.push('The last column was taken to name the rows.');
  const moved = (cells: string[]): string[] => {
    const { name, values } = split(cells);
    return [name, ...values];
  };
  return all.map((row) => (named.has(row) ? { ...row, cells: () => moved(row.cells()) } : row));
}
