// A network written out in a link. An entry that is lost becomes an arc with no capacity, so that every
// answer says what it leaves out.

import { ArcTable } from '$lib/network/arc-table';
import { withUnrated } from '$lib/network/edits';
import { InputError } from '$lib/network/input-error';
import { checkMatrixSize } from '$lib/network/limits';
import { cleanLabel } from '$lib/network/names';
import { rowOf, verticesOf, type Arc, type Network } from '$lib/network/network';
import { escaped, type LinkFields } from './link-fields';
import { linkError, linkFault } from './messages';

const MOST_LOST = 10_000;

export function matrixFields(network: Network): string {
  const { size, labels } = network;
  const rows = verticesOf(size).map((row) => rowOf(network, row).join(',').replaceAll('+', ''));
  const isNumbered = labels.every((label, i) => label === `${i + 1}`);
  return `${isNumbered ? '' : `labels=${labels.map(escaped).join(',')}&`}matrix=${rows.join(';')}`;
}

export function matrixIn(fields: LinkFields): Network {
  const text = fields.text('matrix');
  if (!text) throw new InputError(linkError.noMatrix());
  const rows = text
    .replace(/;$/, '')
    .split(';')
    .map((row) => row.split(',').map((cell) => cell.trim()));
  if (rows.length < 2) throw new InputError(linkError.firstRowOnly());
  const isShortOfRows = rows.slice(0, -1).every(({ length }) => length === rows[0].length);
  const size = Math.max(rows.length, isShortOfRows ? rows[0].length : 0);
  checkMatrixSize(size);
  const last = rows.at(-1)!;
  const isCut = fields.endsWith('matrix') && (rows.length < size || last.length < size);
  if (isCut) fields.note(linkFault.cutInRow({ row: rows.length, size }));
  else if (rows.length < size) fields.note(linkFault.missingRows({ rows: rows.length, size }));
  // The cut may have taken digits from the last entry.
  if (isCut && !text.endsWith(';')) last.pop();

  const arcs = new ArcTable(size);
  const lost: Arc[] = [];
  for (let i = 0; i < size; i++) {
    let cells = rows[i] ?? [];
    if (rows[i] && cells.length !== size && !(isCut && cells === last)) {
      fields.note(linkFault.rowLength({ row: i + 1, values: cells.length, size }));
      cells = [];
    }
    for (let j = 0; j < size; j++) {
      if (i === j) continue;
      const value = j < cells.length ? entryIn(cells[j], [i, j], fields) : undefined;
      if (value === undefined) lost.push([i, j]);
      else arcs.set(i, j, value);
    }
    if (lost.length > MOST_LOST) throw new InputError(linkError.mostlyMissing());
  }
  return withUnrated(arcs.toNetwork(labelsIn(fields, size)), lost);
}

function entryIn(cell: string, [i, j]: Arc, fields: LinkFields): number | undefined {
  if (cell === '-') return 0;
  const value = /^[\d.e+-]*$/i.test(cell) ? Number(cell) : NaN;
  if (value >= 0 && value < Infinity) return value || 0;
  return fields.note(
    linkFault.badEntry({ row: i + 1, column: j + 1, text: cell, isNegative: value < 0 })
  );
}

/** A vertex whose name is lost gets its number. */
function labelsIn(fields: LinkFields, size: number): string[] {
  let written = fields.list('labels')?.map(cleanLabel);
  if (written && written.length !== size) {
    // Unless the end is what is missing, there is no telling whose name is whose.
    const isCut = fields.endsWith('labels') && written.length < size;
    fields.note(linkFault.labelCount({ labels: written.length, size, isCut }));
    if (!isCut) written = undefined;
  }
  const labels = new Set<string>();
  for (const vertex of verticesOf(size)) {
    let label = written?.[vertex] ?? `${vertex + 1}`;
    if (!label || labels.has(label)) {
      fields.note(linkFault.badLabel(vertex + 1));
      label = `${label} ${vertex + 1}`.trim();
      while (labels.has(label)) label += '′';
    }
    labels.add(label);
  }
  return [...labels];
}
