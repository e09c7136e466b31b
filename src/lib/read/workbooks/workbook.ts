import { faultOf, InputError, type Choice } from '../../network/input-error.js';
import type { Network } from '../../network/network.js';
import { caution, excerpt, type Context, type ReadOptions } from '../context.js';
import { readChoice, readError, readNote } from '../messages.js';
import { readTable } from '../read-table.js';
import { partsOf } from './parts.js';
import { sheetOf, type Sheet } from './sheet.js';

type Named = Sheet & { name: string; isHidden: boolean };

const choiceOf = ({ name, isHidden }: Named): Choice<ReadOptions> => ({
  label: readChoice.sheet({ name, isHidden }),
  options: { sheet: name }
});

/** The one that the user named, or else the only one that is in view and holds numbers. */
function chosenSheet(sheets: Named[], wanted?: string): Named {
  if (!sheets.length) throw new InputError(readError.workbookEmpty());
  const numeric = sheets.filter(({ hasNumbers }) => hasNumbers);
  const likely = wanted
    ? sheets.filter(({ name }) => name === wanted)
    : [numeric.filter(({ isHidden }) => !isHidden), numeric, sheets].find(({ length }) => length)!;
  if (likely.length === 1) return likely[0];
  const candidates = likely.length ? likely : sheets;
  const question = readError.whichSheet(candidates.map(({ name }) => name));
  throw new InputError(
    wanted ? [readError.unknownSheet(wanted), question] : question,
    candidates.slice(0, 12).map(choiceOf)
  );
}

export function readWorkbook(bytes: Uint8Array, context: Context): Network {
  const { notes } = context.found;
  const parts = partsOf(bytes);
  const sheets = parts.sheets
    .filter(({ isChart }) => !isChart)
    .map((sheet) => ({ ...sheetOf(sheet, parts), name: sheet.name, isHidden: sheet.isHidden }))
    .filter(({ isEmpty }) => !isEmpty);
  const sheet = chosenSheet(sheets, context.options.sheet);
  const others = [
    ...sheets.filter((other) => other !== sheet).map(({ name, isHidden }) => ({ name, isHidden })),
    ...parts.sheets.filter(({ isChart }) => isChart).map(({ name, isChart }) => ({ name, isChart }))
  ];
  if (others.length) {
    const rivals = sheets.filter((other) => other !== sheet && other.hasNumbers).slice(0, 4);
    const note = readNote.chosenSheet({ name: sheet.name, others: excerpt(others) });
    if (rivals.length) caution(context, note, ...rivals.map(choiceOf));
    else notes.push(note);
  }
  if (sheet.merged.length) notes.push(readNote.mergedCells(excerpt(sheet.merged)));
  if (sheet.hidden.length) notes.push(readNote.hiddenCells(excerpt(sheet.hidden)));

  try {
    const network = readTable(sheet, context);
    if (sheet.uncomputed.length) notes.push(readNote.unneededFormulas(excerpt(sheet.uncomputed)));
    return network;
  } catch (error) {
    // Several formulas in place of names spoil the table's shape, and the message must give the true cause.
    const { message, choices } = faultOf(error);
    const [reference, another] = sheet.uncomputed;
    if (!another || choices.length || [message].flat().some(readError.uncomputed.is)) throw error;
    throw new InputError(readError.uncomputed({ sheet: sheet.name, reference }));
  }
}
