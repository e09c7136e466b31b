import { distance } from 'fastest-levenshtein';
import type { Message } from '../messages/message.js';
import { networkMessage } from './messages.js';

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

/** The message to follow the news that a name is unknown; or `otherwise`, if no name is near. */
export function suggestions(
  text: string,
  names: readonly string[],
  ...otherwise: Message[]
): Message[] {
  const nearest = nearestNames(text, names).slice(0, 5);
  return nearest.length ? [networkMessage.didYouMean(nearest)] : otherwise;
}
