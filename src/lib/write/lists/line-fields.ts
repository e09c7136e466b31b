// Finds a row's fields in its line, so that one can change while all else stays as it was typed.

import { dsvFormat } from 'd3-dsv';

export type Span = [start: number, end: number];

export const isDelimiter = (separator = ''): boolean => /^[,;\t|]$/.test(separator);

function delimitedSpans(line: string, separator: string): Span[] {
  const spans: Span[] = [];
  let [start, isQuoted] = [0, false];
  for (let at = 0; at <= line.length; at++) {
    if (line[at] === '"') isQuoted = !isQuoted;
    if (at < line.length && (isQuoted || line[at] !== separator)) continue;
    const cell = line.slice(start, at);
    const first = start + (cell.trim() ? cell.search(/\S/) : Math.min(cell.length, 1));
    spans.push([first, first + cell.trim().length]);
    start = at + 1;
  }
  return separator === '|' && /^\s*\|/.test(line) ? spans.slice(1) : spans;
}

const WORD = /[\p{L}\d_]/u;

/** Each field as a whole word: after the one before if it is there, and otherwise wherever it is. */
function searchedSpans(line: string, fields: readonly string[]): (Span | undefined)[] {
  const taken: Span[] = [];
  function find(field: string, from: number): Span | undefined {
    for (let at = line.indexOf(field, from); at >= 0; at = line.indexOf(field, at + 1)) {
      const end = at + field.length;
      const isWhole = !WORD.test(line[at - 1] ?? '') && !WORD.test(line[end] ?? '');
      if (isWhole && taken.every((span) => span[1] <= at || span[0] >= end)) return [at, end];
    }
    return undefined;
  }
  return fields.map((field) => {
    const span = field ? (find(field, taken.at(-1)?.[1] ?? 0) ?? find(field, 0)) : undefined;
    if (span) taken.push(span);
    return span;
  });
}

export const spansOf = (
  line: string,
  fields: readonly string[],
  separator?: string
): (Span | undefined)[] =>
  isDelimiter(separator) ? delimitedSpans(line, separator!) : searchedSpans(line, fields);

/** A name as it must be written at a span of a line. */
export function nameAt(line: string, [start]: Span, name: string, separator?: string): string {
  if (isDelimiter(separator)) return dsvFormat(separator!).formatValue(name);
  return /["']/.test(line[start - 1] ?? '') || /^[\p{L}\d_]+$/u.test(name) ? name : `"${name}"`;
}

export const replaced = (line: string, changes: [Span, string][]): string =>
  changes
    .toSorted(([a], [b]) => b[0] - a[0])
    .reduce((text, [[start, end], put]) => text.slice(0, start) + put + text.slice(end), line);
