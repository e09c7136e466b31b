// Input as programming contests give it: the counts, that many arcs, and then queries.

import { InputError } from '../../network/input-error.js';
import { checkListSize } from '../../network/limits.js';
import { verticesOf, type Network } from '../../network/network.js';
import { isInteger, isNumber, isText } from '../cell.js';
import { chosenGraph, noteIgnored, type Context } from '../context.js';
import { matrixClaim } from '../matrices/matrix.js';
import { readError, readNote } from '../messages.js';
import { readQueries } from '../queries.js';
import { Fit, HEAD, isCounts, partOf, written } from '../table.js';
import type { Claim, Head, Table } from '../table.js';
import { readEdgeList } from './edge-list.js';

/** One network of the input. Its arcs are not held, since there may be millions. */
interface Case {
  size?: number;
  count: number;
  /** Its arcs are the rows from `first` up to `end`. */
  first: number;
  end: number;
  sample: Head;
  names: Set<string>;
  /** The lines that are no arcs. */
  above: Head;
  below: Head;
}

/** The counts are the first line of several numbers, or else the last two lines. */
function caseUnder(above: Head, first: number): Case | undefined {
  const numbers = (above.find(({ length }) => length > 1) ?? above.flat().slice(-2)).map(Number);
  if (!isCounts(above[0]) || !numbers.every((n) => Number.isInteger(n) && n > 0)) return undefined;
  const [size, count] = numbers.length > 1 ? numbers : [undefined, numbers[0]];
  return { size, count, first, end: first, sample: [], names: new Set(), above, below: [] };
}

/** Adds a row to a case, and gives whether it can be one of its arcs. */
function takes({ sample, names, size = Infinity }: Case, cells: string[]): boolean {
  if (sample.length < HEAD) sample.push(cells);
  const isArc = cells.length === sample[0].length && cells.length < 7 && isNumber(cells[2]);
  return isArc && !!cells[0] && !!cells[1] && names.add(cells[0]).add(cells[1]).size <= size;
}

/** The cases under the first `titles` lines. There are none unless the first counts hold. */
function casesIn(table: Table, titles: number): Case[] {
  const cases: Case[] = [];
  let [loose, open, left, index] = [[] as Head, undefined as Case | undefined, 0, -1];
  for (const row of table.rows()) {
    const cells = written(row.cells());
    index++;
    if (!cells.length || titles-- > 0) continue;
    // Only a line of two counts begins a later case; a query of three numbers must not.
    const above = cases.length ? loose.slice(-1).filter(({ length }) => length === 2) : loose;
    if (!open && cells.length > 2 && above.length) {
      open = caseUnder(above, index);
      left = open?.count ?? 0;
    }
    if (open && takes(open, cells)) {
      if (--left) continue;
      cases.at(-1)?.below.pop();
      cases.push({ ...open, end: index + 1 });
      [loose, open] = [open.below, undefined];
    } else if (cases.length || (!open && loose.length < 3 && (cells.length < 3 || !loose.length))) {
      loose.push(...(open?.sample.slice(0, open.count - left) ?? []), cells);
      open = undefined;
    } else return [];
  }
  loose.push(...(open?.sample ?? []));
  return cases;
}

/** How many vertices some numbers imply, which count from 0 or from 1. */
const sizeFor = (names: string[]): number =>
  names.reduce((most, name) => Math.max(most, Number(name)), 0) + Number(names.includes('0'));

/** The numbers agree with the counts. This says whether they may do so by chance, and what else they may be. */
function claimOf({ size, count, sample, names, above, below }: Case): Omit<Claim, 'read'> {
  const [[counts], [arc], [next = []]] = [above, sample, below];
  const [width, text, isNamed] = [arc.length, counts.join(' '), !isInteger(arc[0])];
  const hasQueries = next.length > 0 && next.length < width && (isNamed || isCounts(next));
  // A square under its size may be a matrix, and one row under a shorter one a triangle.
  const isSquare = count === width && (size ?? width) === width;
  const isOdd = sample.some(([tail, head, value]) => tail === head || !/[1-9]/.test(value));
  if (next.length > width || (isSquare && (isOdd || !size))) return { fit: Fit.none };
  if (isSquare && width > 3) return { fit: Fit.whole };
  if (count === 1 && above.length === 2) return { fit: counts.length > 1 ? Fit.none : Fit.marked };
  if (hasQueries) return { fit: Fit.certain };
  if (counts.length !== width) {
    const all = [...names, ...below.flatMap((cells) => cells.slice(0, 2))];
    const isSwapped = below.length > 0 && size === count + below.length && sizeFor(all) <= count;
    if (isSwapped) return { fit: Fit.none, otherwise: readNote.mayEndInQuery(text) };
    return { fit: size ? Fit.certain : Fit.none };
  }
  // A line of counts that is as wide as an arc may be one, unless it would bring in a vertex of its own.
  if (isOdd || width > 3) return { fit: Fit.none };
  if (isNamed) return { fit: Fit.certain };
  const used = sizeFor([...names]);
  const agrees = count > 2 && used <= size! && [0, Number(counts[2])].includes(below.length);
  const fit = agrees && used === size && !names.has(`${count}`) ? Fit.whole : Fit.none;
  return { fit, otherwise: agrees ? readNote.mayBeCounts(text) : undefined };
}

function readCase(table: Table, chosen: Case, context: Context): Network {
  const { size = 0, count, first, end, sample, names, above, below } = chosen;
  checkListSize(size, count);
  // Where the vertices are numbered, those with no arcs count too.
  const lowest = Number(!names.has('0'));
  const isNumbered = [...names].every((n) => /^(0|[1-9]\d*)$/.test(n) && Number(n) < size + lowest);
  const vertices = isNumbered ? verticesOf(size).map((vertex) => `${vertex + lowest}`) : undefined;
  names.clear();
  const network = readEdgeList(partOf(table, first, end), sample, context, { vertices });

  const counts = above.slice(0, above.findIndex(({ length }) => length > 1) + 1 || undefined);
  const text = counts.flat().join(' ');
  context.found.notes.push(readNote.counts({ text, size: chosen.size, arcs: count }));
  // `n m s t` has its query on the line of counts.
  const inCounts = counts.flatMap((cells) => (cells.length > 3 ? [cells.slice(2)] : []));
  readQueries([...inCounts, ...above.slice(counts.length), ...below], network, context);
  return network;
}

export function contestClaim(table: Table, head: Head, context: Context): Claim | undefined {
  const isChosen = context.options.format === 'contest';
  const titles = head.slice(0, 3).findIndex((cells) => !cells.some(isText));
  const cases = titles < 0 ? [] : casesIn(table, titles);
  const matrix = (isChosen || cases.length > 0) && matrixClaim(table, head, context);
  if (matrix && matrix.fit === Fit.certain) return isChosen ? matrix : undefined;
  if (!cases.length && isChosen) throw new InputError(readError.noCounts(head[0].join(' ')));
  // Under a header, the first arc is no line of counts.
  const width = written(head[titles] ?? []).length;
  if (!cases.length || (!isChosen && width > 2 && written(head[titles - 1] ?? []).length === width))
    return undefined;
  function read(): Network {
    const network = readCase(table, chosenGraph(cases, context), context);
    noteIgnored(head.slice(0, titles), context);
    return network;
  }
  return { ...claimOf(cases[0]), read };
}
