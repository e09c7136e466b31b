import { linesOutside } from '../ignored.js';
import { tableOf, type Table } from '../table.js';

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
export function latex(text: string): Table | undefined {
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
