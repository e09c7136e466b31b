import { cleanLabel } from '../network/names.js';
import { isAmbiguousUnit, knownUnit } from './units.js';

export type CellKind = 'blank' | 'none' | 'infinite' | 'number' | 'text';

const NONE =
  /^([-‐‑‒–—―−]{1,3}|[.·•×x*]|nan|na|n\/a|<na>|null|none|nil|nothing|missing|[-−](inf|infinity|∞))$/i;
const UNKNOWN = /^(\?{1,3}|unknown|tbd|tbc)$/i;
const INFINITE = /^\+?(inf|infty|infinity|∞|unlimited|no limit)$/i;
const PLAIN = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}([ ,.'’_])\d{3}(\1\d{3})*((?!\1)[.,]\d+)?$/;

/** `1,234` and `1.234` are a thousand in one country and about one in another. */
export const AMBIGUOUS = /^\+?[1-9]\d{0,2}[.,]\d{3}$/;

/** Full-width and Arabic digits, thin spaces and typographic minus signs, as ASCII. Superscripts stay. */
export const asciiForm = (text: string): string =>
  text
    .replace(/[\uff01-\uff5e\u00a0\u2009\u202f]/g, (c) => c.normalize('NFKC'))
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => `${digit.charCodeAt(0) % 16}`)
    .replace(/^[−–](?=\d)/, '-');

/** Stands for a workbook's formula that has no stored value. It is an error only where it is used. */
export const UNCOMPUTED = '(a formula)';

const isBareNumber = (text: string): boolean => PLAIN.test(text) || GROUPED.test(text);

/** A number with a unit after it. A unit that is not known needs a space before it. */
export function quantityIn(cell: string): { number: string; unit: string } | undefined {
  if (cell.length > 50 || !/[^\d.,]/.test(cell)) return undefined;
  const [, feet, inches] = cell.match(/^(\d+)(?:['’′]| ?ft) ?-?(\d{1,2})(?:["”″]| ?in)$/) ?? [];
  if (feet) return { number: `${12 * Number(feet) + Number(inches)}`, unit: 'inches' };
  const [, number, gap, unit] =
    asciiForm(cell).match(
      /^([+-]?[\d.,](?:[\d.,'’_ ]*[\d.])?(?:e[+-]?\d+)?)( *)([\p{L}%][\p{L}\d³^./ ]{0,20})$/iu
    ) ?? [];
  if (!number || !isBareNumber(number) || isBareNumber(cell)) return undefined;
  return knownUnit(unit) || (gap && /^[\p{L}/]+$/u.test(unit)) ? { number, unit } : undefined;
}

/** Most cells of a large file are these, and a loop is several times faster than the patterns. */
export function isShortInteger(cell: string): boolean {
  for (let i = 0; i < cell.length; i++) {
    const code = cell.charCodeAt(i);
    if (code < 48 || code > 57) return false;
  }
  return cell.length < 16;
}

export function kindOf(cell = ''): CellKind {
  if (!cell) return 'blank';
  if (isShortInteger(cell)) return 'number';
  const text = asciiForm(cell);
  if (isBareNumber(text) || cell === UNCOMPUTED) return 'number';
  if (NONE.test(text) || UNKNOWN.test(text)) return 'none';
  if (INFINITE.test(text)) return 'infinite';
  const unit = quantityIn(text)?.unit;
  const isName = unit && isAmbiguousUnit(unit) && !text.includes(' ');
  const isCounted = /^\p{Ll}{3,}s$|^\p{Ll}+\/\p{Ll}+$/u.test(unit ?? '');
  return unit && (knownUnit(unit) || isCounted) && !isName ? 'number' : 'text';
}

/** Whether a cell says that there is an arc, of a capacity that is not known. */
export const isUnknown = (cell = ''): boolean => UNKNOWN.test(cell);

/** A road that is merged from several has a list of their values, as `['16', '40']` or `16;40`. */
export function itemsIn(cell: string): string[] {
  if (isShortInteger(cell)) return [cell];
  const list = cell.match(/^[[(](.*)[\])]$/)?.[1];
  const items = list?.split(/["']/.test(list) ? /,\s+|(?<=['"]),/ : ',') ?? cell.split(';');
  return items.length > 1 || cell[0] === '['
    ? items.map((item) => item.trim().replace(/^(["'])(.*)\1$/, '$2'))
    : [cell];
}

export const isText = (cell?: string): boolean => kindOf(cell) === 'text';
export const isNumber = (cell?: string): boolean => kindOf(cell) === 'number';
export const isInteger = (cell = ''): boolean => /^\d+$/.test(cell);

export const isCounting = (cells: string[]): boolean =>
  ['0', '1'].includes(cells[0]) &&
  cells.every((cell, i) => isInteger(cell) && +cell === +cells[0] + i);

/** The value of a cell whose kind is `number`, and the decimal mark that its form proves. */
export function numberIn(cell: string): { value: number; mark?: '.' | ',' } {
  const text = quantityIn(cell)?.number ?? asciiForm(cell);
  const [, group, , fraction] = (!PLAIN.test(text) && text.match(GROUPED)) || [];
  const digits = group ? text.replaceAll(group, '') : text;
  const written = (group ? fraction?.[0] : text.match(/[.,]/)?.[0]) as '.' | ',' | undefined;
  const implied = group === ',' ? '.' : group === '.' ? ',' : undefined;
  return { value: Number(digits.replace(',', '.')), mark: written ?? implied };
}

/** A vertex name as it is kept. The apostrophe is the one that `safeForSpreadsheets` adds. */
export const labelIn = (cell: string): string =>
  cleanLabel(cell[0] === "'" ? cell.replace(/^'(?=[=+\-@'])/, '') : cell);

/** The same for two spellings of what may be one name, such as “Mill” and “mill.”, “Орёл” and “Орел”, or 1 and 1.0. */
export const looseName = (label: string): string =>
  isBareNumber(asciiForm(label))
    ? String(numberIn(label).value)
    : label
        .normalize('NFKC')
        .toLowerCase()
        .replaceAll('ё', 'е')
        .replace(/[\s._]/g, '');

export const safeForSpreadsheets = (label: string): string => label.replace(/^[=+\-@']/, "'$&");

/** This corner tells the reader that the file is ours, so that no label can be mistaken. */
export const CORNER = 'from\\to';
