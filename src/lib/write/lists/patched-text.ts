import { numberIn, quantityIn, safeForSpreadsheets } from '$lib/read/cell';
import type { ArcAsRead, ListAsRead } from '$lib/read/edge-lists/arc-list';
import { directionReader } from '$lib/read/edge-lists/directions';
import { dsvFormat } from 'd3-dsv';
import type { Row } from './edited-rows';

type Span = [start: number, end: number];

const isDelimiter = (separator = ''): boolean => /^[,;\t|]$/.test(separator);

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

/** Finds a row's fields in its line, so that one can change while all else stays as it was typed. */
const spansOf = (
  line: string,
  fields: readonly string[],
  separator?: string
): (Span | undefined)[] =>
  isDelimiter(separator) ? delimitedSpans(line, separator!) : searchedSpans(line, fields);

/** A name as it must be written at a span of a line. */
function nameAt(line: string, [start]: Span, name: string, separator?: string): string {
  if (isDelimiter(separator)) return dsvFormat(separator!).formatValue(name);
  return /["']/.test(line[start - 1] ?? '') || /^[\p{L}\d_]+$/u.test(name) ? name : `"${name}"`;
}

const replaced = (line: string, changes: [Span, string][]): string =>
  changes
    .toSorted(([a], [b]) => b[0] - a[0])
    .reduce((text, [[start, end], put]) => text.slice(0, start) + put + text.slice(end), line);

export interface NumberStyle {
  mark: '.' | ',';
  /** Whether a number is converted to the unit that its row is written in. */
  converts: boolean;
}

class Unwritable extends Error {}

const isAsRead = ({ source, ...row }: Row): boolean =>
  (['from', 'to', 'twoWay', 'capacity'] as const).every((part) => row[part] === source?.[part]);

/** Writes rows the way a list's own lines are written. */
class LineWriter {
  readonly #lines: string[];
  readonly #list: ListAsRead;
  readonly #style: NumberStyle;
  /** Where the format keeps an arc's ends apart from its cells, they are its first two fields. */
  readonly #offset: number;

  constructor(lines: string[], list: ListAsRead, style: NumberStyle) {
    [this.#lines, this.#list, this.#style] = [lines, list, style];
    this.#offset = list.ends ? 0 : 2;
  }

  /** A new row takes its form from a whole one that runs the same way, and none of its other values. */
  #modelFor({ twoWay }: Row): ArcAsRead {
    const { arcs } = this.#list;
    const rated = arcs.filter(({ capacity }) => capacity);
    return rated.findLast((arc) => arc.twoWay === twoWay) ?? rated.at(-1) ?? arcs[0];
  }

  #number(capacity: number | undefined, model: ArcAsRead): string {
    if (!capacity) return capacity === 0 ? '0' : '?';
    const cell = model.cells[this.#list.columns.capacity] ?? '';
    const rate = this.#style.converts && model.capacity ? model.capacity / numberIn(cell).value : 1;
    const value = rate === 1 ? capacity : Number((capacity / rate).toPrecision(14));
    const number = `${value}`.replace('.', this.#style.mark);
    const written = quantityIn(cell)?.number;
    return written ? cell.replace(written, number) : number;
  }

  #wayWord(twoWay: boolean): string {
    const { arcs, names, columns } = this.#list;
    const wayIn = directionReader(names[columns.direction]);
    const words = [...arcs.map(({ cells }) => cells[columns.direction] ?? ''), ...WAY_WORDS];
    return words.find((word) => wayIn(word) === (twoWay ? 'both' : 'forward'))!;
  }

  write(row: Row): string {
    const { separator, columns, hasArrows, ends = [0, 1] } = this.#list;
    const { source } = row;
    const model = source ?? this.#modelFor(row);
    const whole = this.#lines[model.line! - 1];
    const line = source ? whole : whole.replace(/\s+(#|\/\/)\s.*/, '');
    const fields = this.#offset ? [model.tail, model.head, ...model.cells] : model.cells;
    const spans = spansOf(line, fields, separator);
    const changes = new Map<number, [Span, string]>();
    const put = (field: number, text: string, isName = false): void => {
      const span = spans[field];
      if (!span) throw new Unwritable();
      const isQuoted = isName || (isDelimiter(separator) && text.includes(separator!));
      changes.set(field, [span, isQuoted ? nameAt(line, span, text, separator) : text]);
    };
    const putCell = (column: number, text: string): void => put(column + this.#offset, text);

    if (!source) {
      const kept = Object.values(columns);
      model.cells.forEach((cell, column) => {
        if (cell && !kept.includes(column)) putCell(column, isDelimiter(separator) ? '' : '-');
      });
    }
    let isSwapped = model.from !== model.tail;
    const gaps: [Span, string][] = [];
    if (row.twoWay !== model.twoWay) {
      const [first, second] = [spans[ends[0]], spans[ends[1]]];
      if (columns.direction >= 0) {
        putCell(columns.direction, this.#wayWord(row.twoWay));
        isSwapped = false;
      } else if (hasArrows && first && second) {
        isSwapped = second[0] < first[0];
        const gap: Span = isSwapped ? [second[1], first[0]] : [first[1], second[0]];
        const [, close, open] = line.slice(...gap).match(/^(["']?).*?(["']?)$/)!;
        gaps.push([gap, `${close} ${row.twoWay ? '<->' : '->'} ${open}`]);
      } else throw new Unwritable();
    }
    (isSwapped ? [row.to, row.from] : [row.from, row.to]).forEach((name, end) => {
      if (source && name === [model.tail, model.head][end]) return;
      put(ends[end], this.#offset ? name : safeForSpreadsheets(name), true);
    });
    if (source && row.capacity === source.capacity)
      return replaced(line, [...changes.values(), ...gaps]);

    const sample = model.capacity ? model : this.#modelFor(row);
    const number = this.#number(row.capacity, sample);
    if (columns.unit >= 0 && sample !== model) putCell(columns.unit, sample.cells[columns.unit]);
    if (hasArrows && !spans[columns.capacity + 2])
      gaps.push([[line.length, line.length], `: ${number}`]);
    else putCell(columns.capacity, number);
    return replaced(line, [...changes.values(), ...gaps]);
  }
}

const WAY_WORDS = ['two-way', 'one-way', 'yes', 'no'];

/**
 * A list's text with its changed rows rewritten and its new ones after the last. Nothing, if its form has
 * no way to say them. The result is a guess, to be checked by reading it.
 */
export function patchedText(
  text: string,
  list: ListAsRead,
  rows: Row[],
  style: NumberStyle
): string | undefined {
  if (!list.arcs.every(({ line }) => line)) return undefined;
  const lines = text.split('\n');
  const writer = new LineWriter(lines, list, style);
  const byLine = new Map(list.arcs.map(({ line }) => [line!, { had: 0, has: [] as Row[] }]));
  for (const { line } of list.arcs) byLine.get(line!)!.had++;
  for (const row of rows) if (row.source) byLine.get(row.source.line!)!.has.push(row);
  const last = list.arcs.at(-1)!.line;
  try {
    const added = rows.filter(({ source }) => !source).map((row) => writer.write(row));
    return lines
      .flatMap((line, index) => {
        const { had = 0, has = [] } = byLine.get(index + 1) ?? {};
        const isKept = has.length === had && has.every(isAsRead);
        if (!isKept && had > 1) throw new Unwritable();
        const own = isKept ? [line] : has.map((row) => writer.write(row));
        return index + 1 === last ? [...own, ...added] : own;
      })
      .join('\n');
  } catch (error) {
    if (error instanceof Unwritable) return undefined;
    throw error;
  }
}
