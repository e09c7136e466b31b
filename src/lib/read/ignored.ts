import { counted, listed, quoted } from '../messages/format.js';
import type { Context } from './reading.js';
import { filled } from './table.js';

/** The first few lines, and how many more there are. Only those that can be shown are quoted. */
export const someLines = (lines: string[]): string =>
  listed(
    lines.map((line, i) => (i < 4 ? quoted(line) : '')),
    3
  );

/** Says which titles, totals, comments and remarks were left out. */
export function noteIgnored(rows: (string | string[])[], { found }: Context): void {
  const lines = filled(rows.map((row) => filled([row].flat()).join(' ').trim()));
  if (!lines.length) return;
  found.notes.push(
    `Ignored ${counted(lines.length, 'line')} beside the data: ${someLines(lines)}.`
  );
}

/** The lines of some code or markup that say anything, outside the part from `start` to `end`. */
export const linesOutside = (text: string, start: number, end: number): string[] =>
  [
    ...text.slice(0, start).split('\n').slice(0, -1),
    ...text.slice(end).split('\n').slice(1)
  ].filter((line) => /[\p{L}\d]/u.test(line));
