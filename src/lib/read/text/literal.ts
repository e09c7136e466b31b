import { kindOf } from '../cell.js';
import { linesOutside } from '../context.js';
import { MAX_SPAN, tableOf, type Row, type Table } from '../table.js';

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', b: ' ', f: ' ' };

/** A string of JSON or Python, without its backslashes. */
export function unescaped(text: string): string {
  // Nearly every string has none, and a large file has millions of strings.
  if (!text.includes('\\')) return text;
  return text.replace(/\\(u[\da-f]{4}|x[\da-f]{2}|.)/gi, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code)
  );
}

const VALUE = String.raw`\s*(?:["'\d.+-]|inf|nan|none|null|na\b)`;
/** `[[0`, `{{0`, `[("a"` or `rbind(c(0`. */
const NESTED = new RegExp(String.raw`[[{(]\s*(?:new \w+\[\]\s*|[\w.]{1,20}!?)?[[{(]${VALUE}`, 'i');
/** `C = [0 1; 2 0]`. */
const FLAT = new RegExp(String.raw`(?<=^ {0,20}|= {0,20})\[${VALUE}`, 'im');
/** Of several matrices, this one is read and not the first. */
const CAPACITIES = /\b(cap(acit(y|ies))?|bandwidths?)["']?\s*[:=]\s*([\w.]+\()?\[\s*\[/i;

const plainValues = (code: string): string =>
  code
    .replace(/float\(["']([-+]?\w+)["']\)|\bnp\.\w+\(([^()[\]]{0,40})\)/g, '$1$2')
    .replace(/\b(np|numpy|math|Double|Float|Number)\.(POSITIVE_)?(?=inf|nan)/gi, '')
    .replace(/\b(INT_MAX|DBL_MAX|Integer\.MAX_VALUE|sys\.maxsize)\b/g, 'inf')
    .replace(/new \w+\[\](?=\s*\{)/g, '')
    .replace(/("[^"\n]*"|'[^'\n]*')|(?:#|\/\/|%).*/g, '$1');

function cellsIn(text: string): string[] {
  const cells: string[] = [];
  for (const [whole, double, single] of text.matchAll(/"([^"]*)"|'([^']*)'|[^\s,]+/g)) {
    const string = double ?? single;
    const cell =
      string === undefined
        ? whole.replace(/(?<=\d)[fLd]$/, '')
        : string.replace(/\\u[\da-f]{4}/gi, unescaped);
    if (cells.push(cell) === MAX_SPAN) break;
  }
  return cells;
}

/** Where the innermost brackets lie, from `start` until its own bracket closes. */
function innermost(code: string, start: number): [from: number, to: number][] {
  const groups: [number, number][] = [];
  const marks = /"[^"\n]*"|'[^'\n]*'|[[\]{}()]|\.\.\./g;
  marks.lastIndex = start;
  let [depth, opened] = [0, -1];
  for (const { 0: mark, index } of code.matchAll(marks)) {
    if ('[{('.includes(mark)) [depth, opened] = [depth + 1, index + 1];
    else if (mark === '...' && opened < 0) groups.push([index, index + 3]);
    else if (']})'.includes(mark)) {
      if (opened >= 0) groups.push([opened, index]);
      opened = -1;
      if (!--depth) return groups;
    }
  }
  return opened < 0 ? groups : [...groups, [opened, code.length]];
}

/** R fills a flat list by column unless it is told otherwise. */
function folded(cells: string[], byColumn: boolean): string[][] {
  const size = Math.sqrt(cells.length);
  if (!Number.isInteger(size)) return [cells];
  return Array.from({ length: size }, (_, i) =>
    Array.from({ length: size }, (_, j) => cells[byColumn ? j * size + i : i * size + j])
  );
}

export const holdsNestedList = (text: string): boolean => NESTED.test(text.slice(0, 5000));

/** The rows of a matrix or a list of tuples written in a programming language, if `text` is one. */
export function literal(text: string): Table | undefined {
  if (!/[[{(]/.test(text.slice(0, 5000))) return undefined;
  // Rows in brackets need none round them all. Over lines with no brackets, they head its columns.
  const isRows = /^\s*[[(][^[\]()]+[\])],?\s*[[(](?!.*\n[^[(]*\d\s*$)/.test(text.slice(0, 5000));
  const code = plainValues(isRows ? `[${text}]` : text);
  const from = Math.max(0, code.search(CAPACITIES));
  const head = code.slice(from, from + 5000);
  const start = isRows ? 0 : from + ((NESTED.exec(head) ?? FLAT.exec(head))?.index ?? NaN);
  if (Number.isNaN(start)) return undefined;

  const groups = innermost(code, start);
  const end = groups.at(-1)?.[1] ?? start;
  const aside = (): string[] => [
    ...linesOutside(code, start, end),
    // What follows on the last line may be a second matrix.
    ...(code
      .slice(end, end + 5000)
      .match(/^[^\n[{(]*(\[\s*[[(]\s*\d.*)/)
      ?.slice(1) ?? [])
  ];
  const rows: Row[] = [];
  let [line, counted] = [1, 0];
  for (const [from, to] of groups) {
    for (const row of code.slice(from, to).matchAll(groups.length > 1 ? /[^;]+/g : /[^;\n]+/g)) {
      for (; counted < from + row.index; counted++) if (code[counted] === '\n') line++;
      if (/[^\s,]/.test(row[0])) rows.push({ line, cells: () => cellsIn(row[0]) });
    }
  }
  const isR = /\bmatrix\s*\(\s*(data\s*=\s*)?c\(/.test(head);
  if (groups.length === 1 && (isR || /\.reshape\(/.test(code))) {
    const byColumn = isR && !/byrow\s*=\s*T/.test(code);
    const square = folded(
      rows.flatMap((row) => row.cells()),
      byColumn
    );
    return { ...tableOf(square.map((cells) => ({ line: rows[0]?.line ?? 1, cells }))), aside };
  }
  if (rows.length < 2) return undefined;
  // `cbind` lists columns, not rows.
  if (/\bcbind$/.test(code.slice(Math.max(0, start - 6), start)))
    return { ...transposed(rows), aside };
  const names = namesBeside(code.slice(0, start) + code.slice(end));
  const isBare = rows[0].cells().every((cell) => kindOf(cell) !== 'text');
  if (!isBare || names?.length !== rows.length) return { rows: () => rows, aside };
  rows.unshift({ line: 1, cells: () => names });
  const holdsNames = (line: string): boolean =>
    names.some((name) => line.includes(`${name}'`) || line.includes(`${name}"`));
  return { rows: () => rows, aside: () => aside().filter((line) => !holdsNames(line)) };
}

function transposed(columns: Row[]): Table {
  const cells = columns.map((column) => column.cells());
  const length = cells.reduce((most, column) => Math.max(most, column.length), 0);
  const rows = Array.from({ length }, (_, i) => ({
    line: columns[0].line,
    cells: () => cells.flatMap((column) => column[i] ?? [])
  }));
  return { rows: () => rows };
}

/** The one list of quoted names that stands beside the matrix, as in `index=["A", "B"]`. */
function namesBeside(code: string): string[] | undefined {
  const lists = [...code.slice(0, 100_000).matchAll(/\[\s*(["'][^[\]]*["']),?\s*\]/g)];
  const distinct = new Set(lists.map(([, list]) => cellsIn(list).join('\n')));
  return distinct.size === 1 ? cellsIn(lists[0][1]) : undefined;
}
