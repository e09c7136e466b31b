// Numbers, plurals, lists and names, as sentences write them.

/** `p`, 2 → `p₂`. */
export const indexed = (symbol: string, index: number | string): string =>
  symbol + String(index).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);

export const grouped: (count: number | bigint) => string = new Intl.NumberFormat('en-US').format;

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${grouped(count)} ${count === 1 ? one : many}`;

/** Right-to-left letters, and the marks that turn text round. */
const REORDERS =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u202a-\u202e\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** A name for a sentence. One in Arabic or Hebrew is set apart, or it would turn its neighbours round. */
export const isolated = (name: string): string =>
  REORDERS.test(name) && !name.includes('\u2068') ? `\u2068${name}\u2069` : name;

/** `a, b and c`, cut short after `limit` items. */
export function listed(items: readonly string[], limit = 4, last = 'and'): string {
  const shown = (
    items.length > limit + 1
      ? [...items.slice(0, limit), `${grouped(items.length - limit)} more`]
      : items
  ).map(isolated);
  return shown.length < 2
    ? shown.join('')
    : `${shown.slice(0, -1).join(', ')} ${last} ${shown.at(-1)}`;
}

/** Names with arrows between them: `6 → 3 → 5`, or `6 ↔ 3`. */
export const arrowed = (names: readonly string[], twoWay = false, space = '\u00a0'): string =>
  names.map(isolated).join(`${space}${twoWay ? '↔' : '→'} `);

/** The user's text, short and printable, for a message. */
export function quoted(text: string): string {
  const letters = [...text.slice(0, 100).replace(/\p{Cc}/gu, ' ')];
  const shown = letters.length > 40 ? `${letters.slice(0, 39).join('')}…` : letters.join('');
  return `“${isolated(shown)}”`;
}

/** `p₁ = 28`, or `p₁ ≈ 28.33` for a rounded number. */
export const equation = (left: string, number: string): string =>
  number[0] === '≈' ? `${left} ≈ ${number.slice(1)}` : `${left} = ${number}`;

/** `min{26, 28}`, as the paper writes it. Numbers with commas in them are set apart by semicolons. */
export const minimum = (numbers: readonly (string | number)[]): string =>
  `min{${numbers.join(numbers.join('').includes(',') ? '; ' : ', ')}}`;
