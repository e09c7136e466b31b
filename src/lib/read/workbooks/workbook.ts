import { listed, quoted } from '../../messages/format.js';
import { InputError } from '../../network/input-error.js';
import type { Network } from '../../network/network.js';
import { uncomputed } from '../capacity-reader.js';
import { UNCOMPUTED } from '../cell.js';
import { readTable } from '../read-table.js';
import { caution, type Context } from '../context.js';
import { partsOf } from './parts.js';
import { sheetOf, type Sheet } from './sheet.js';

type Named = Sheet & { name: string; isHidden: boolean };

const choiceOf = ({ name, isHidden }: Named): { label: string; options: { sheet: string } } => ({
  label: `Read ${quoted(name)}${isHidden ? ' (hidden)' : ''}`,
  options: { sheet: name }
});

/** The one that the user named, or else the only one that is in view and holds numbers. */
function chosenSheet(sheets: Named[], wanted?: string): Named {
  if (!sheets.length) throw new InputError('The workbook is empty: no sheet has cells.');
  const numeric = sheets.filter(({ hasNumbers }) => hasNumbers);
  const likely = wanted
    ? sheets.filter(({ name }) => name === wanted)
    : [numeric.filter(({ isHidden }) => !isHidden), numeric, sheets].find(({ length }) => length)!;
  if (likely.length === 1) return likely[0];
  const offered = likely.length ? likely : sheets;
  const fault = wanted ? `No sheet with cells is called ${quoted(wanted)}. ` : '';
  throw new InputError(
    `${fault}The workbook has the sheets ${listed(
      offered.map(({ name }) => quoted(name)),
      8
    )}. Choose one.`,
    offered.slice(0, 12).map(choiceOf)
  );
}

export function readWorkbook(bytes: Uint8Array, context: Context): Network {
  const { notes } = context.found;
  const parts = partsOf(bytes);
  const sheets = parts.sheets
    .filter(({ isChart }) => !isChart)
    .map((sheet) => ({ ...sheetOf(sheet, parts), name: sheet.name, isHidden: sheet.isHidden }))
    .filter(({ rows }) => rows.length);
  const sheet = chosenSheet(sheets, context.options.sheet);
  const others = [
    ...sheets
      .filter((other) => other !== sheet)
      .map(({ name, isHidden }) => `${isHidden ? 'the hidden ' : ''}${quoted(name)}`),
    ...parts.sheets.filter(({ isChart }) => isChart).map(({ name }) => `the chart ${quoted(name)}`)
  ];
  if (others.length) {
    const rivals = sheets.filter((other) => other !== sheet && other.hasNumbers).slice(0, 4);
    const note = `Read the sheet ${quoted(sheet.name)}, and not ${listed(others)}.`;
    if (rivals.length) caution(context, note, ...rivals.map(choiceOf));
    else notes.push(note);
  }
  if (sheet.merged.length)
    notes.push(`Read merged cells as their value repeated: ${listed(sheet.merged)}.`);
  if (sheet.hidden.length) notes.push(`Read what is hidden too: ${listed(sheet.hidden)}.`);

  const unworked = (): InputError =>
    uncomputed(`Cell ${sheet.uncomputed[0]} of ${quoted(sheet.name)}`);
  let network;
  try {
    network = readTable({ rows: () => sheet.rows }, context);
  } catch (error) {
    // Formulas in place of names spoil the table's shape, and the message must give the true cause.
    const isSpoilt =
      error instanceof InputError &&
      !error.choices.length &&
      (sheet.uncomputed.length > 1 || error.message.includes('formula'));
    throw isSpoilt && sheet.uncomputed.length && !/is a formula/.test(error.message)
      ? unworked()
      : error;
  }
  if (network.labels.includes(UNCOMPUTED)) throw unworked();
  if (sheet.uncomputed.length)
    notes.push(`Formulas with no stored value were not needed: ${listed(sheet.uncomputed)}.`);
  return network;
}
