import { cleanLabel } from '../network/names.js';

export type CellKind = 'blank' | 'none' | 'infinite' | 'number' | 'text';

const NONE = /^([-‐‑‒–—―−]{1,3}|[.·•×x*]|nan|na|n\/a|<na>|null|none|nil|nothing|missing)$/i;
const INFINITE = /^\+?(inf|infty|infinity|∞)$/i;
const PLAIN = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}([ ,.'’_])\d{3}(\1\d{3})*((?!\1)[.,]\d+)?$/;

/** `1,234` and `1.234` are a thousand in one country and about one in another. */
export const AMBIGUOUS = /^\+?[1-9]\d{0,2}[.,]\d{3}$/;

/** Full-width digits, thin spaces and typographic minus signs, as ASCII. Superscripts stay. */
export const asciiForm = (text: string): string =>
  text
    .replace(/[\uff01-\uff5e\u00a0\u2009\u202f]/g, (c) => c.normalize('NFKC'))
    .replace(/^[−–](?=\d)/, '-');

export function kindOf(cell = ''): CellKind {
  if (!cell) return 'blank';
  const text = asciiForm(cell);
  if (PLAIN.test(text) || GROUPED.test(text)) return 'number';
  if (NONE.test(text)) return 'none';
  return INFINITE.test(text) ? 'infinite' : 'text';
}

export const isText = (cell?: string): boolean => kindOf(cell) === 'text';
export const isNumber = (cell?: string): boolean => kindOf(cell) === 'number';
export const isInteger = (cell = ''): boolean => /^\d+$/.test(cell);

/** The value of a cell whose kind is `number`, and the decimal mark that its form proves. */
export function numberIn(cell: string): { value: number; mark?: '.' | ',' } {
  const text = asciiForm(cell);
  const [, group, , fraction] = (!PLAIN.test(text) && text.match(GROUPED)) || [];
  const digits = group ? text.replaceAll(group, '') : text;
  const written = (group ? fraction?.[0] : text.match(/[.,]/)?.[0]) as '.' | ',' | undefined;
  const implied = group === ',' ? '.' : group === '.' ? ',' : undefined;
  return { value: Number(digits.replace(',', '.')), mark: written ?? implied };
}

/** A vertex name as it is kept. The apostrophe is the one that `safeForSpreadsheets` adds. */
export const labelIn = (cell: string): string => cleanLabel(cell.replace(/^'(?=[=+\-@'])/, ''));

/** The same for two spellings of what may be one name, such as “Mill” and “mill.”, or 1 and 1.0. */
export const looseName = (label: string): string =>
  isNumber(label)
    ? String(numberIn(label).value)
    : label
        .normalize('NFKC')
        .toLowerCase()
        .replace(/[\s._]/g, '');

export const safeForSpreadsheets = (label: string): string => label.replace(/^[=+\-@']/, "'$&");

/** This corner tells the reader that the file is ours, so that no label can be mistaken. */
export const CORNER = 'from\\to';
