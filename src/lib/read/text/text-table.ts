import { InputError } from '../../network/input-error.js';
import { linesOutside } from '../context.js';
import { readError } from '../messages.js';
import { tableOf, type Table } from '../table.js';
import { delimited } from './delimited.js';
import { literal } from './literal.js';

const plainCell = (cell: string): string =>
  cell
    .replace(/\\infty/g, '∞')
    .replace(/\\(cdot|times|textendash|textemdash)\b/g, '-')
    .replace(/\\(diagbox|backslashbox)\{([^{}]*)\}\{([^{}]*)\}/g, '$2/$3')
    .replace(/\\backslash\b/g, '/')
    .replace(/\\(text\w*|math\w+|bf|boldsymbol|emph|num|quad)\b|\\[,;! ]|(?<!\\)[${}~]/g, '')
    .replace(/\\([&%_#$])/g, '$1')
    .trim();

/** The rows of a LaTeX matrix or tabular, if `text` is one. */
function latex(text: string): Table | undefined {
  const code = text.includes('&') ? text.replace(/(?<!\\)%.*/g, '') : '';
  const begin =
    /\\begin\{(?:(?:tabular|array)\}(?:\[\w\])?\{(?:[^{}]|\{[^{}]*\}){0,500}\}|\w*matrix\*?\})|\\bordermatrix\{/.exec(
      code
    );
  if (!begin && !/&[^\n]{0,200}\\\\/.test(code.slice(0, 5000))) return undefined;
  const start = begin ? begin.index + begin[0].length : 0;
  const [body] = code.slice(start).split('\\end{', 1);

  const aside = linesOutside(code, start, start + body.length);
  let line = code.slice(0, start).split('\n').length;
  const rows = body.split(/\\\\(?:\[[^\]\n]{0,20}\])?|\\cr\b/).flatMap((source, i, all) => {
    const row = source.replace(/\\(hline|\w+rule(\(\w+\))?|cline)\b(\{[\d-]+\})?/g, '');
    const first = line + row.slice(0, row.search(/\S|$/)).split('\n').length - 1;
    line += row.split('\n').length - 1;
    // A triangle's first or last row is a name alone.
    const isRow =
      row.includes('&') || ((!i || i >= all.length - 2) && /^[\p{L} ]+$/u.test(plainCell(row)));
    if (!isRow) aside.push(plainCell(row));
    return isRow ? [{ line: first, cells: row.split(/(?<!\\)&/).map(plainCell) }] : [];
  });
  return { ...tableOf(rows), aside: () => aside };
}

/** Finds the rows and cells in text, under whatever markup, code or console output wraps them. */
export function textTable(written: string): Table {
  // knitr puts its mark before every line of R's output.
  const isKnitted = /^(##|#>) /.test(written) && !/^(?!##|#>)\S/m.test(written);
  const source = isKnitted ? written.replace(/^(##|#>)/gm, '') : written;
  const head = source.slice(0, 5000);
  if (/^ *(Columns \d+ (through|and) \d+|\d\.\d+e[+-]\d+ \*)/m.test(head)) {
    throw new InputError(readError.wrappedByMatlab());
  }
  const isWide = /[，；]/.test(head) && !/[,;\t]/.test(head);
  const narrow = isWide ? source.replace(/[，；]/g, (mark) => mark.normalize('NFKC')) : source;
  // R numbers its rows and columns in brackets; database shells draw boxes.
  const text = narrow.replace(/\[,(\d+)\]|\[(\d+),\](?= )/g, '$1$2').replace(/[│┃║┆]/g, '|');
  const isOneLine = !text.trim().includes('\n');
  return latex(text) ?? literal(text) ?? delimited(isOneLine ? text.replaceAll(';', '\n') : text);
}
