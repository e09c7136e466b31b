// The shapes in which programs hold a graph: nodes and links, records, and each vertex's neighbours.

import { isInteger, isText, kindOf } from '../cell.js';
import type { ReadOptions } from '../context.js';
import { namesEnds } from '../edge-lists/column-names.js';
import { readNote } from '../messages.js';
import { adjacency, isJoinedUp, numberedAdjacency } from './adjacency.js';
import { linksOfAdjacency, nodeLink, NODES } from './node-link.js';
import { Dictionary, fieldsOf, idOf, isDictionary, isEmpty, isScalar, valuesOf } from './values.js';
import type { Structure, Value } from './values.js';

const LINKS = /^(links|edges|arcs|roads|bridges|connections)$/i;
/** What stands at the top or under one of these keys is a graph even if its shape does not prove it. */
const WRAPPERS = /^(|graph|network|elements|data|adjacency|adj|capacit(y|ies)|weights|edges)$/i;
const NEIGHBOURS = /^(links|edges|arcs|roads|connections|neighbou?rs|adj\w*|out)$/i;
const SAMPLE = 1000;

/** Whether a value is one arc: a record that names its ends, or two ends and their attributes. */
function isLink(value: Value, { source }: ReadOptions): boolean {
  if (isScalar(value)) return false;
  if (Array.isArray(value))
    return value.length > 2 && isScalar(value[0]) && isDictionary(value.at(-1));
  // A whole graph's lists are too long to be flattened.
  const isLong = value.entries.some(([, part]) => Array.isArray(part) && part.length > 200);
  const names = isLong || value.find(LINKS) ? [] : [...fieldsOf(value).keys()];
  return source === undefined ? namesEnds(names) : names.includes(source);
}

/** The arcs of `{('A', 'B'): 9}`, or of `{'from': […], 'to': […], 'capacity': […]}` as a data frame is made. */
function linksIn({ entries }: Dictionary): Value[] | undefined {
  const isKeyedByEnds = ([key, part]: Value[]): boolean =>
    Array.isArray(key) &&
    key.length === 2 &&
    !(isDictionary(part) && part.entries.some(([inner]) => Array.isArray(inner)));
  if (entries.every(isKeyedByEnds)) return entries.map((entry) => entry.flat());
  if (!namesEnds(entries.slice(0, SAMPLE).map(([key]) => idOf(key)))) return undefined;
  const columns = entries.map(([, column]) => valuesOf(column));
  const isColumn = ([, part]: Value[], i: number): boolean =>
    !isScalar(part) &&
    columns[i].length === columns[0].length &&
    columns[i].every(isScalar) &&
    !(isDictionary(part) && !isInteger(idOf(part.entries[0]?.[0] ?? '')));
  if (!entries.every(isColumn)) return undefined;
  return columns[0].map(
    (_, row) => new Dictionary(entries.map(([key], i) => [key, columns[i][row]]))
  );
}

/** `{'A': [0, 5], 'B': [3, 0]}` is a matrix with named rows. */
function namedRows({ entries }: Dictionary): [Value, Value][] | undefined {
  const isRow = ([key, row]: Value[]): boolean =>
    isText(idOf(key)) &&
    Array.isArray(row) &&
    row.length === entries.length &&
    row.every((cell) => isScalar(cell) && kindOf(cell) !== 'text');
  if (entries.length < 2 || !entries.every(isRow)) return undefined;
  return entries.map(([key, row]) => [
    key,
    (row as string[]).flatMap((cell, i) => (/[1-9]|inf/i.test(cell) ? [[entries[i][0], cell]] : []))
  ]);
}

/** `[{'name': 'A', 'links': […]}]`, or the same by name: each vertex is a record that holds its own arcs. */
function rowsInRecords(value: Dictionary | Value[]): [Value, Value][] | undefined {
  const arcsIn = (record?: Value): Value => (isDictionary(record) && record.find(NEIGHBOURS)) || [];
  const [first] = valuesOf(arcsIn(isDictionary(value) ? value.entries[0][1] : value[0]));
  // Links that name both their ends belong to a whole graph.
  if (!first || isLink(first, {}) || (Array.isArray(first) && first.length > 2)) return undefined;
  const records = isDictionary(value) ? value.entries : valuesOf(value).map((each) => [each, each]);
  const rows = records.map(([key, record]): [Value, Value] => [idOf(key), arcsIn(record)]);
  return isJoinedUp(new Dictionary(rows)) ? rows : undefined;
}

/** The graph that a value is by its own shape. */
function shapeOf(
  value: Dictionary | Value[],
  key: string,
  options: ReadOptions,
  directed?: Value
): Structure | undefined {
  const held = rowsInRecords(value);
  if (held) return adjacency(held, options);
  if (Array.isArray(value)) {
    if ([...value.slice(0, SAMPLE), value.at(-1)!].some((item) => isLink(item, options)))
      return nodeLink(value, options, undefined, directed);
    const isRow = (row: Value): boolean =>
      isDictionary(row)
        ? row.entries.every(([key]) => isInteger(idOf(key)))
        : Array.isArray(row) && !row.some(isScalar);
    return WRAPPERS.test(key) && value.every(isRow)
      ? numberedAdjacency(valuesOf(value), options)
      : undefined;
  }
  const under = value.find(LINKS) ?? linksOfAdjacency(value);
  const listed = Array.isArray(under) ? under : valuesOf(under);
  const isLinks = listed === under ? !listed.some(isScalar) : isLink(listed[0] ?? '', options);
  if (isLinks) return nodeLink(listed, options, value, directed);
  const [links, rows] = [linksIn(value), namedRows(value)];
  if (links) return nodeLink(links, options, undefined, directed);
  return rows || isJoinedUp(value) ? adjacency(rows ?? value.entries, options) : undefined;
}

/** The graphs that a value holds at any depth. `path` is the keys that lead to it. */
export function structuresIn(
  value: Value,
  options: ReadOptions,
  path: string[] = [],
  directed?: Value
): Structure[] {
  if (isScalar(value) || isEmpty(value)) return [];
  const [key = '', name] = [path.at(-1), path.join('.') || undefined];
  const all = isDictionary(value)
    ? value.entries
    : value.slice(0, SAMPLE).filter(isDictionary).entries();
  const entries = [...all].map(
    ([key, part]) => [idOf(typeof key === 'number' ? `${key + 1}` : key), part] as const
  );
  const stated = (isDictionary(value) && value.find(/^directed$/)) || directed;
  const own = shapeOf(value, key, options, directed);
  const found = own
    ? [{ ...own, name }]
    : entries.flatMap(([key, part]) => structuresIn(part, options, [...path, key], stated));
  if (!isDictionary(value) || own?.format === 'adjacency') return found;
  if (!found.length) {
    const open = WRAPPERS.test(key) && adjacency(value.entries, options, true);
    return open ? [{ ...open, name }] : [];
  }
  const isRead = (key: string): boolean =>
    /^(directed|multigraph|adjacency)$/.test(key) ||
    (own
      ? LINKS.test(key) || NODES.test(key) || !(value.find(LINKS) ?? value.find(NODES))
      : found.some(({ name }) => `${name}.`.startsWith(`${[...path, key].join('.')}.`)));
  const others = entries.filter(([key, part]) => !isEmpty(part) && !isRead(key)).slice(0, 8);
  const notes = others.length ? [readNote.ignoredKeys(others.map(([key]) => key))] : [];
  return found.map((each) => ({ ...each, notes: [...each.notes, ...notes] }));
}
