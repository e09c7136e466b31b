// What may stand round a matrix besides its labels on the top and the left.

import { isInteger, isNumber, isText } from '../cell.js';
import { extent, filled, HEAD, isBare, written, type Head, type Row } from '../table.js';
import { nameIn } from './header.js';
import { squareIn } from './layout.js';

/** Printed tables may name each row after its values, or on both sides. Puts such names first. */
export function withLabelsOnLeft(all: Row[]): Row[] {
  const moved = new Map<Row, string[]>();
  let header: Row | undefined;
  for (const row of all) {
    const cells = written(row.cells());
    const [name, isRepeated] = [cells.at(-1)!, cells[0] === cells.at(-1) && isText(cells[0])];
    const values = cells.slice(Number(isRepeated), -1);
    const isNumbering =
      row === all[0] &&
      cells.length > 2 &&
      all[1]?.cells().length === all.length &&
      cells.length === all.length - 1;
    // A title is mostly words; a row with one slip is kept, so that the error can name its cell.
    if (isNumbering || !cells.some(isNumber) || values.filter(isText).length >= values.length / 2) {
      if (!moved.size && (isNumbering || cells.some(isText))) header = row;
      continue;
    }
    // Only their names above them, or a bare diagonal, tell these rows from a list of arcs with remarks.
    const isNamedAbove = header?.cells().some((cell) => nameIn(cell) === nameIn(name));
    if (!isNamedAbove && !isRepeated && !(isText(name) && isBare([values], moved.size))) return all;
    moved.set(row, [name, ...values]);
  }
  const names = new Set([...moved.values()].map(([name]) => nameIn(name)));
  const isRow = ({ length }: string[]): boolean => length === moved.size + 1;
  if (names.size < Math.max(2, moved.size) || ![...moved.values()].every(isRow)) return all;
  // The corner moves with the names.
  const top = filled(header?.cells() ?? []);
  if (header && names.has(nameIn(top[0])))
    moved.set(header, [top.splice(names.size)[0] ?? '', ...top]);
  return all.map((row) => ({ ...row, cells: () => moved.get(row) ?? row.cells() }));
}

/** The word, such as “From”, that stands in a column of its own to the left of a matrix's row labels. */
export function sideCaptionOf(head: Head): string | undefined {
  const top = head.findIndex((cells) => new Set(filled(cells.slice(2))).size > 1);
  const rows = head.slice(top + 1);
  const [caption, ...others] = new Set(filled(rows.map(([first]) => first)));
  if (top < 0 || !isText(caption) || others.length) return undefined;
  const names = filled(head[top].slice(2, HEAD + 1 - top)).map(nameIn);
  return `${names}` === `${rows.map((cells) => nameIn(cells[1] ?? ''))}` ? caption : undefined;
}

interface Frame {
  /** The matrix without the lines round it, and what those say besides its size. */
  rows: Row[];
  queries: Head;
}

/** A line's words, without a comment and without those of “from 1 to 5”. */
const wordsIn = (cells: string[]): string[] =>
  written(cells.slice(0, HEAD))
    .join(' ')
    .replace(/ +(#|\/\/).*|^(?:from|start) +(.+) (?:to|end)\b/i, '$2')
    .split(' ');

/** The frame of the lines that `isFrame` takes, if they give the size of the rest, or two ends. */
function framedBy(all: Row[], width: number, isFrame: (row: Row) => boolean): Frame | undefined {
  const frame = new Set<Row>();
  for (const rows of [all, all.toReversed()])
    for (const row of rows) {
      if (isFrame(row)) frame.add(row);
      else if (row.cells().length >= width && !row.cells().slice(1).some(isText)) break;
    }
  if (!frame.size) return undefined;
  const rows = all.filter((row) => !frame.has(row));
  const lines = all.filter((row) => frame.has(row)).map((row) => wordsIn(row.cells()));
  const [words, square] = [lines.flat(), squareIn(withLabelsOnLeft(rows))];
  // A matrix with a short row is still framed, so that the error can name that row.
  const count = rows.filter((row) => !row.cells().every(isText)).length;
  const size = `${lines[0]}` === `${count}` ? count : (square?.size ?? 0);
  const sizeAt = words.length === 2 && lines.length === 1 ? -1 : words.indexOf(`${size}`);
  const isFramed = sizeAt >= 0 || (words.length === 2 && square?.isBare);
  if (!isFramed || size < (words.length > 1 ? 3 : 2)) return undefined;
  // Two lines below a matrix are its ends, though one is its last vertex.
  if (sizeAt >= 0 && (words.length !== 2 || frame.has(all[0]))) words.splice(sizeAt, 1);
  const isFromZero = words.includes('0') && !square?.isLabelled;
  const ends = words.slice(-2).map((end) => (isFromZero ? `${Number(end) + 1}` : end));
  return { rows, queries: words.length > 3 ? lines.slice(1) : ends.map((end) => [end]) };
}

/** Assignments give a matrix with its size, its start and its target on lines above it or below it. */
export function frameOf(all: Row[], head: Head): Frame | undefined {
  const isRow = (cells: string[]): boolean => cells.some(isNumber) && !/,(#|\/\/)/.test(`${cells}`);
  const width = Math.max(...head.filter(isRow).map(({ length }) => length));
  const names = new Set(head.flatMap((cells) => (extent(cells) > 2 ? cells.filter(isText) : [])));
  function isFrame(row: Row): boolean {
    const words = wordsIn(row.cells());
    // “3 1 3” may be as long as a row of its matrix.
    const room = width + Number(row === all[0] && words[0] === `${width}` && isBare(head.slice(1)));
    const isNaming = words.length < 3 && words.every((word) => names.has(word));
    return isNaming || (words.length < Math.min(room, 5) && words.every(isInteger));
  }
  const plain = framedBy(all, width, (row) => isFrame(row) && row.cells().at(-1) !== '');
  // A spreadsheet fills a frame's lines with blanks, but a row of its matrix may end in blanks too.
  const padded = plain ? undefined : framedBy(all, width, isFrame);
  return plain ?? (padded && !squareIn(all) ? padded : undefined);
}
