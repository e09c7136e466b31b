// Formats a translation. The build writes the calls of this, in place of the English templates.
import { formatToParts, type Formats, type Formatters } from 'intl-messageformat';
import { decimal } from './format.js';
import { language } from './language.js';
import { mark, marked, type Span, type Words } from './message.js';

type Elements = Parameters<typeof formatToParts>[0];
/** A value is computed only if its branch of the sentence is taken, as in the English. */
type Getters = Record<string, () => unknown>;

const [numbers, plurals] = [new Intl.NumberFormat(language), new Intl.PluralRules(language)];
const formatters = { getNumberFormat: () => numbers, getPluralRules: () => plurals };

function partsOf(elements: Elements, getters: Getters): Words[] {
  const values = new Proxy(getters, { get: (_, name: string) => getters[name]() });
  return formatToParts<Words>(
    elements,
    language,
    formatters as unknown as Formatters,
    {} as Formats,
    values as never
  ).map(({ value }) => value);
}

export const text = (elements: Elements, getters: Getters): string =>
  partsOf(elements, getters).join('');

export const spans = (elements: Elements, getters: Getters): Span[] =>
  partsOf(elements, getters).reduce<Span[]>((all, part) => marked`${all}${part}`, []);

export const written = (value: unknown): unknown =>
  typeof value === 'number' ? decimal(value) : value;

/** Colours the words inside a tag, so that a translation can decline a coloured term. */
export const colour =
  (role: string) =>
  (words: string[]): Span[][] => [mark(role, words.join(''))];
