import { slug } from 'github-slugger';
import { readdirSync, readFileSync } from 'node:fs';

const read = {};

/** Each lesson's slug and source, in order. */
export const lessonsIn = (language) =>
  (read[language] ??= readdirSync(`content/${language}`)
    .filter((file) => file.endsWith('.md'))
    .map((file) => [
      file.replace(/^\d+-|\.md$/g, ''),
      readFileSync(`content/${language}/${file}`, 'utf8')
    ]));

export const lessons = lessonsIn('en');

export const sourceOf = (name, language = 'en') => Object.fromEntries(lessonsIn(language))[name];

/** The text under each heading, by its anchor. What comes before the first has none. */
export const sectionsOf = (source) =>
  Object.fromEntries(
    source.split(/^(?=## )/m).map((text, at) => {
      const [heading] = text.split('\n');
      return [at ? (heading.match(/\{#(.+)\}/)?.[1] ?? slug(heading.slice(3))) : '', text];
    })
  );

export const proseOf = (source) =>
  source
    .replace(/\[([^\]]+)\]\([^)]+\)/g, '$1')
    .replace(/<\/?[A-Z][^>]*>| \{#.+\}|\[!question\] .+/g, '')
    .replaceAll('&nbsp;', ' ');

/** A lesson with its numerals as English writes them: `2,000` and `0.05`. */
export function withEnglishNumerals(source, language) {
  const plain = source.replaceAll('{,}', ',');
  if (!(0.5).toLocaleString(language).includes(',')) return plain;
  return plain
    .replace(/(?<=\s\d+((\u00a0|&nbsp;)\d+)?),(?=\d+(?!,?\d))/g, '.')
    .replace(/(?<=\d)(\u00a0|&nbsp;|\\,)(?=\d{3}\b)/g, ',');
}

export const numbersIn = (text) =>
  (text.match(/\d+(,\d{3}\b)*(\.\d+)?/g) ?? []).map((numeral) => numeral.replaceAll(',', ''));
