import { distance } from 'fastest-levenshtein';
import { listed, quoted } from '../messages/format.js';

const folded = (name: string): string =>
  name
    .slice(0, 200)
    .normalize('NFKD')
    .replace(/[\p{M}\s_+-]/gu, '')
    .toLowerCase();

/** The names that a misspelt or cut one may mean, all equally near. A number is no slip for another. */
export function nearestNames(text: string, names: readonly string[]): string[] {
  const wanted = folded(text);
  if (/^\d*$/.test(wanted)) return [];
  const gaps = names.map(folded).map((name) => {
    if (name === wanted) return 0;
    if (name.startsWith(wanted)) return 1;
    const gap = name.includes(wanted) ? 1.5 : distance(name, wanted);
    return gap <= Math.max(name.length, wanted.length) / 2 ? gap : Infinity;
  });
  const least = gaps.reduce((a, b) => Math.min(a, b), Number.MAX_VALUE);
  return names.filter((_, index) => gaps[index] === least);
}

/** A sentence to follow the news that a name is unknown, with its space; nothing, if none is near. */
export function suggestion(text: string, names: readonly string[]): string {
  const nearest = nearestNames(text, names).slice(0, 5);
  return nearest.length ? ` Did you mean ${listed(nearest.map(quoted), 5, 'or')}?` : '';
}
