import { quoted } from '../../messages/format.js';
import { InputError } from '../../network/input-error.js';
import { isText } from '../cell.js';
import type { Head, Table } from '../table.js';

export const SPACED_NAMES =
  'If a name has spaces in it, put it in quotes, or part the columns with commas or tabs';

/**
 * Where spaces part the cells, “Mo i Rana Bergen 6” does not say where one name ends. `mayAsk` is for a
 * list with no header, in which a third word on every line may be a remark or the rest of a name.
 */
export function refuseSpacedNames(table: Table, arcs: Head, ends: number[], mayAsk: boolean): void {
  // With no header to say so, a word between the two ends is more likely part of a name.
  const after = mayAsk && ends[1] > ends[0] + 1 ? ends[0] + 2 : Math.max(...ends) + 1;
  const wordsIn = (cells: string[]): number =>
    cells.findIndex((cell, i) => i >= after && !isText(cell));
  const rows = arcs.filter((cells) => wordsIn(cells) > 0);
  const [fewest, shortest] = [rows.map(wordsIn), rows.map(({ length }) => length)].map((all) =>
    Math.min(...all)
  );
  const longer = rows.find((cells) => wordsIn(cells) > fewest && cells.length > shortest);

  const [tails, heads, thirds] = [...ends, after].map(
    (i) => new Set(rows.map((cells) => cells[i]))
  );
  const meet = (a: Set<string>, b: Set<string>): boolean => [...a].some((name) => b.has(name));
  const isNameLike = !meet(tails, heads) || meet(thirds, tails) || meet(thirds, heads);
  const doubtful = longer ?? (mayAsk && fewest > after && isNameLike ? rows[0] : undefined);
  if (!doubtful) return;

  let line = 1;
  for (const row of table.rows()) {
    line = row.line;
    if (row.cells().join(' ') === doubtful.join(' ')) break;
  }
  const keys = { source: `${ends[0] + 1}`, target: `${after}` };
  throw new InputError(
    `Line ${line}, ${quoted(doubtful.join(' '))}, has more than two words before its number, so it is not clear which are the two ends. ${SPACED_NAMES}.`,
    longer ? [] : [{ label: 'The first two words are the ends', options: keys }]
  );
}
