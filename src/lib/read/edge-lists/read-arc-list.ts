import { firstOf } from '../../network/first-of.js';
import { InputError } from '../../network/input-error.js';
import { verticesOf, type Network } from '../../network/network.js';
import { CapacityReader } from '../capacity-reader.js';
import { isNumber, kindOf, quantityIn } from '../cell.js';
import {
  caution,
  excerpt,
  PREVIEW_ROWS,
  runsBothWays,
  type ColumnRole,
  type Context
} from '../context.js';
import {
  readError,
  readNote,
  readSummary,
  type Heading,
  type NamedArc,
  type CellPlace
} from '../messages.js';
import { filled } from '../table.js';
import { knownUnit, unitInHeading } from '../units.js';
import { ArcCollector } from './arc-collector.js';
import type { ArcAsRead, ArcList } from './arc-list.js';
import { capacityColumn, noCapacities, unitColumn } from './capacity-column.js';
import { keyOfColumn, namesId, directionReader } from './column-names.js';

/** Shows the first rows with each column's role. It is done early too, so that a question has them beside it. */
export function preview(list: ArcList, roles: Map<number, ColumnRole>, { found }: Context): void {
  const { names, ends } = list;
  const columns = names.map((name, i) => ({
    name,
    key: keyOfColumn(names, i),
    role: roles.get(i) ?? 'ignored'
  }));
  const arcs = firstOf(list.arcs(), PREVIEW_ROWS).items;
  // Attributes have no order of their own, so the ids go last.
  const order = [...names.keys()].sort(
    (a, b) => Number(namesId(names[a])) - Number(namesId(names[b]))
  );
  found.preview = ends
    ? { shape: 'list', columns, rows: arcs.map(({ cells }) => cells) }
    : {
        shape: 'graph',
        columns: [
          { name: '', role: 'source' },
          { name: '', role: 'target' },
          ...order.map((i) => columns[i])
        ],
        rows: arcs.map(({ tail, head, cells }) => [tail, head, ...order.map((i) => cells[i] ?? '')])
      };
}

const SHUT = /^(closed|shut|down|blocked|disabled|inactive|out of (service|order)|planned)$/i;

function rolesIn(list: ArcList, context: Context): Map<number, ColumnRole> {
  const { names, ends } = list;
  const roles = new Map<number, ColumnRole>();
  if (ends) roles.set(ends[0], 'source').set(ends[1], 'target');
  const sample = firstOf(list.arcs(), 100).items;
  const saysWay = (i: number): boolean => {
    const wayIn = directionReader(names[i]);
    return !roles.has(i) && !!wayIn && sample.some(({ cells }) => wayIn(cells[i] ?? ''));
  };
  const direction = verticesOf(names.length).find(saysWay);
  if (direction !== undefined) roles.set(direction, 'direction');
  preview(list, roles, context);

  const free = verticesOf(names.length).filter((i) => !roles.has(i));
  const capacity = capacityColumn(list, free, context);
  if (ends && new Set([...ends, capacity]).size < 3) {
    throw new InputError(readError.sharedColumn());
  }
  const unit = unitColumn(
    list,
    capacity,
    sample.map(({ cells }) => cells)
  );
  // A column called “unit” may name generators or crews instead.
  const words = [...new Set(filled(sample.map(({ cells }) => cells[unit] ?? '')))];
  const isOneWord = words.length === 1 && !!quantityIn(`1 ${words[0]}`);
  const holdsUnits = !roles.has(unit) && (isOneWord || words.some(knownUnit));
  if (capacity >= 0) roles.set(capacity, 'capacity');
  if (capacity >= 0 && unit >= 0 && holdsUnits) roles.set(unit, 'unit');
  preview(list, roles, context);
  return roles;
}

export function readArcList(list: ArcList, context: Context): Network {
  const { options, found } = context;
  const { names } = list;
  const roles = rolesIn(list, context);
  const [capacity, unit, direction] = ['capacity', 'unit', 'direction'].map(
    (wanted) => [...roles].find(([, role]) => role === wanted)?.[0] ?? -1
  );
  const called = (i: number): Heading => (names[i] === `${i + 1}` ? i + 1 : names[i]);

  const capacityIn = (cells: string[]): string => {
    const cell = cells[capacity] ?? '';
    const hasUnit = unit >= 0 && kindOf(cells[unit]) === 'text';
    return hasUnit && isNumber(cell) && !quantityIn(cell) ? `${cell} ${cells[unit]}` : cell;
  };
  function* allCells(): Generator<string> {
    for (const { cells } of list.arcs()) yield capacityIn(cells);
  }
  const heading = list.units?.[capacity] || unitInHeading(names[capacity] ?? '');
  const reader = new CapacityReader(context, allCells, {
    separator: list.separator,
    unit: heading,
    isLiteral: list.isLiteral
  });
  const wayIn = directionReader(names[direction] ?? '');
  const arcs = new ArcCollector(list.vertices, list.count);
  const isFilled = names.map(() => false);
  const shut: (NamedArc & { word: string })[] = [];
  const asRead: ArcAsRead[] = [];

  for (const { tail, head, twoWay, cells, line } of list.arcs()) {
    const cell = capacityIn(cells);
    const place = (): CellPlace =>
      line === undefined
        ? { tail, head }
        : { line, ...(list.ends && { heading: names[capacity] }) };
    const value = reader.read(cell, place);
    const isUnrated = !value && ['blank', 'none'].includes(kindOf(cell));
    const way = wayIn?.(cells[direction] ?? '');
    const [from, to] = way === 'backward' ? [head, tail] : [tail, head];
    const isTwoWay = runsBothWays(options, way ? way === 'both' : !!twoWay);
    const rating = isUnrated ? undefined : value;
    arcs.add(from, to, rating, isTwoWay);
    if (context.onlist) {
      const [start, end] = options.reversed ? [to, from] : [from, to];
      asRead.push({
        tail,
        head,
        cells,
        line,
        from: start,
        to: end,
        twoWay: isTwoWay,
        capacity: rating
      });
    }
    for (let i = 0; i < isFilled.length; i++) {
      if (!cells[i] || roles.has(i)) continue;
      isFilled[i] = true;
      if (value && SHUT.test(cells[i])) shut.push({ ends: [tail, head], word: cells[i] });
    }
  }
  if (!arcs.hasCapacities && options.missing === undefined) {
    if (!arcs.hasArcs) throw noCapacities(list);
    throw new InputError(readError.blankCapacities(called(capacity)));
  }

  const ignored = verticesOf(names.length).filter((i) => isFilled[i]);
  if (shut.length) caution(context, readNote.markedClosed(excerpt(shut, 3)));
  if (ignored.length)
    found.notes.push(
      readNote[list.ends ? 'ignoredColumns' : 'ignoredAttributes'](excerpt(ignored.map(called), 12))
    );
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
