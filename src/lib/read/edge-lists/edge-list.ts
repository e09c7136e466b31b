import { firstOf } from '../../network/first-of.js';
import { InputError } from '../../network/input-error.js';
import { verticesOf, type Network } from '../../network/network.js';
import { isCounting, isInteger, isNumber, isText, labelIn, quantityIn } from '../cell.js';
import type { Context } from '../context.js';
import { readChoice, readError } from '../messages.js';
import { asksRoute, readBeside } from '../queries.js';
import {
  extent,
  filled,
  Fit,
  headOf,
  isBare,
  mostCommon,
  refuseShortened,
  HEAD,
  vertexName,
  type Claim,
  type Head,
  type Table
} from '../table.js';
import { isClearUnit, knownUnit } from '../units.js';
import type { ArcList, ListedArc } from './arc-list.js';
import { capacityRank, namesEnds } from './column-names.js';
import { endColumns } from './end-columns.js';
import { asRowsOfArcs } from './list-forms.js';
import { findHeader, namedHeader } from './list-header.js';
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
  const [fewest, shortest] = [Math.min(...rows.map(wordsIn)), Math.min(...rows.map(extent))];
  const longer = rows.find((cells) => wordsIn(cells) > fewest && cells.length > shortest);

  const [tail, head] = ends;
  const meet = (i: number, j: number): boolean => rows.some((a) => rows.some((b) => a[i] === b[j]));
  const isNameLike = !meet(tail, head) || meet(after, tail) || meet(after, head);
  const ambiguous = longer ?? (mayAsk && fewest > after && isNameLike ? rows[0] : undefined);
  if (!ambiguous) return;

  const text = ambiguous.join(' ');
  const { line = 1 } =
    firstOf(table.rows(), 2 * HEAD).items.find((row) => row.cells().join(' ') === text) ?? {};
  const keys = { source: `${ends[0] + 1}`, target: `${after}` };
  throw new InputError(
    [readError.unclearEnds({ line, text }), readError.spacedNames()],
    longer ? [] : [{ label: readChoice.firstTwoWords(), options: keys }]
  );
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
  const { header = [] } = findHeader(head);
  const numeric = head.filter((cells) => cells.some(isNumber));
  const width = mostCommon((numeric.length ? numeric : head).map((cells) => cells.length));
  const rows = (numeric.length ? numeric : head).filter((cells) => cells.length === width);
  const namesTwo = ([, second, third]: string[]): boolean =>
    isText(second) && (isNumber(third) || isText(third));
  const left = Number(rows.length === width - 1);
  const isMatrix =
    [0, left].some((at) => isBare(numeric.slice(0, width), at)) &&
    (rows.length <= width + 1 || width > 3);
  const namesCapacity = header.some((name) => capacityRank(name) && !/(s|:)$/.test(name));
  if (namesEnds(header) || (namesCapacity && !(isMatrix && rows.length === width)))
    return Fit.marked;
  if (numeric.length && 2 * rows.map(filled).filter(namesTwo).length > rows.length)
    return Fit.marked;
  if (width === 2 && rows.length > 1 && rows.flat().every(isText)) return Fit.whole;
  // Rows of whole numbers, with s and t, are a list unless they are few, and wide or looped as no list is.
  const isEnd = (cell: string): boolean => isInteger(cell) || /^[st]$/i.test(cell);
  const isNumbered = rows.every(([tail, end]) => isEnd(tail) && isEnd(end));
  const isLooped = rows.length === 3 && rows.some(([tail, end]) => tail === end);
  const isListLike = rows.length > (width > 3 ? width + 1 : 2) ? width < 50 : width === 3;
  if (header[1] === 'column 0' && rows.length > 4) return Fit.marked;
  return isNumbered && isListLike && !isMatrix && !(isLooped && width === 3) ? Fit.whole : Fit.none;
}

export function edgeListClaim(given: Table, first: Head, context: Context): Claim {
  const reshaped = namedHeader(first) < 0 ? asRowsOfArcs(given, first) : undefined;
  const [table, head] = reshaped ? [reshaped, headOf(reshaped)] : [given, first];
  const fit = reshaped ? Fit.certain : fitOf(head.map(withUnitsJoined));
  return { fit, read: () => readEdgeList(table, head, context) };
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
  const sample = head.slice(skip).filter((cells) => extent(cells) > 1 && !namesTypes(cells));
  const width =
    mostCommon(sample.filter((cells) => cells.length > 2).map(({ length }) => length)) || 2;
  // R and pandas leave the column of row numbers out of their header.
  const isNumbered =
    given?.length === width - 1 && isCounting(sample.map(([first]) => first.replace(/:$/, '')));
  const header = isNumbered ? ['', ...given] : given;
  const names = verticesOf(header?.length ?? width).map((i) => header?.[i] || `${i + 1}`);

  const left = Math.max(0, (header ?? sample[0] ?? []).findIndex(Boolean));
  const numeric = sample.filter((cells) => cells.some(isNumber));
  const arcRows = numeric.length ? numeric : sample;
  const { ends, rowNumbers, question } = endColumns(names, arcRows, left, context.options);
  const [source, target] = ends;
  const isSpaced = table.separator === ' ';
  if (isSpaced) refuseSpacedNames(table, arcRows, ends, !header && !context.options.source);

  // A column with no heading parts the arcs from a table that stands beside them.
  const titles = [...(header ?? names), ''];
  const own = [titles.lastIndexOf('', source) + 1, titles.indexOf('', source)];
  const isApart = own[1] - own[0] > 2;
  if (isApart && `${titles}`.split(`${titles.slice(...own)}`).length > 2)
    throw new InputError(readError.sideBySide());

  const places = new Set(arcRows.flatMap((cells) => [cells[source], cells[target]]));
  const isUnnamed = (cells: string[]): boolean =>
    ends.every((i) => /^[-–—]?$/.test(cells[i] ?? '') || cells[i] === header?.[i]) &&
    !cells.some(isNumber);
  const isBeside = (cells: string[]): boolean =>
    (filled(cells).length === 1 && isText(filled(cells)[0])) ||
    isUnnamed(cells) ||
    (isApart && !cells[source] && !cells.slice(...own).some(Boolean)) ||
    namesTypes(cells) ||
    (head.length < HEAD && asksRoute(filled(cells).join(' '))) ||
    (!cells[target] && /^(total|sum)/i.test(filled(cells)[0]));
  const unitRow = sample.slice(0, 1).find((cells) => isUnnamed(cells) && cells.some(unitIn));

  function refuseMisfit(cells: string[], line: number): void {
    // A row may stop after its two ends, if they look like the other rows' ends.
    const isBareArc =
      cells.length === Math.max(...ends) + 1 &&
      isNumber(cells[source]) === isNumber(cells[target]) &&
      ends.some((i) => places.has(cells[i]));
    const isCutShort =
      cells.length < names.length &&
      !isBareArc &&
      (isSpaced ? !cells.some(isNumber) : cells.length < 3);
    if (!isCutShort && extent(cells) <= names.length) return;
    const [text, columns] = [cells.join(' '), names.length];
    const fault = readError.cellCount({ line, text, cells: cells.length, columns });
    throw new InputError(isSpaced && isText(cells[2]) ? [fault, readError.spacedNames()] : fault);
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
      const [tail, end] = ends.map((i) => labelIn(vertexName(table, cells[i] ?? '', row.line)));
      if (!tail || !end)
        throw new InputError(readError.missingEnd({ line: row.line, text: cells.join(' ') }));
      refuseMisfit(cells, row.line);
      yield { tail, head: end, cells, line: row.line };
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
    preview(list, {}, context);
    throw question;
  }
  const network = readArcList(list, context);
  readBeside(ignored, network, context, table.aside?.());
  return network;
}

/** R's tibbles print each column's type under its name. */
const namesTypes = (cells: string[]): boolean => cells.every((cell) => /^<\w+>$/.test(cell));

/** What a cell in a row of units says, without its brackets. */
function unitIn(cell: string): string {
  const unit = cell.replace(/^[([](.*)[)\]]$/, '$1');
  return knownUnit(unit) ? unit : '';
}
