import { slug } from 'github-slugger';
import { readdirSync, readFileSync } from 'node:fs';

/** Each lesson's slug and source, in order. */
export const lessons = readdirSync('content/en')
  .filter((file) => file.endsWith('.md'))
  .map((file) => [file.replace(/^\d+-|\.md$/g, ''), readFileSync(`content/en/${file}`, 'utf8')]);

export const sourceOf = (name) => Object.fromEntries(lessons)[name];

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
    .replaceAll('&nbsp;', ' ')
    .replaceAll('{,}', ',');
