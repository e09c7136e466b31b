import { format } from 'numfmt';
import { InputError } from '../../network/input-error.js';
import { MAX_MATRIX } from '../../network/limits.js';
import { verticesOf } from '../../network/network.js';
import { isNumber, UNCOMPUTED } from '../cell.js';
import { readError } from '../messages.js';
import { MAX_SPAN, type Table } from '../table.js';
import { walkXml, type Element } from '../text/xml.js';
import { isShownText, unescaped, type Parts } from './parts.js';

export interface Sheet extends Table {
  isEmpty: boolean;
  hasNumbers: boolean;
  /** By their references, such as C2. */
  uncomputed: string[];
  merged: string[];
  /** Rows by number, and columns by letter. */
  hidden: (number | string)[];
}

const columnOf = (reference: string): number =>
  [...(reference.match(/[A-Z]{1,4}/)?.[0] ?? '')].reduce((n, c) => n * 26 + parseInt(c, 36) - 9, 0);
const lettersOf = (column: number): string =>
  column > 0
    ? lettersOf(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26))
    : '';
const rowOf = (reference: string): number => Number(reference.replace(/\D/g, ''));

/** A cell as a value, and for a number that is shown otherwise, as a name. */
function cellText(
  { attributes: { t: type = 'n', s: style } }: Element,
  value: string,
  parts: Parts
): [text: string, shown?: () => string] {
  if (type === 's') return [value && (parts.strings[Number(value)] ?? '')];
  if (type === 'b') return [value === '1' ? 'TRUE' : 'FALSE'];
  const number =
    type === 'd' ? Date.parse(value.replace(/(T[\d:.]+)$/, '$1Z')) / 864e5 + 25_569 : Number(value);
  if (!'nd'.includes(type) || !value || Number.isNaN(number)) return [unescaped(value)];
  const { code = 'General', isDate, unit } = parts.formats[Number(style)] ?? {};
  const day = number + (isDate && number >= 1 ? parts.firstDay : 0);
  const as = (code: string): string => format(code, day, { throws: false, invalid: '' }).trim();
  // A stored number has no separators, so it is written in a form that cannot be taken for one.
  let text = `${number}`.replace(/^\d{1,3}\.\d{3}$/, '$&0');
  const moment =
    number < 1 ? '"the time" hh:mm:ss' : `"the date" yyyy-mm-dd${number % 1 ? ' hh:mm:ss' : ''}`;
  if (isDate || type === 'd') text = as(moment);
  else if (unit) text += ` ${unit}`;
  if (code !== 'General') return [text, () => as(code)];
  return type === 'n' && text !== `${number}` ? [text, () => `${number}`] : [text];
}

/** Names stand in the first rows or the first columns. */
const MARGIN = 30;

/** Only cells with something in them count, so that formatted empty rows and columns cost nothing. */
export function sheetOf({ name, xml }: Parts['sheets'][0], parts: Parts): Sheet {
  const grid = new Map<number, string[]>();
  const shown = new Map<string, () => string>();
  const [merges, hiddenRows, hiddenColumns]: [string[], number[], number[][]] = [[], [], []];
  const formulas: { row: number; column: number; value: string; isText: boolean }[] = [];
  let [row, column, value, hasFormula, hasNumbers] = [0, 0, '', false, false];
  let [bottom, width] = [0, 0];

  const placeOf = (row: number, column: number): { sheet: string; reference: string } => ({
    sheet: name,
    reference: lettersOf(column) + row
  });
  function put(row: number, column: number, text: string): void {
    if (!text) return;
    [bottom, width] = [Math.max(bottom, row), Math.max(width, column)];
    const fits = width <= MAX_SPAN && bottom * Math.max(width, 16) <= MAX_SPAN ** 2;
    if (!(row > 0 && column > 0 && fits))
      throw new InputError(readError.sheetTooLarge({ ...placeOf(row, column), limit: MAX_MATRIX }));
    if (!grid.has(row)) grid.set(row, []);
    grid.get(row)![column - 1] = text;
  }

  function open({ tag, attributes: { r, hidden, min, max, ref } }: Element): void {
    const isHidden = hidden === '1' || hidden === 'true';
    if (tag === 'row') [row, column] = [r ? Number(r) : row + 1, 0];
    if (tag === 'row' && isHidden) hiddenRows.push(row);
    if (tag === 'col' && isHidden) hiddenColumns.push([Number(min), Number(max)]);
    if (tag === 'c') [column, value, hasFormula] = [r ? columnOf(r) : column + 1, '', false];
    if (tag === 'mergeCell' && ref) merges.push(ref);
  }
  function close(element: Element): void {
    if (element.tag === 'v' || isShownText(element)) value += element.text;
    hasFormula ||= element.tag === 'f';
    if (element.tag !== 'c') return;
    const [written, asShown] = cellText(element, value, parts);
    const text = written.trim();
    if (asShown && Math.min(row, column) < MARGIN) shown.set(`${row} ${column}`, asShown);
    if (hasFormula) formulas.push({ row, column, value, isText: element.attributes.t === 'str' });
    hasNumbers ||= isNumber(text) || hasFormula;
    put(row, column, text);
  }
  walkXml(xml(), { sheet: name }, { open, close });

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

  /** Two values that a format rounds to one name are kept apart. */
  const owners = new Map<string, string>();
  function nameOf(cell: string, line = 0): string {
    const row = [line, ...verticesOf(MARGIN)].find((i) => grid.get(i)?.includes(cell)) ?? 0;
    const column = (grid.get(row)?.indexOf(cell) ?? -1) + 1;
    if (cell === UNCOMPUTED) throw new InputError(readError.uncomputed(placeOf(row, column)));
    const text = shown.get(`${row} ${column}`)?.() || cell;
    if (!owners.has(text)) owners.set(text, cell);
    return text === cell || owners.get(text) === cell ? text : cell;
  }

  const isHidden = (column: number): boolean =>
    hiddenColumns.slice(0, MAX_SPAN).some(([min, max]) => column >= min && column <= max);
  const columns = verticesOf(width);
  const cellsIn = (line: number): string[] => columns.map((j) => grid.get(line)?.[j] ?? '');
  const hidden = columns.flatMap((j) => (isHidden(j + 1) ? lettersOf(j + 1) : []));
  return {
    rows: () => verticesOf(bottom).map((i) => ({ line: i + 1, cells: () => cellsIn(i + 1) })),
    nameOf,
    isEmpty: !bottom,
    hasNumbers,
    uncomputed: uncomputed.map(({ row, column }) => lettersOf(column) + row),
    merged,
    hidden: [...hiddenRows.filter((row) => grid.has(row)), ...hidden]
  };
}
