// The playground's reader takes 0 for no arc and refuses a negative number, so only its tables are used here.
import type { Message } from '$lib/messages/message';
import { InputError } from '$lib/network/input-error';
import { AMBIGUOUS, isInteger, isNumber, labelIn, numberIn } from '$lib/read/cell';
import { mostCommon, written } from '$lib/read/table';
import { tidy } from '$lib/read/text/decode';
import { textTable } from '$lib/read/text/text-table';
import type { ArcList } from './arc-list';
import { gridOf, isLiteral, MOST_SIDE, type Grid } from './grid';
import { inputError, inputNote } from './messages';

interface Line {
  line: number;
  cells: string[];
}

function linesIn(given: string): Line[] {
  // The table of a literal passes over an empty row or entry, which here must be told.
  const text = isLiteral(given)
    ? tidy(given).replace(/(?<=,\s{0,20})(?=,)|(?<=[,[{]\s{0,20}[[{])(?=\s*[\]}])/g, '""')
    : tidy(given);
  const depth = (text.match(/[[{]/g)?.length ?? 0) - (text.match(/[\]}]/g)?.length ?? 0);
  // A table has two rows at least, so a literal of one row is taken out of its brackets.
  const [, lone] = text.match(/^[^[\]{}]*[[{][\s[{(]*([^[\]{}();\n]*)[\s\]});,]*$/) ?? [];
  const rows =
    lone === undefined
      ? [...textTable(text).rows()].map((row) => ({ line: row.line, cells: row.cells() }))
      : [{ line: 1, cells: lone.match(/[^\s,"']+/g) ?? [] }];
  if (depth) throw new InputError(inputError.brackets({ row: rows.length, isOpen: depth > 0 }));
  return rows
    .map(({ line, cells }) => ({ line, cells: written(cells) }))
    .filter(({ cells }) => cells.length || (isLiteral(text) && rows.length > 1));
}

const isAmbiguous = (cell: string): boolean =>
  cell.includes(',') && AMBIGUOUS.test(cell.replace(/^[-−]/, ''));

/** Never −0, which would be written as 0 but ranked apart from it. */
const valueOf = (cell = ''): number =>
  isNumber(cell) && !isAmbiguous(cell) ? numberIn(cell).value + 0 : NaN;

/** The rows of cells, and what was assumed to find them. */
function rowsIn(text: string): { rows: string[][]; note?: Message } {
  const rows = linesIn(text).map(({ cells }) => cells);
  if (!rows.length) throw new InputError(inputError.noGrid());
  if (isLiteral(text) || rows.length < 2) return { rows };
  if (rows.every((cells) => /^\d{3,}$/.test(`${cells}`)))
    return { rows: rows.map(([digits]) => [...digits]), note: inputNote.digits() };
  // A contest's input begins with the numbers of its rows and its columns, or with one for both.
  const [first, ...rest] = rows;
  if (![`${first}`, `${first},${first}`].includes(`${rest.length},${rest[0].length}`))
    return { rows };
  return first.length === rest[0].length
    ? { rows, note: inputNote.mayBeSize() }
    : { rows: rest, note: inputNote.size() };
}

export function readGrid(text: string): Grid {
  const { rows, note } = rowsIn(text);
  const lengths = rows.map(({ length }) => length);
  const usual = rows.length > 2 ? mostCommon(lengths) : lengths[0];
  if (rows.length > MOST_SIDE || usual > MOST_SIDE)
    throw new InputError(
      inputError.tooLarge({ rows: rows.length, columns: usual, limit: MOST_SIDE })
    );
  const grid = gridOf(
    rows.map((cells, y) => {
      const heights = cells.map((text, x) => {
        const height = valueOf(text);
        if (Number.isFinite(height)) return height;
        const fault = !text ? 'blank' : isAmbiguous(text) ? 'comma' : 'notNumber';
        throw new InputError(inputError[fault]({ row: y + 1, column: x + 1, text }));
      });
      if (cells.length === usual) return heights;
      throw new InputError(inputError.ragged({ row: y + 1, length: cells.length, usual }));
    })
  );
  return { ...grid, note };
}

const ARROW = /<-+>|↔|-+>|→|--|—/;
const ARROWED = new RegExp(String.raw`^(.+?)(${ARROW.source})(.+?)[\s:=]+(\S+)$`);
const MOST_VERTICES = 200;

/** Lines such as `A -> B 7`, among which those with no arrow have three words. */
const arrowedLinesIn = (text: string): (Line & { isTwoWay?: boolean })[] =>
  tidy(text)
    .split('\n')
    .flatMap((typed, at) => {
      const [, tail, arrow, head, cost] = typed.trim().slice(0, 500).match(ARROWED) ?? [];
      const cells = arrow ? [tail, head, cost] : typed.match(/[^\s,]+/g);
      const isTwoWay = arrow ? !/^(-+>|→)$/.test(arrow) : undefined;
      return cells ? { line: at + 1, cells, isTwoWay } : [];
    });

export function readArcList(text: string): ArcList {
  const all: ReturnType<typeof arrowedLinesIn> = ARROW.test(text)
    ? arrowedLinesIn(text)
    : linesIn(text);
  const first = all[0]?.cells ?? [];
  const isCounts =
    first.length < 3 && first.every(isInteger) && Number(first.at(-1)) === all.length - 1;
  const isHeading = /^(from|source|u|tail|start)$/i.test(first[0]) && !isNumber(first[2]);
  const lines = all.slice(Number(isCounts || isHeading));
  if (!lines.length) throw new InputError(inputError.noArcs());

  const named = lines.map(({ line, cells, isTwoWay }) => {
    const [ends, cost] = [cells.slice(0, 2).map((cell) => labelIn(cell.trim())), valueOf(cells[2])];
    if (cells.length === 3 && ends.every(Boolean) && Number.isFinite(cost))
      return { ends, cost, isTwoWay };
    throw new InputError(inputError.notArc({ line, text: cells.join(' ') }));
  });
  const labels = [...new Set(named.flatMap(({ ends }) => ends))];
  if (labels.length < 2) throw new InputError(inputError.oneVertex());
  if (labels.length > MOST_VERTICES)
    throw new InputError(inputError.tooManyVertices({ size: labels.length, limit: MOST_VERTICES }));
  if (labels.every(isInteger)) labels.sort((a, b) => Number(a) - Number(b));
  return {
    labels,
    arcs: named.map(({ ends: [tail, head], cost, isTwoWay }) => ({
      arc: [labels.indexOf(tail), labels.indexOf(head), cost],
      isTwoWay
    }))
  };
}
