import type { Messages } from '../../messages/message.js';
import { InputError } from '../../network/input-error.js';
import { verticesOf, type Network } from '../../network/network.js';
import { isCounting, isInteger, isNumber, isText, labelIn, quantityIn } from '../cell.js';
import { noteIgnored, type Context } from '../context.js';
import { readChoice, readError } from '../messages.js';
import {
  extent,
  filled,
  Fit,
  mostCommon,
  refuseShortened,
  type Claim,
  type Head,
  type Table
} from '../table.js';
import { isClearUnit, knownUnit } from '../units.js';
import type { ArcList, ListedArc } from './arc-list.js';
import { capacityRank, namesMeasure } from './column-names.js';
import { endColumns } from './end-columns.js';
import { findHeader, hasFrameHeader, namedHeader } from './list-header.js';
import { preview, readArcList } from './read-arc-list.js';

/**
 * Where spaces part the cells, “Mo i Rana Bergen 6” does not say where one name ends. `mayAsk` is for a
 * list with no header, in which a third word on every line may be a remark or the rest of a name.
 */
function refuseSpacedNames(table: Table, arcs: Head, ends: number[], mayAsk: boolean): void {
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
  const ambiguous = longer ?? (mayAsk && fewest > after && isNameLike ? rows[0] : undefined);
  if (!ambiguous) return;

  let line = 1;
  for (const row of table.rows()) {
    line = row.line;
    if (row.cells().join(' ') === ambiguous.join(' ')) break;
  }
  const keys = { source: `${ends[0] + 1}`, target: `${after}` };
  throw new InputError(
    [readError.unclearEnds({ line, text: ambiguous.join(' ') }), readError.spacedNames()],
    longer ? [] : [{ label: readChoice.firstTwoWords(), options: keys }]
  );
}

const PAIR = /^\(?([^-–—>→↔,()]+?)\s*(<?-+>|[→↔,]|[-–—]+)\s*([^-–—>→↔,()]+)\)?$/;

/** A list whose first column has both ends, as “A-B” or “(1, 2)”, with that column made into three. */
function withEndsParted(table: Table, head: Head): [Table, Head] | undefined {
  const top = head.findIndex((cells) => cells.length > 1 && isNumber(cells[1])) - 1;
  const rows = head.slice(top + 1).filter((cells) => isNumber(cells[1]));
  if (
    top < 0 ||
    !namesMeasure(head[top][1]) ||
    !rows.every(([first]) => first.length < 200 && PAIR.test(first))
  )
    return undefined;

  function parted(cells: string[]): string[] {
    if (cells.join() === head[top].join()) return ['from', 'to', 'direction', ...cells.slice(1)];
    const [, tail, mark, end] = (cells.length > 1 && cells[0].slice(0, 200).match(PAIR)) || [];
    if (!tail) return cells;
    return [tail, end, /^(-+>|→|,)$/.test(mark) ? 'one-way' : 'two-way', ...cells.slice(1)];
  }
  function* partedRows(): ReturnType<Table['rows']> {
    for (const row of table.rows()) yield { line: row.line, cells: () => parted(row.cells()) };
  }
  return [{ ...table, rows: partedRows }, head.map(parted)];
}

/** Joins each number to the unit that a separator has parted it from. */
function withUnitsJoined(cells: string[]): string[] {
  if (cells.length < 4) return cells;
  const isUnit = (cell = '', before = ''): boolean =>
    !isInteger(cell) && isClearUnit(cell) && isNumber(before) && !quantityIn(before);
  return cells.flatMap((cell, i) => {
    if (i > 2 && isUnit(cell, cells[i - 1])) return [];
    return i > 1 && isUnit(cells[i + 1], cell) ? `${cell} ${cells[i + 1]}` : cell;
  });
}

function fitOf(head: Head): Claim['fit'] {
  if (namedHeader(head) >= 0 || (hasFrameHeader(head) && head.length > 4)) return Fit.marked;
  const numeric = head.filter((cells) => cells.some(isNumber));
  const width = mostCommon((numeric.length ? numeric : head).map((cells) => cells.length));
  const rows = (numeric.length ? numeric : head).filter((cells) => cells.length === width);
  const namesTwo = ([, second, third]: string[]): boolean =>
    isText(second) && (isNumber(third) || isText(third));
  if (numeric.length && rows.map(filled).filter(namesTwo).length > rows.length / 2)
    return Fit.marked;

  const isBare = (from: Head, shift: number): boolean =>
    from.slice(0, width - shift).every((cells, i) => !/[1-9]/.test(cells[i + shift] ?? ''));
  const { header } = findHeader(head);
  const namesCapacity = header?.some((name) => capacityRank(name) && !/(s|:)$/.test(name));
  if (namesCapacity && !(rows.length === width && isBare(rows, 0))) return Fit.marked;
  const joinsNumbers = ([tail, end]: string[]): boolean => isInteger(tail) && isInteger(end);
  if (width === 2 && rows.length > 1 && rows.every((cells) => cells.every(isText)))
    return Fit.whole;
  if (width < 2 || width > 50 || !rows.every(joinsNumbers)) return Fit.none;
  if (width === 2)
    return rows.length > 3 || (rows.length === 3 && !isBare(rows.slice(1), 0))
      ? Fit.whole
      : Fit.none;

  if (rows.length > width + 1) return width === 3 || !isBare(numeric, 0) ? Fit.whole : Fit.none;
  // Few rows of whole numbers are a matrix if they have its bare diagonal, under a row of labels or not.
  const isLabelled = rows.length === 4 && isCounting(rows[0]) && isBare(rows.slice(1), 0);
  if (width > 3 || isBare(numeric, 0) || (rows.length === 2 && isBare(numeric, 1)) || isLabelled)
    return Fit.none;
  return rows.length === 3 && rows.some(([tail, end]) => tail === end) ? Fit.none : Fit.whole;
}

export function edgeListClaim(written: Table, first: Head, context: Context): Claim {
  const [table, head] = (namedHeader(first) < 0 && withEndsParted(written, first)) || [
    written,
    first
  ];
  return { fit: fitOf(head.map(withUnitsJoined)), read: () => readEdgeList(table, head, context) };
}

/** `declared` is what the input says of the list apart from its rows. */
export function readEdgeList(
  table: Table,
  written: Head,
  context: Context,
  declared: Partial<ArcList> = {}
): Network {
  const found = findHeader(written);
  // A heading for each cell means that the units have a column of their own.
  const joined = (cells: string[]): string[] =>
    cells.length > (found.header?.length ?? 0) ? withUnitsJoined(cells) : cells;
  const head = written.map(joined);
  const { header: given, skip } = found.header ? found : findHeader(head);
  const isUnitRow = (cells: string[]): boolean => !cells.some(isNumber) && cells.some(unitIn);
  const sample = head.slice(skip).filter((cells) => extent(cells) > 1 && !namesTypes(cells));
  const width =
    mostCommon(sample.filter((cells) => cells.length > 2).map(({ length }) => length)) || 2;
  // R and pandas leave the column of row numbers out of their header.
  const isNumbered =
    given?.length === width - 1 && isCounting(sample.map(([first]) => first.replace(/:$/, '')));
  const header = isNumbered ? ['', ...given] : given;
  const names = verticesOf(header?.length ?? width).map((i) => header?.[i] || `${i + 1}`);

  const left = Math.max(0, (header ?? sample[0] ?? []).findIndex(Boolean));
  const arcRows = sample.some((cells) => cells.some(isNumber))
    ? sample.filter((cells) => cells.some(isNumber))
    : sample;
  const { ends, rowNumbers, question } = endColumns(names, arcRows, left, context.options);
  const [source, target] = ends;
  const isSpaced = table.separator === ' ';
  if (isSpaced) refuseSpacedNames(table, arcRows, ends, !header && !context.options.source);

  const places = new Set(arcRows.flatMap((cells) => [cells[source], cells[target]]));
  const isUnnamed = (cells: string[]): boolean =>
    ends.every((i) => /^[-–—]?$/.test(cells[i] ?? '') || cells[i] === header?.[i]) &&
    !cells.some(isNumber);
  const isBeside = (cells: string[]): boolean =>
    (filled(cells).length === 1 && isText(filled(cells)[0])) ||
    isUnnamed(cells) ||
    namesTypes(cells) ||
    (!cells[target] && /^(total|sum)/i.test(filled(cells)[0]));
  const unitRow = sample[0] && isUnnamed(sample[0]) && isUnitRow(sample[0]) ? sample[0] : undefined;

  function faultIn(cells: string[], line: number): Messages | undefined {
    if (!labelIn(cells[source] ?? '') || !labelIn(cells[target] ?? ''))
      return readError.missingEnd({ line, text: cells.join(' ') });
    // A row may stop after its two ends, if they look like the other rows' ends.
    const isBareArc =
      cells.length === Math.max(...ends) + 1 &&
      isNumber(cells[source]) === isNumber(cells[target]) &&
      ends.some((i) => places.has(cells[i]));
    const isCutShort =
      cells.length < names.length &&
      !isBareArc &&
      (isSpaced ? !cells.some(isNumber) : cells.length < 3);
    if (!isCutShort && extent(cells) <= names.length) return undefined;
    const fault = readError.cellCount({
      line,
      text: cells.join(' '),
      cells: cells.length,
      columns: names.length
    });
    return isSpaced && isText(cells[2]) ? [fault, readError.spacedNames()] : fault;
  }

  let ignored: string[][] = [];
  function* arcs(): Generator<ListedArc> {
    const beside = head.slice(0, header ? skip - 1 : skip);
    let seen = 0;
    for (const row of table.rows()) {
      const cells = joined(row.cells());
      if (!cells.some(Boolean) || seen++ < skip) continue;
      refuseShortened(cells, row.line);
      if (isBeside(cells)) {
        if (cells.join() !== unitRow?.join()) beside.push(cells);
        continue;
      }
      const fault = faultIn(cells, row.line);
      if (fault) throw new InputError(fault);
      yield { tail: labelIn(cells[source]), head: labelIn(cells[target]), cells, line: row.line };
    }
    ignored = beside;
  }

  const list: ArcList = {
    format: 'edges',
    names,
    isHeaded: !!header,
    arcs,
    ends,
    rowNumbers,
    units: unitRow?.map(unitIn),
    separator: table.separator,
    count: () => table.countNumeric?.(skip) ?? 0,
    ...declared
  };
  if (question) {
    preview(list, new Map(), context);
    throw question;
  }
  const network = readArcList(list, context);
  noteIgnored([...ignored, ...(table.aside?.() ?? [])], context);
  return network;
}

/** R's tibbles print each column's type under its name. */
const namesTypes = (cells: string[]): boolean => cells.every((cell) => /^<\w+>$/.test(cell));

/** What a cell in a row of units says, without its brackets. */
function unitIn(cell: string): string {
  const unit = cell.replace(/^[([](.*)[)\]]$/, '$1');
  return knownUnit(unit) ? unit : '';
}
