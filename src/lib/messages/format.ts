// Numbers, plurals, lists and names, as sentences write them.
import { language, locale } from './language.js';
import { msg } from './message.js';

/** `p`, 2 → `p₂`. */
export const indexed = (symbol: string, index: number | string): string =>
  symbol + String(index).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);

const numbers = new Intl.NumberFormat(language);

const [GROUP_MARK, DECIMAL_MARK] = ['group', 'decimal'].map(
  (name) => numbers.formatToParts(12345.6).find(({ type }) => type === name)!.value
);

export const grouped: (count: number | bigint) => string = numbers.format;

/** A number, or what `toFixed` made of it, with the language's decimal mark. */
export const decimal = (number: number | string): string => `${number}`.replace('.', DECIMAL_MARK);

/** A numeral that is written in English, as `12,345.6`, with the language's marks. */
export const localNumeral = (numeral: string): string =>
  numeral.replace(/[.,]/g, (mark) => (mark === '.' ? DECIMAL_MARK : GROUP_MARK));

/** A typed number, written to mean the same in every language. Where the comma is decimal, `1,250` is not in doubt. */
export const withPoint = (typed: string): string =>
  DECIMAL_MARK === ',' ? typed.replace(/^(\s*\d{1,3}),(?=\d{3}(?![\d.,]))/, '$1.') : typed;

/** A day and its time. */
export const dated = (time: number): string =>
  new Date(time).toLocaleString(locale(), {
    dateStyle: 'medium',
    timeStyle: 'short'
  });

/** The English plural. A translation has the count itself, and its own language's forms. */
export const counted = (count: number | bigint, one: string, many = `${one}s`): string =>
  `${grouped(count)} ${Number(count) === 1 ? one : many}`;

/** Right-to-left letters, and the marks that turn text round. */
const REORDERS =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u202a-\u202e\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** A name for a sentence. One in Arabic or Hebrew is set apart, or it would turn its neighbours round. */
export const isolated = (name: string): string =>
  REORDERS.test(name) && !name.includes('\u2068') ? `\u2068${name}\u2069` : name;

/** `a, b, c`. A comma would run into a decimal comma, so such items are set apart by semicolons. */
export const joined = (items: readonly string[]): string =>
  items.join(DECIMAL_MARK === ',' && items.some((item) => /\d,\d/.test(item)) ? '; ' : ', ');

/** `a, b and c`, cut short after `limit` items. */
export function listed(items: readonly string[], limit = 4, word: 'and' | 'or' = 'and'): string {
  const more = items.length - limit;
  const shown = (more > 1 ? [...items.slice(0, limit), msg`${grouped(more)} more`] : items).map(
    isolated
  );
  if (shown.length < 2) return shown.join('');
  const last = shown.pop()!;
  return word === 'or' ? msg`${joined(shown)} or ${last}` : msg`${joined(shown)} and ${last}`;
}

/** Names with arrows between them: `6 → 3 → 5`, or `6 ↔ 3`. */
export const arrowed = (names: readonly string[], twoWay = false, space = '\u00a0'): string =>
  names.map(isolated).join(`${space}${twoWay ? '↔' : '→'} `);

/** The user's text, short and printable, for a message. */
export function quoted(text: string): string {
  const letters = [...text.slice(0, 100).replace(/\p{Cc}/gu, ' ')];
  const shown = letters.length > 40 ? `${letters.slice(0, 39).join('')}…` : letters.join('');
  return msg`“${isolated(shown)}”`;
}

/** `p₁ = 28`, or `p₁ ≈ 28.33` for a rounded number. */
export const equation = (left: string, number: string): string =>
  number[0] === '≈' ? `${left} ≈ ${number.slice(1)}` : `${left} = ${number}`;

/** `min{26, 28}`, as the paper writes it. Numbers with commas in them are set apart by semicolons. */
export const minimum = (numbers: readonly (string | number)[]): string =>
  `min{${numbers.join(numbers.join('').includes(',') ? '; ' : ', ')}}`;
