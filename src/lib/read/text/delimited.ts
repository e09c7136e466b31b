import { dsvFormat } from 'd3-dsv';
import { firstOf } from '../../network/first-of.js';
import { isNumber, isText } from '../cell.js';
import { namesEnds } from '../edge-lists/column-names.js';
import { MAX_SPAN, type Row, type Table } from '../table.js';
import { isClearUnit } from '../units.js';
import { writtenLines, type Line } from './lines.js';

const QUOTED = /"[^"]*"/g;
const COMMENT = /^\s*(#|%|\/\/)(\1*|-+)([ \u00a0]|$)/;
const NUMERIC = /^(?![#%/]|total|sum).+?[\s,;|].*\d/i;
const RULE = /^(?![\da-z])(?=.*[-=_─━═]{3}|.*:-)[-=_+|:\s\u2500-\u257f]+$/;
/** Two or more spaces, for aligned columns whose labels hold single ones. */
const GAP = '  ';
/** A comma and a space, for rows whose numbers hold commas of their own. */
const SPACED_COMMA = ', ';

/** Lines that hold something. One that ends inside a quoted cell goes on in the next. */
function* linesOf(text: string): Generator<Line> {
  const endOf = (start: number): number => {
    const end = text.indexOf('\n', start);
    return end < 0 ? text.length : end;
  };
  for (let start = 0, line = 1; start < text.length; line++) {
    let end = endOf(start);
    const [first, content] = [line, text.slice(start, end)];
    const open = content.includes('"') && /(^|[,;\t])"/.test(content.replace(QUOTED, '_'));
    const rest = open ? text.slice(end, end + 500).match(/^([^"]|"")*"(?=[,;\t\n]|$)/)?.[0] : '';
    if (rest) [end, line] = [endOf(end + rest.length), line + rest.split('\n').length - 1];
    if (/[^ ]/.test(content)) yield { line: first, text: text.slice(start, end) };
    start = end + 1;
  }
}

function split(text: string, separator: string): string[] {
  if (separator === SPACED_COMMA) {
    const cells = split(text.replace(/(?<=\d),(?=\d)/g, '\0'), ',');
    return cells.map((cell) => cell.replaceAll('\0', ','));
  }
  if (separator === ' ' || separator === GAP) {
    // A corner such as “i \ j” is one cell, and so is an arc such as “(1, 2)”.
    const line = text
      .trim()
      .replace(/^(\p{L}+) ?([\\/]) ?(?=\p{L})/u, '$1$2')
      .replace(/ ?;$|(?<=\(\w+,) (?=\w+\))/g, '');
    if (separator === GAP) return line.split(/\s{2,}|\t/, MAX_SPAN);
    if (!line.includes('"')) return line.split(/[ \t]+|(?<!\d)\s+|\s+(?!\d{3}\b)/, MAX_SPAN);
    const cells = firstOf(line.matchAll(/"([^"]*)"|\S+/g), MAX_SPAN).items;
    return cells.map(([whole, inner]) => inner ?? whole);
  }
  if (separator === '|') {
    const inner = text.trim().replace(/^\||(?<!\\)\|$/g, '');
    const plain = (cell: string): string => cell.trim().replace(/^(\*\*|`|\$|")(.*)\1$/, '$2');
    return inner.split(/(?<!\\)\|/, MAX_SPAN).map((cell) => plain(cell).replaceAll('\\|', '|'));
  }
  const line = separator !== ';' && text.endsWith(';') ? text.slice(0, -1) : text;
  const cells = line.split(separator, MAX_SPAN);
  if (cells.length === MAX_SPAN || !line.includes('"')) return cells.map((cell) => cell.trim());
  return dsvFormat(separator)
    .parseRows(strictlyQuoted(line, separator))[0]
    .map((cell) => cell.trim());
}

/** Takes the spaces from round a quoted cell, and quotes a cell that only begins with a quoted word. */
function strictlyQuoted(line: string, separator: string): string {
  const whole = `"[^"]*(?:""[^"]*)*" *(?=${separator}|$)`;
  const begun = `"[^"${separator}]*"[^${separator}]+`;
  return line.replace(
    new RegExp(`(?<=^|${separator}) *(?:${whole}|(${begun}))`, 'g'),
    (cell, loose?: string) => (loose ? dsvFormat(separator).formatValue(loose) : cell.trim())
  );
}

const isWord = (cell: string): boolean => isText(cell) && !isClearUnit(cell);

function findSeparator(lines: string[]): string {
  const share = (test: (line: string) => boolean): number =>
    lines.filter(test).length / lines.length;
  const mark = ['\t', ';', '|', ','].find(
    (mark) =>
      share((line) => line.replace(/"[^"]*"|\(\w+[,;] ?\w+\)|;\s*$/g, '_').includes(mark)) >= 0.5
  );
  const readsWell = (separator: string, labels: number): number =>
    share((line) => {
      const cells = split(line, separator);
      return cells.length > 2 && cells.some(isNumber) && !cells.slice(labels).some(isWord);
    });
  const semicolons = share((line) => line.includes(';'));
  if (!mark && semicolons === 1 && share((line) => /\d\s+\d/.test(line)) === 0) return ';';
  if (!mark) return readsWell(GAP, 1) > readsWell(' ', 1) + 0.1 ? GAP : ' ';
  if (mark === ',' && share((line) => /, .*, /.test(line)) >= 0.5) return mark;
  if (
    mark === '\t' &&
    share((line) => /\t.*\t/.test(line) && !/(^|\s)[\d.,]+ +\d/.test(line)) === 1
  )
    return mark;
  // The mark may be a decimal comma, or a stray tab, among values that spaces separate.
  const splitsLabels = share((line) => split(line, ' ').some((c) => isText(c) && c.includes(mark)));
  return splitsLabels < 0.5 && readsWell(' ', 2) > readsWell(mark, 2) ? ' ' : mark;
}

/** Rows such as “Mill, Quay, 7,500 kg”. A space that was only forgotten leaves its row a cell short, or joins its ends. */
function hasCommasInNumbers(lines: string[]): boolean {
  const rows = lines.filter((line) => line.includes(',')).map((line) => line.split(SPACED_COMMA));
  return (
    rows.every((cells) => cells.length > 2 && cells.length === rows[0].length) &&
    rows.some(([first]) => !first.includes(',')) &&
    rows.flat().some((cell) => cell.includes(',') && isNumber(cell.trim()))
  );
}

/** Rows of text with any usual separator. With `separator` given, every line is taken as a row. */
export function delimited(source: string, separator?: string): Table {
  const declared = source.match(/^"?sep=([,;|\t])"?\n/i);
  const text = declared ? source.slice(declared[0].length - 1) : source;
  const isRow = (line: string): boolean => !COMMENT.test(line) && !RULE.test(line.slice(0, 300));
  const sample = firstOf(linesOf(text), 60)
    .items.map((line) => line.text.slice(0, 400))
    .filter(isRow);
  const numeric = sample.filter((line) => /\d/.test(line));
  const given = separator ?? declared?.[1];
  const found = given ?? findSeparator((numeric.length ? numeric : sample).slice(-30));
  const mark = !given && found === ',' && hasCommasInNumbers(sample) ? SPACED_COMMA : found;

  const rowOf = (line: number, text: string, title?: string): Row => ({
    line,
    title,
    cells: () => split(text, mark)
  });
  let comments: string[] = [];
  function* rows(): Generator<Row> {
    const skipped: string[] = [];
    let comment: Line | undefined;
    let begun = false;
    for (const line of linesOf(text)) {
      const isTabbed = mark === '\t' && !/[-=_]{3}|^\s*[#%/]/.test(line.text);
      if (separator || isTabbed || isRow(line.text)) {
        // The comment just above a table is often its header. One with a number may be a row that was put aside.
        const header = comment && rowOf(comment.line, comment.text.replace(COMMENT, ''));
        if (header && !header.cells().some(isNumber) && (!begun || namesEnds(header.cells()))) {
          skipped.splice(skipped.lastIndexOf(comment!.text), 1);
          yield header;
        }
        yield rowOf(line.line, line.text, comment?.text);
        [begun, comment] = [true, undefined];
      } else if (COMMENT.test(line.text) && /[\p{L}\d]/u.test(line.text)) {
        skipped.push(line.text);
        if (/\p{L}/u.test(line.text)) comment = line;
      }
    }
    comments = skipped;
  }
  function countNumeric(skip: number): number {
    const first = firstOf(rows(), skip + 1).items.at(-1)?.line ?? 1;
    let count = 0;
    for (const line of writtenLines(text))
      if (line.line >= first && NUMERIC.test(line.text)) count++;
    return count;
  }
  return { rows, separator: mark, aside: () => comments, countNumeric };
}
