import { firstOf } from '../../network/first-of.js';
import { InputError } from '../../network/input-error.js';
import { verticesOf, type Network } from '../../network/network.js';
import { tidied } from '../../network/number-style.js';
import { CapacityReader } from '../capacity-reader.js';
import { isNumber, itemsIn, kindOf, numberIn, quantityIn } from '../cell.js';
import { caution, excerpt, PREVIEW_ROWS, type ColumnRole, type Context } from '../context.js';
import { readError, readNote, readSummary } from '../messages.js';
import type { CellPlace, Heading, NamedArc } from '../messages.js';
import { unitInHeading } from '../units.js';
import { ArcCollector } from './arc-collector.js';
import type { ArcAsRead, ArcList } from './arc-list.js';
import { capacityColumn, lanesColumn, noCapacities, unitColumn } from './capacity-column.js';
import { keyOfColumn, namesId } from './column-names.js';
import { directionsIn } from './directions.js';

/** The column that has each role. One that no column has is left out, or is -1. */
type Roles = Partial<Record<ColumnRole, number>>;

/** Shows the first rows with each column's role. It is done early too, so that a question has them beside it. */
export function preview(list: ArcList, roles: Roles, { found }: Context): void {
  const { names, ends } = list;
  const columns = names.map((name, i) => ({
    name,
    key: keyOfColumn(names, i),
    role: (Object.keys(roles) as ColumnRole[]).find((role) => roles[role] === i) ?? 'ignored'
  }));
  const arcs = firstOf(list.arcs(), PREVIEW_ROWS).items;
  // Attributes have no order of their own, so the ids go last.
  const order = [false, true].flatMap((isId) =>
    verticesOf(names.length).filter((i) => namesId(names[i]) === isId)
  );
  if (ends)
    return void (found.preview = { shape: 'list', columns, rows: arcs.map(({ cells }) => cells) });
  const fixed = (['source', 'target'] as const).map((role) => ({ name: '', role }));
  const rows = arcs.map(({ tail, head, cells }) => [
    tail,
    head,
    ...order.map((i) => cells[i] ?? '')
  ]);
  found.preview = { shape: 'graph', columns: [...fixed, ...order.map((i) => columns[i])], rows };
}

/** Nothing if no cell has a value. */
function leastOf(cells: string[], read: (cell: string) => number): number | undefined {
  const values = cells.filter((cell) => !['blank', 'none'].includes(kindOf(cell))).map(read);
  return values.length > 1 ? values.reduce((a, b) => Math.min(a, b)) : values[0];
}

const SHUT =
  /^((road|bridge) )?(closed|shut|blocked)\b|^(down|disabled|inactive|out of (service|order)|planned)$/i;
/** As in the heading “Weight restriction (0 = none)”. */
const ZERO_MEANS_NO_LIMIT = /\b0 ?(=|:|means|for|if) ?(none|no limit|no restr|unlimited|unrestr)/i;

export function readArcList(list: ArcList, context: Context): Network {
  const { options, found } = context;
  const { names, ends: [source, target] = [] } = list;
  const sample = firstOf(list.arcs(), 100).items;
  const { column: direction, wayOf } = directionsIn(list, sample, context);
  const known = { source, target, direction };
  preview(list, known, context);
  const free = verticesOf(names.length).filter((i) => !Object.values(known).includes(i));
  const capacity = capacityColumn(list, free, context);
  if (list.ends && new Set([source, target, capacity]).size < 3)
    throw new InputError(readError.sharedColumn());
  const unit = unitColumn(list, free, capacity, sample);
  const lanes = lanesColumn(list, capacity, context);
  const roles = { capacity, ...known, unit, lanes };
  preview(list, roles, context);
  const called = (i: number): Heading => (names[i] === `${i + 1}` ? i + 1 : names[i]);

  const isZeroBlank = ZERO_MEANS_NO_LIMIT.test(names[capacity] ?? '');
  const capacityIn = (cells: string[]): string => {
    const cell = cells[capacity] ?? '';
    if (isZeroBlank && cell === '0') return '';
    const hasUnit = unit >= 0 && kindOf(cells[unit]) === 'text';
    return hasUnit && isNumber(cell) && !quantityIn(cell) ? `${cell} ${cells[unit]}` : cell;
  };
  function* allCells(): Generator<string> {
    for (const { cells } of list.arcs()) yield* itemsIn(capacityIn(cells));
  }
  const { separator, isLiteral } = list;
  const heading = list.units?.[capacity] || unitInHeading(names[capacity] ?? '');
  const reader = new CapacityReader(context, allCells, { separator, isLiteral, unit: heading });
  const arcs = new ArcCollector(list.vertices, list.count);
  const unused = free.filter((i) => !Object.values(roles).includes(i));
  const isFilled = names.map(() => false);
  let several: string | undefined;
  const shut: (NamedArc & { word: string })[] = [];
  const asRead: ArcAsRead[] = [];

  for (const arc of list.arcs()) {
    const { tail, head, twoWay, cells, line } = arc;
    const cell = capacityIn(cells);
    const place = (): CellPlace =>
      line ? { line, heading: list.ends && names[capacity] } : { tail, head };
    const limits = itemsIn(cell);
    if (limits.length > 1) several ??= cell;
    const rating = leastOf(limits, (limit) => reader.read(limit, place));
    const count = lanes < 0 ? 1 : leastOf(itemsIn(cells[lanes] ?? ''), (n) => numberIn(n).value);
    const value = rating && count! > 1 ? tidied(rating * count!) : rating;
    const way = wayOf?.(arc);
    const [from, to] = way === 'backward' ? [head, tail] : [tail, head];
    const stated = way ? way === 'both' : (twoWay ?? (options.unmarked ? true : undefined));
    const isTwoWay = options.undirected || (!options.directed && stated);
    arcs.add(from, to, value, isTwoWay);
    if (context.onlist) {
      const [start, end] = options.reversed ? [to, from] : [from, to];
      asRead.push({ ...arc, from: start, to: end, twoWay: !!isTwoWay, capacity: value });
    }
    for (const i of unused) {
      if (!cells[i]) continue;
      isFilled[i] = true;
      if (value && SHUT.test(cells[i]))
        shut.push({ ends: [tail, head], word: cells[i].slice(0, 60) });
    }
  }
  if (!arcs.hasCapacities && options.missing === undefined) {
    if (!found.preview!.rows.length) throw noCapacities(list);
    throw new InputError(readError.blankCapacities(called(capacity)));
  }

  list.release?.();
  const ignored = unused.filter((i) => isFilled[i]);
  if (several) found.notes.push(readNote.leastLimit(several));
  if (lanes >= 0) found.notes.push(readNote.timesLanes(called(lanes)));
  if (shut.length) caution(context, readNote.markedClosed(excerpt(shut, 3)));
  const ignoring = list.ends ? readNote.ignoredColumns : readNote.ignoredAttributes;
  if (ignored.length) found.notes.push(ignoring(excerpt(ignored.map(called), 12)));
  context.onlist?.({ ...list, arcs: asRead, columns: { capacity, unit, direction } });
  found.preview!.direction = arcs.direction;
  const { network: bare, kept } = arcs.finish(context);
  const network = reader.finish(bare);
  found.notes.unshift(
    readSummary.list({
      format: list.format,
      size: network.size,
      arcs: kept,
      direction: arcs.direction,
      ends: list.ends?.map(called),
      capacity: capacity >= 0 && (list.isHeaded || list.ends) ? called(capacity) : undefined,
      unit: network.unit
    })
  );
  return network;
}
