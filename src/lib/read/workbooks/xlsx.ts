import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { InputError, quoted } from '../../network/input-error.js';
import { checkByteCount, MAX_VERTICES } from '../../network/limits.js';
import { listed } from '../../network/wording.js';
import type { Context } from '../reading.js';
import { MAX_SPAN, tableOf, type Table } from '../table.js';

const unreadable = (): InputError =>
  new InputError('This is not an xlsx workbook, or it is damaged. Save the data as CSV or xlsx.');

/** Unpacks within the size limit, which is checked against what the archive declares and allots. */
function unpack(bytes: Uint8Array): Unzipped {
  let total = 0;
  const count = ({ originalSize }: { originalSize: number }): boolean => {
    checkByteCount((total += originalSize), 'Unpacked, the workbook');
    return false;
  };
  unzipSync(bytes, { filter: count });
  return unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/.test(name) });
}

/** The parser allots every cell up to the farthest one, and would read an error as a blank. */
function checkedSheet(xml: string): string {
  let [rows, columns] = [0, 0];
  for (const [, letters, row] of xml.matchAll(
    /<(?:\w+:)?(?:c|row) [^<>]{0,200}?\br="([A-Z]*)(\d+)"/g
  )) {
    columns = Math.max(
      columns,
      [...letters].reduce((n, c) => n * 26 + c.charCodeAt(0) - 64, 0)
    );
    rows = Math.max(rows, Number(row));
  }
  if (columns > MAX_SPAN || rows * Math.max(columns, 16) > MAX_SPAN ** 2) {
    throw new InputError(
      `A sheet has more cells than a matrix of ${MAX_VERTICES} vertices, which is the limit.`
    );
  }
  return xml.replace(/<(\w+:)?dimension [^<>]*\/>/, '').replaceAll(' t="e"', ' t="str"');
}

async function sheetsOf(bytes: Uint8Array): Promise<{ sheet: string; data: unknown[][] }[]> {
  try {
    const files = unpack(bytes);
    for (const name of Object.keys(files).filter((name) => name.includes('sheet'))) {
      files[name] = strToU8(checkedSheet(strFromU8(files[name])));
    }
    // Stored, not compressed: the parser would start workers that the page's policy forbids.
    return await readWorkbook(zipSync(files, { level: 0 }).buffer as ArrayBuffer);
  } catch (error) {
    throw error instanceof InputError ? error : unreadable();
  }
}

/** A stored number has no separators, so it is written in a form that cannot be taken for one. */
const cellText = (value: unknown): string =>
  typeof value === 'number' && /^\d{1,3}\.\d{3}$/.test(`${value}`)
    ? `${value}0`
    : value instanceof Date
      ? `the date ${value.toJSON()?.slice(0, 10)}`
      : String(value ?? '').trim();

export async function workbookTable(
  bytes: Uint8Array,
  { options, notes }: Context
): Promise<Table> {
  const sheets = (await sheetsOf(bytes)).filter(({ data }) => data.length);
  const numeric = sheets.filter(({ data }) =>
    data.some((row) => row.some((v) => typeof v === 'number'))
  );
  const likely = options.sheet
    ? sheets.filter(({ sheet }) => sheet === options.sheet)
    : numeric.length
      ? numeric
      : sheets;
  if (!sheets.length) throw new InputError('The workbook is empty.');
  if (likely.length !== 1) {
    const names = sheets.map(({ sheet }) => sheet);
    throw new InputError(
      `The workbook has the sheets ${listed(names.map(quoted), 8)}. Choose one.`,
      names.slice(0, 12).map((sheet) => ({ label: `Read ${quoted(sheet)}`, options: { sheet } }))
    );
  }
  const [{ sheet, data }] = likely;
  if (sheets.length > 1) notes.push(`Read the sheet ${quoted(sheet)} and ignored the others.`);
  return tableOf(data.map((row, i) => ({ line: i + 1, cells: row.map(cellText) })));
}
