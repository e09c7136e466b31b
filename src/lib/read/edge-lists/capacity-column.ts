import { firstOf } from '../../network/first-of.js';
import { InputError, type Choice } from '../../network/input-error.js';
import { itemsIn, kindOf, quantityIn } from '../cell.js';
import { caution, doubt, type Context, type ReadOptions } from '../context.js';
import { readChoice, readError, readNote } from '../messages.js';
import { filled } from '../table.js';
import { isClearUnit, knownUnit, measuresTravel, unitInHeading } from '../units.js';
import type { ArcList, ListedArc } from './arc-list.js';
import {
  capacityRank,
  chosenColumn,
  isCalledAfter,
  keyOfColumn,
  namesId,
  namesLanes,
  namesOtherMeasure,
  namesUnits
} from './column-names.js';

const SAMPLE = 100;

interface Column {
  index: number;
  name: string;
  /** Its first cells that are not blank. */
  cells: string[];
}

/** A sparse column may be blank for a long way, so the rows are read until each has shown something. */
function sampled(list: ArcList, indices: number[]): Column[] {
  const columns = indices.map((index): Column => ({ index, name: list.names[index], cells: [] }));
  let rows = 0;
  for (const { cells } of list.arcs()) {
    for (const column of columns)
      if (cells[column.index] && column.cells.length < SAMPLE)
        column.cells.push(...itemsIn(cells[column.index]).slice(0, SAMPLE));
    if (++rows >= SAMPLE && columns.every(({ cells, name }) => cells.length || /^\d+$/.test(name)))
      break;
  }
  return columns;
}

const holdsNumbers = ({ cells }: Column): boolean =>
  cells.some((cell) => ['number', 'infinite'].includes(kindOf(cell)) && /[^a-z ]|inf/i.test(cell));
const holdsDigits = ({ cells }: Column): boolean => cells.some((cell) => /\d/.test(cell));

const unitInCells = ({ cells }: Column): ReturnType<typeof knownUnit> =>
  knownUnit(quantityIn(cells.find(quantityIn) ?? '')?.unit ?? '');

function isOtherMeasure(column: Column): boolean {
  const unit = unitInCells(column);
  if (unit && unit.kind !== 'length') return measuresTravel(unit);
  return namesOtherMeasure(column.name) || (!!unit && measuresTravel(unit));
}

/** Whether its unit is one that loads and flows are measured in. */
function carries(column: Column): boolean {
  const unit = unitInCells(column) ?? knownUnit(unitInHeading(column.name) ?? '');
  return !!unit && unit.kind !== 'length' && unit.symbol !== '%' && !isOtherMeasure(column);
}

const isEverywhere = (list: ArcList, test: (cells: string[]) => boolean): boolean => {
  for (const { cells } of list.arcs()) if (!test(cells)) return false;
  return true;
};

/** The columns that may be the capacity, the less likely ones set aside as far as the evidence goes. */
function likelyColumns(list: ArcList, columns: Column[]): Column[] {
  const rankOf = ({ name }: Column): number => (list.hints?.test(name) ? 0 : capacityRank(name));
  const numeric = columns.filter(holdsNumbers);
  const measures = numeric.filter((column) => !list.hints?.test(column.name));
  const neutral = measures.filter((column) => !isOtherMeasure(column));
  for (const rank of [2, 1]) {
    const named = columns.filter((column) => rankOf(column) === rank);
    // A column that is called the capacity and cannot be read is an error, not a reason to take another.
    const found = [
      named.filter(holdsNumbers),
      named.filter(holdsDigits),
      neutral.length || numeric.some((column) => capacityRank(column.name)) ? [] : named
    ].find(({ length }) => length);
    if (found) return found;
  }
  const weights = numeric.filter(
    (column) => !measures.includes(column) && capacityRank(column.name)
  );
  // A weight on only some edges, beside a number on all of them, is for the drawing.
  const isOnAll = ({ index }: Column): boolean => isEverywhere(list, (cells) => !!cells[index]);
  if (weights.length && (weights.some(isOnAll) || !neutral.some(isOnAll)))
    return [...neutral, ...weights];
  const isSettled = measures.every((column) => neutral.includes(column) || unitInCells(column));
  if (neutral.length && (isSettled || (neutral.length === 1 && carries(neutral[0]))))
    return neutral;
  if (numeric.length) return measures.length ? measures : numeric;
  const mistyped = columns.filter(holdsDigits).filter(({ name }) => !list.hints?.test(name));
  return mistyped.length === 1 ? mistyped : [];
}

const choicesOf = (list: ArcList, columns: Column[]): Choice<ReadOptions>[] =>
  columns.slice(0, 12).map(({ index, name }) => ({
    label: readChoice.capacity({ name, isHeaded: list.isHeaded }),
    options: { capacity: keyOfColumn(list.names, index) }
  }));

/**
 * Which of the `free` columns holds the capacities. Asks unless names, units or their number settle it.
 * Gives -1 if there is none and the user has given a capacity for all.
 */
export function capacityColumn(list: ArcList, free: number[], context: Context): number {
  const { options } = context;
  if (options.capacity !== undefined) return chosenColumn(list.names, options.capacity);
  if (list.capacity !== undefined) return list.capacity;
  const columns = sampled(list, free);
  const isId = ({ name, index }: Column): boolean => namesId(name) || list.rowNumbers === index;
  const candidates = columns.filter((column) => !isId(column));
  const likely = likelyColumns(list, candidates);
  const [first] = likely;

  const isDrawing = first && list.hints?.test(first.name) && likely.length === 1;
  const isPartial =
    isDrawing && !capacityRank(first.name) && !isEverywhere(list, (cells) => !!cells[first.index]);
  if (!first || isPartial) {
    if (options.missing !== undefined) return -1;
    throw noCapacities(list, columns.filter(holdsNumbers));
  }
  const agree = (cells: string[]): boolean =>
    likely.every(({ index }) => (cells[index] ?? '') === (cells[first.index] ?? ''));
  const names = likely.map(({ name }) => ({ name, isHeaded: list.isHeaded }));
  if (likely.length > 1 && !isEverywhere(list, agree))
    throw new InputError(readError.whichCapacity(names), choicesOf(list, likely));

  if (likely.length === 1 && (isDrawing || (!capacityRank(first.name) && isOtherMeasure(first)))) {
    caution(context, readNote.unlikelyCapacity({ name: first.name, isHint: !!isDrawing }));
  }
  const optionFor = ({ index }: Column): ReadOptions => ({
    capacity: keyOfColumn(list.names, index)
  });
  // “Weight” and “value” may be anything, so any other measure that varies is a rival.
  const isVague = /^(w|weight|value|width|вес)$/i.test(first.name);
  const rivals = candidates.filter(
    (column) =>
      !likely.includes(column) &&
      holdsNumbers(column) &&
      !(isOtherMeasure(column) || namesLanes(column.name) || list.hints?.test(column.name)) &&
      (carries(column) ? capacityRank(first.name) < 2 : isVague && new Set(column.cells).size > 1)
  );
  for (const rival of rivals.slice(0, 3))
    doubt(context, { about: 'capacity', other: optionFor(rival), present: optionFor(first) });
  return first.index;
}

/** The column that multiplies the capacities, or -1. Road data often gives them for one lane, and seldom says so. */
export function lanesColumn({ names }: ArcList, capacity: number, context: Context): number {
  if (context.options.lanes) return chosenColumn(names, context.options.lanes);
  const [lanes, heading = ''] = [names.find(namesLanes), names[capacity]];
  const mayBePerLane = /cap|lane|пропускн|veh|vph|pcu/i.test(heading) && !/total/i.test(heading);
  if (lanes && lanes !== heading && mayBePerLane)
    doubt(context, { about: 'lanes', other: { lanes } });
  return -1;
}

export function noCapacities(list: ArcList, numeric: Column[] = []): InputError {
  if (!firstOf(list.arcs(), 1).items.length) return new InputError(readError.noArcs());
  if (!numeric.length) return new InputError(readError.onlyEnds());
  return new InputError(
    readError.onlyOtherNumbers(numeric.map(({ name }) => name)),
    choicesOf(list, numeric)
  );
}

/** The column of units that belongs to the capacities, or -1. */
export function unitColumn(
  { names }: ArcList,
  free: number[],
  capacity: number,
  sample: ListedArc[]
): number {
  const wordsIn = (i: number): string[] => [
    ...new Set(filled(sample.map(({ cells }) => cells[i])))
  ];
  const isUnit = (word: string): boolean => isClearUnit(word) && !/^[A-Z]$/.test(word);
  const ownerOf = (i: number): number =>
    names.findIndex((name, j) => j !== i && isCalledAfter(names[i], name));
  // A column called “unit” may name generators or crews instead, and after a length it is that length's.
  const columns = free.filter((i) => {
    const words = wordsIn(i);
    if (capacity < 0 || i === capacity || ![capacity, -1].includes(ownerOf(i))) return false;
    if (i === capacity + 1 && words.length && words.every(isUnit)) return true;
    const isNear = i === capacity + 1 || ownerOf(i) >= 0 || !namesOtherMeasure(names[i - 1] ?? '');
    const isOneWord = words.length === 1 && !!quantityIn(`1 ${words[0]}`);
    return namesUnits(names[i]) && isNear && (isOneWord || words.some(knownUnit));
  });
  const isOwn = (i: number): boolean => i === capacity + 1 || ownerOf(i) === capacity;
  return columns.find(isOwn) ?? columns[0] ?? -1;
}
