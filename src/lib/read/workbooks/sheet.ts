import { InputError } from '../../network/input-error.js';
import { MAX_MATRIX } from '../../network/limits.js';
import { isNumber, UNCOMPUTED } from '../cell.js';
import { readError } from '../messages.js';
import { MAX_SPAN, type Row } from '../table.js';
import { walkXml, type Element } from '../text/xml.js';
import { isShownText, unescaped, type Parts } from './parts.js';

export interface Sheet {
  rows: Row[];
  hasNumbers: boolean;
  /** By their references, such as C2. */
  uncomputed: string[];
  merged: string[];
  /** Rows by number, and columns by letter. */
  hidden: (number | string)[];
}

const columnOf = (reference: string): number =>
  [...reference.replace(/[^A-Z]/g, '').slice(0, 4)].reduce(
    (n, letter) => n * 26 + letter.charCodeAt(0) - 64,
    0
  );
const lettersOf = (column: number): string =>
  column > 0
    ? lettersOf(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26))
    : '';
const rowOf = (reference: string): number => Number(reference.replace(/\D/g, ''));

function cellText(
  { attributes: { t: type = 'n', s: style } }: Element,
  value: string,
  parts: Parts
): string {
  if (type === 's') return value ? (parts.strings[Number(value)] ?? '') : '';
  if (type === 'b') return value === '1' ? 'true' : 'false';
  if (type === 'd') return `the date ${value.slice(0, 10)}`;
  if (type !== 'n' || !value || Number.isNaN(Number(value))) return unescaped(value);
  const { isDate, unit } = parts.formats[Number(style)] ?? {};
  if (isDate)
    return `the date ${new Date((Number(value) - 25_569) * 86_400_000).toJSON()?.slice(0, 10) ?? value}`;
  // A stored number has no separators, so it is written in a form that cannot be taken for one.
  const text = `${Number(value)}`.replace(/^\d{1,3}\.\d{3}$/, '$&0');
  return unit ? `${text} ${unit}` : text;
}

/** Only cells with something in them count, so that formatted empty rows and columns cost nothing. */
export function sheetOf({ name, xml }: Parts['sheets'][0], parts: Parts): Sheet {
  const grid = new Map<number, string[]>();
  const [merges, hiddenRows, hiddenColumns]: [string[], number[], number[][]] = [[], [], []];
  const formulas: { row: number; column: number; value: string; isText: boolean }[] = [];
  let [row, column, value, hasFormula, hasNumbers] = [0, 0, '', false, false];
  let [bottom, width] = [0, 0];

  function put(row: number, column: number, text: string): void {
    if (!text) return;
    [bottom, width] = [Math.max(bottom, row), Math.max(width, column)];
    if (
      !(row > 0 && column > 0) ||
      width > MAX_SPAN ||
      bottom * Math.max(width, 16) > MAX_SPAN ** 2
    ) {
      throw new InputError(
        readError.sheetTooLarge({
          sheet: name,
          reference: lettersOf(column) + row,
          limit: MAX_MATRIX
        })
      );
    }
    if (!grid.has(row)) grid.set(row, []);
    grid.get(row)![column - 1] = text;
  }

  walkXml(
    xml(),
    { sheet: name },
    {
      open({ tag, attributes: { r, hidden, min, max, ref } }) {
        const isHidden = hidden === '1' || hidden === 'true';
        if (tag === 'row') [row, column] = [r ? Number(r) : row + 1, 0];
        if (tag === 'row' && isHidden) hiddenRows.push(row);
        if (tag === 'col' && isHidden) hiddenColumns.push([Number(min), Number(max)]);
        if (tag === 'c') [column, value, hasFormula] = [r ? columnOf(r) : column + 1, '', false];
        if (tag === 'mergeCell' && ref) merges.push(ref);
      },
      close(element) {
        if (element.tag === 'v' || isShownText(element)) value += element.text;
        hasFormula ||= element.tag === 'f';
        if (element.tag !== 'c') return;
        const text = cellText(element, value, parts).trim();
        if (hasFormula)
          formulas.push({ row, column, value, isText: element.attributes.t === 'str' });
        hasNumbers ||= isNumber(text) || hasFormula;
        put(row, column, text);
      }
    }
  );

  // Some programs store 0 for every formula, and ask the spreadsheet to work them out when it opens the file.
  const arePlaceholders = parts.isUncomputed && formulas.every(({ value }) => !Number(value));
  const uncomputed = formulas.filter(({ value, isText }) =>
    value === '0' ? arePlaceholders : !value && !isText
  );
  for (const { row, column } of uncomputed) put(row, column, UNCOMPUTED);

  let room = MAX_SPAN ** 2;
  const merged = merges.filter((range) => {
    const [[first, last], [left, right]] = [rowOf, columnOf].map((of) => range.split(':').map(of));
    const text = grid.get(first)?.[left - 1];
    // Words that are merged across are a title; anything else holds for every cell that it covers.
    if (!text || !(last >= first && right >= left) || (right > left && !isNumber(text)))
      return false;
    for (let i = first; i <= Math.min(last, bottom) && room > 0; i++)
      for (let j = left; j <= Math.min(right, width) && room-- > 0; j++) put(i, j, text);
    return true;
  });

  const isHidden = (column: number): boolean =>
    hiddenColumns.slice(0, MAX_SPAN).some(([min, max]) => column >= min && column <= max);
  return {
    rows: Array.from({ length: bottom }, (_, i) => ({
      line: i + 1,
      cells: () => Array.from({ length: width }, (_, j) => grid.get(i + 1)?.[j] ?? '')
    })),
    hasNumbers,
    uncomputed: uncomputed.map(({ row, column }) => lettersOf(column) + row),
    merged,
    hidden: [
      ...hiddenRows.filter((row) => grid.has(row)),
      ...Array.from({ length: width }, (_, j) => j + 1)
        .filter(isHidden)
        .map(lettersOf)
    ]
  };
}
