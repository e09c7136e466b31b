import { InputError } from '../../network/input-error.js';
import { isCounting, isInteger, isText } from '../cell.js';
import type { ReadOptions } from '../context.js';
import { readChoice, readError } from '../messages.js';
import { filled, type Head } from '../table.js';
import { chosenColumn, keyOfColumn, namedEnds, namesId, namesMeasure } from './column-names.js';

/** The share of the rarer column's values that the other has too. Two ends have many in common. */
function overlap(a: string[], b: string[]): number {
  const [first, second] = [new Set(a), new Set(b)];
  return [...first].filter((v) => second.has(v)).length / (Math.min(first.size, second.size) || 1);
}

/**
 * Finds the two ends by their headings, or else as the first two columns that are not about the row. The
 * `question` is what to ask if the first of those may as well number the rows.
 */
export function endColumns(
  names: string[],
  sample: Head,
  left: number,
  options: ReadOptions
): { ends: [source: number, target: number]; rowNumbers?: number; question?: InputError } {
  const columns = names.map((_, i) => filled(sample.map((cells) => cells[i] ?? '')));
  const counts = (i: number): boolean => sample.length > 1 && isCounting(columns[i]);
  const isWordy = (i: number): boolean => 2 * columns[i].filter(isText).length > columns[i].length;
  const isId = (i: number): boolean =>
    namesId(names[i]) && new Set(columns[i]).size === columns[i].length;
  const meet = ([i, j]: number[]): number => overlap(columns[i], columns[j]);
  const areTwins = ([i, j]: number[]): boolean =>
    /^(\S.*\W|\D{2,})[a1]$/i.test(names[i]) &&
    names[j] === names[i].replace(/.$/, (c) => String.fromCharCode(c.charCodeAt(0) + 1));

  const free = [...names.keys()].slice(left, left + 10).filter((i) => !namesMeasure(names[i]));
  // An id, or a column of another kind than the two that follow it, is about the row.
  while (free.length > 2 && !areTwins(free)) {
    const [first, ...pair] = free;
    const isOther =
      pair.slice(0, 2).every((i) => isWordy(i) !== isWordy(first)) &&
      (isWordy(pair[0]) || names.length > 3);
    if (!isId(first) && !(isOther && (meet(pair) || counts(first)))) break;
    free.shift();
  }
  // “Device A, Port A, Device B” and “Road, Town A, Town B”: the ends are called alike, or share names.
  const texts = free.length > 1 && free.slice(0, 2).every(isWordy) ? free.filter(isWordy) : [];
  const pairs = texts.flatMap((i) => texts.filter((j) => j > i).map((j) => [i, j]));
  const [start = left, end = start + 1] = pairs.find(areTwins) ?? pairs.find(meet) ?? free;

  // A lone “v” or “i” may be a value or an index.
  const [source, target] = namedEnds(names).map((named, which, both) => {
    const wanted = which ? options.target : options.source;
    if (wanted !== undefined) return chosenColumn(names, wanted);
    return named < 0 || (both.includes(-1) && names[named].length === 1) ? undefined : named;
  });
  const tail = source ?? (target === start ? end : start);
  const ends: [number, number] = [tail, target ?? (tail === end ? start : end)];
  const rowNumbers = [0, left].find(
    (i) => i < Math.min(...ends) && isInteger(names[i]) && (counts(i) || i < left)
  );

  const isOpen = (source ?? target) === undefined && start === left && start + 3 < names.length;
  const mayBeRows = isOpen && sample.length > 2 && counts(start) && !isWordy(end);
  if (!mayBeRows || namesMeasure(names[start + 2]) || meet([end, start + 2]) < 0.5)
    return { ends, rowNumbers };
  const from = (i: number): ReadOptions => ({
    source: keyOfColumn(names, i),
    target: keyOfColumn(names, i + 1)
  });
  const question = new InputError(readError.rowNumbersOrTails(start + 1), [
    { label: readChoice.rowNumbers(), options: from(start + 1) },
    { label: readChoice.tails(), options: from(start) }
  ]);
  return { ends, question };
}
