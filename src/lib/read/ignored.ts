import { quoted } from '../network/input-error.js';
import { counted, listed } from '../network/wording.js';
import type { Context } from './reading.js';
import { filled } from './table.js';

/** Says which titles, totals, comments and remarks were left out. */
export function noteIgnored(rows: (string | string[])[], { found }: Context): void {
  const lines = filled(rows.map((row) => filled([row].flat()).join(' ').trim()));
  if (!lines.length) return;
  const named = lines.map((line, i) => (i < 4 ? quoted(line) : ''));
  found.notes.push(
    `Ignored ${counted(lines.length, 'line')} beside the data: ${listed(named, 3)}.`
  );
}

/** The lines of some code or markup that say anything, outside the part from `start` to `end`. */
export const linesOutside = (text: string, start: number, end: number): string[] =>
  [
    ...text.slice(0, start).split('\n').slice(0, -1),
    ...text.slice(end).split('\n').slice(1)
  ].filter((line) => /[\p{L}\d]/u.test(line));
