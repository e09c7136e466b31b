// The shapes in which programs hold a graph: nodes and links, records, and each vertex's neighbours.

import { isInteger, isNumber, isText } from '../cell.js';
import type { ReadOptions } from '../context.js';
import { sourceColumn, targetColumn } from '../edge-lists/column-names.js';
import { readNote } from '../messages.js';
import { adjacency, numberedAdjacency } from './adjacency.js';
import { fieldsOf, idOf, isDictionary, isEmpty, isScalar, type Structure } from './fields.js';
import { linksOfAdjacency, nodeLink, NODES } from './node-link.js';
import { Dictionary, type Value } from './values.js';

const LINKS = /^(links|edges|arcs|roads|bridges|connections)$/i;
const WRAPPERS = /^(graph|network|elements|data|adjacency|adj|capacit(y|ies)|weights|edges)$/i;

/** `{'from': […], 'to': […], 'capacity': […]}`, as a data frame is made. */
function recordsOfColumns({ entries }: Dictionary): Value[] | undefined {
  const names = entries.map(([key]) => idOf(key));
  const columns = entries.map(([, column]) =>
    isDictionary(column) ? column.entries.map(([, cell]) => cell) : column
  );
  const isTable = columns.every(
    (column) =>
      Array.isArray(column) && column.length === columns[0].length && column.every(isScalar)
  );
  const [source, target] = [sourceColumn(names), targetColumn(names)];
  if (
    !isTable ||
    source < 0 ||
    target < 0 ||
    entries.some(
      ([, column]) => isDictionary(column) && !isInteger(idOf(column.entries[0]?.[0] ?? ''))
    )
  )
    return undefined;
  return [...columns[0]].map((_, row) => {
    const record = new Dictionary();
    record.entries.push(...names.map((name, i): [Value, Value] => [name, columns[i][row]]));
    return record;
  });
}

/** `{'A': [0, 5], 'B': [3, 0]}` is a matrix with named rows. */
function namedRows({ entries }: Dictionary): [Value, Value][] | undefined {
  const isRow = ([key, row]: [Value, Value]): boolean =>
    isText(idOf(key)) &&
    Array.isArray(row) &&
    row.length === entries.length &&
    row.every((cell) => isScalar(cell) && !isText(cell));
  if (entries.length < 2 || !entries.every(isRow)) return undefined;
  return entries.map(([key, row]) => [
    key,
    (row as string[]).flatMap((cell, i) => (/[1-9]|inf/i.test(cell) ? [[entries[i][0], cell]] : []))
  ]);
}

/** The graph that a value holds, if it has one of the known shapes. */
export function structureOf(
  value: Value,
  options: ReadOptions,
  directed?: Value
): Structure | undefined {
  const asLinks = (links: Value[]): Structure => nodeLink(links, new Dictionary(), options);
  if (isScalar(value) || isEmpty(value)) return undefined;
  if (Array.isArray(value)) {
    const [first] = value;
    const names = isDictionary(first) ? [...fieldsOf(first).keys()] : [];
    const isRecord =
      options.source !== undefined
        ? names.includes(options.source)
        : sourceColumn(names) >= 0 && targetColumn(names) >= 0;
    const isTriple =
      Array.isArray(first) && first.length > 2 && isScalar(first[0]) && isDictionary(first.at(-1));
    if (isRecord || isTriple) return asLinks(value);
    const isRow = (row: Value): boolean =>
      isDictionary(row)
        ? row.entries.every(([key]) => isInteger(idOf(key)))
        : Array.isArray(row) && !row.some(isScalar);
    return value.every(isRow) ? numberedAdjacency(value, options) : undefined;
  }

  const links = value.find(LINKS) ?? linksOfAdjacency(value);
  const wrapped = value.entries.filter(([key, part]) => WRAPPERS.test(idOf(key)) && !isEmpty(part));
  const inner = wrapped[0]?.[1];
  const isLinks = Array.isArray(links) && !links.some(isScalar);
  const found = isLinks
    ? nodeLink(links, value, options, directed)
    : isDictionary(inner)
      ? structureOf(inner, options, value.find(/^directed$/))
      : undefined;
  if (found) {
    const isRead = ([key, part]: [Value, Value]): boolean =>
      part === (isLinks ? links : inner) ||
      isEmpty(part) ||
      /^(directed|multigraph|adjacency)$/.test(idOf(key)) ||
      (isLinks && NODES.test(idOf(key)));
    const others = value.entries
      .filter((entry) => !isRead(entry))
      .slice(0, 8)
      .map(([key]) => idOf(key));
    return others.length
      ? { ...found, notes: [...found.notes, readNote.ignoredKeys(others)] }
      : found;
  }
  if (
    value.entries.every(
      ([key, part]) =>
        Array.isArray(key) &&
        key.length === 2 &&
        !(isDictionary(part) && part.entries.some(([inner]) => Array.isArray(inner)))
    )
  )
    return asLinks(
      value.entries.map(([ends, part]) => [
        ...(ends as Value[]),
        ...(Array.isArray(part) ? part : [part])
      ])
    );
  const records = recordsOfColumns(value);
  if (records) return asLinks(records);
  const isMatrix = (part: Value): boolean =>
    Array.isArray(part) &&
    part.length > 1 &&
    part.every(
      (row) =>
        Array.isArray(row) &&
        row.length === part.length &&
        row.every((cell) => isScalar(cell) && !isText(cell))
    );
  const holdsMatrix =
    value.entries.some(([key, part]) => !isNumber(idOf(key)) && isMatrix(part)) ||
    (Array.isArray(inner) && inner.length > 0);
  return holdsMatrix ? undefined : adjacency(namedRows(value) ?? value.entries, options);
}
