import { InputError } from '../../network/input-error.js';
import { isCounting, isInteger, isNumber, isText } from '../cell.js';
import type { ReadOptions } from '../context.js';
import { readChoice, readError } from '../messages.js';
import { filled, type Head } from '../table.js';
import {
  chosenColumn,
  keyOfColumn,
  namesId,
  namesMeasure,
  sourceColumn,
  targetColumn
} from './column-names.js';

export interface Ends {
  ends: [source: number, target: number];
  rowNumbers?: number;
  /** What to ask, if the columns after the first may as well be the ends. */
  question?: InputError;
}

/** The share of the rarer column's values that the other has too. Two ends have many in common. */
function overlap(a: string[], b: string[]): number {
  const [first, second] = [new Set(a), new Set(b)];
  return [...first].filter((v) => second.has(v)).length / (Math.min(first.size, second.size) || 1);
}

const mostly = (cells: string[], test: (cell: string) => boolean): boolean =>
  cells.filter(test).length > cells.length / 2;

/** Finds the two ends by their headings, or else as the first two columns that are not about the row. */
export function endColumns(
  names: string[],
  sample: Head,
  left: number,
  options: ReadOptions
): Ends {
  const column = (i: number): string[] => filled(sample.map((cells) => cells[i] ?? ''));
  const isMeasure = (i: number): boolean => namesMeasure(names[i]);
  const counts = (i: number): boolean => sample.length > 1 && isCounting(column(i));
  const arePlaces = (i: number, test: (cell: string) => boolean): boolean =>
    [i, i + 1].every((j) => j < names.length && !isMeasure(j) && mostly(column(j), test));

  /** Whether a column holds ids, names of roads or capacities, with the two ends after it. */
  function leads(i: number): boolean {
    const own = column(i);
    const isUnique = new Set(own).size === own.length;
    const areNames =
      arePlaces(i + 1, isText) && (counts(i) || overlap(column(i + 1), column(i + 2)));
    if (areNames && mostly(own, isNumber)) return true;
    const hasEndsAfter =
      arePlaces(i + 1, isText) ||
      (arePlaces(i + 1, isNumber) &&
        (i + 3 < names.length || (counts(i) && overlap(column(i + 1), column(i + 2)) > 0)));
    return hasEndsAfter && ((isUnique && namesId(names[i])) || isMeasure(i));
  }
  let first = left;
  while (first < left + 3 && leads(first)) first++;

  // “Device A, Port A, Device B” and “Road, Town A, Town B”: the ends are the columns that share names.
  const texts = [...names.keys()]
    .slice(first, first + 8)
    .filter((i) => !isMeasure(i) && mostly(column(i), isText));
  const pairs = texts.flatMap((i) => texts.filter((j) => j > i).map((j) => [i, j]));
  const areTwins = ([i, j]: number[]): boolean =>
    /^(\S.*\W|\D{2,})[a1]$/i.test(names[i]) &&
    names[j] === names[i].replace(/.$/, (c) => String.fromCharCode(c.charCodeAt(0) + 1));
  const shared =
    texts[0] === first && texts[1] === first + 1
      ? (pairs.find(areTwins) ?? pairs.find(([i, j]) => overlap(column(i), column(j))))
      : undefined;
  const [start, end] = shared ?? [first, first + 1];

  const headed = [sourceColumn(names), targetColumn(names)];
  // A lone “v” or “i” may be a value or an index.
  const [named, namedTarget] = headed.map((i) =>
    headed.includes(-1) && names[i]?.length === 1 ? -1 : i
  );
  const pick = (wanted: string | undefined, found: number): number | undefined =>
    wanted !== undefined ? chosenColumn(names, wanted) : found >= 0 ? found : undefined;
  const given = [pick(options.source, named), pick(options.target, namedTarget)];
  const source = given[0] ?? (given[1] === start ? end : start);
  const target = given[1] ?? (source === end ? start : end);
  const rowNumbers = [0, left].find(
    (i) => i < Math.min(source, target) && /^\d+$/.test(names[i]) && (counts(i) || i < left)
  );

  const mayBeRows =
    given.every((i) => i === undefined) &&
    first === left &&
    first + 3 < names.length &&
    sample.length > 2 &&
    counts(first) &&
    arePlaces(first + 1, isInteger) &&
    overlap(column(first + 1), column(first + 2)) >= 0.5;
  return {
    ends: [source, target],
    rowNumbers,
    question: mayBeRows ? rowsOrEnds(names, first) : undefined
  };
}

function rowsOrEnds(names: string[], first: number): InputError {
  const from = (i: number): ReadOptions => ({
    source: keyOfColumn(names, i),
    target: keyOfColumn(names, i + 1)
  });
  return new InputError(readError.rowNumbersOrTails(first + 1), [
    { label: readChoice.rowNumbers(), options: from(first + 1) },
    { label: readChoice.tails(), options: from(first) }
  ]);
}
