import { InputError } from '../../network/input-error.js';
import { isInteger, isText } from '../cell.js';
import type { ReadOptions } from '../context.js';
import { namedEnds } from '../edge-lists/column-names.js';
import { AttributedGraph } from '../graph-files/attributed-graph.js';
import { readChoice, readError, readNote } from '../messages.js';
import {
  attributesOf,
  eachOf,
  fieldsOf,
  idOf,
  isDictionary,
  isEmpty,
  isScalar,
  valuesOf,
  type Dictionary,
  type Structure,
  type Value
} from './values.js';

/** `[(1, 9), (2, 4)]` may put the neighbour or the capacity first. The vertices tell which. */
function neighbourPlace(pairs: Value[][], graph: AttributedGraph, { target }: ReadOptions): number {
  if (target === '1' || target === '2') return Number(target) - 1;
  const [first, second] = [0, 1].map((place) => pairs.map((pair) => idOf(pair[place])));
  if (first.some(isText) || second.some(isText))
    return Number(!first.some(isText) && second.every(isText));
  const [firstFits, secondFits] = [first, second].map((ids) => ids.every((id) => graph.has(id)));
  if (!firstFits || !secondFits || first.every((id, i) => id === second[i]))
    return Number(secondFits && !firstFits);
  throw new InputError(readError.pairOrder(), [
    { label: readChoice.neighbourFirst(), options: { target: '1' } },
    { label: readChoice.capacityFirst(), options: { target: '2' } }
  ]);
}

/** Whether some key is another's neighbour. The keys of settings and of wrappers are not. */
export function isJoinedUp({ entries }: Dictionary): boolean {
  const keys = new Set(entries.map(([key]) => idOf(key)));
  const namesIn = (row: Value): Value[] =>
    isDictionary(row)
      ? row.entries.map(([key]) => key)
      : (Array.isArray(row) ? row : []).slice(0, 100).flatMap((item) => [item, ...valuesOf(item)]);
  return entries.some(([key, row]) =>
    namesIn(row).some((name) => idOf(name) !== idOf(key) && keys.has(idOf(name)))
  );
}

/** With `isUnproved` the keys may be mere words, so each arc must hold no more than a number or attributes. */
export function adjacency(
  rows: [Value, Value][],
  options: ReadOptions,
  isUnproved = false
): Structure | undefined {
  if (!rows.length || rows.some(([, row]) => isScalar(row) && !/^(none|null)$/i.test(row)))
    return undefined;
  const graph = new AttributedGraph();
  for (const [id] of rows) graph.declare(idOf(id));
  const pairs = rows
    .flatMap(([, row]) => (Array.isArray(row) ? row : []))
    .filter((item) => Array.isArray(item));
  if (pairs.some(({ length }) => length < 2)) return undefined;
  const place = pairs.length ? neighbourPlace(pairs, graph, options) : 0;

  const isAttribute = (part: Value): boolean =>
    isScalar(part) && !(isText(part) && graph.has(part));
  const isPlainValue = (value: Value): boolean =>
    isScalar(value) ? !isText(value) : isDictionary(value) && valuesOf(value).every(isAttribute);
  let isPlain = true;
  for (const [id, row] of rows) {
    const join = (head: Value, values: Value[]): void => {
      isPlain &&= values.length < 2 && values.every(isPlainValue);
      graph.join({ tail: idOf(id), head: idOf(head), attributes: attributesOf(values) });
    };
    const joinAll = ({ entries }: Dictionary): void =>
      entries.forEach(([head, value]) => {
        // A multigraph has one more level, with a key for each parallel arc.
        const isMulti =
          isDictionary(value) && !isEmpty(value) && valuesOf(value).every(isDictionary);
        isPlain &&= isMulti
          ? value.entries.every(([key]) => isInteger(idOf(key)))
          : !Array.isArray(value);
        for (const arc of isMulti ? valuesOf(value) : [value])
          join(head, Array.isArray(arc) ? arc : [arc]);
      });
    if (isDictionary(row)) joinAll(row);
    for (const item of Array.isArray(row) ? eachOf(row) : []) {
      if (isScalar(item)) join(item, []);
      else if (Array.isArray(item)) join(item[place], item.toSpliced(place, 1));
      else {
        const attributes = fieldsOf(item);
        const names = [...attributes.keys()];
        const key =
          names[namedEnds(names)[1]] ??
          names.find((name) => /^(id|node|vertex|neighbou?r|name)$/i.test(name));
        const head = attributes.get(key);
        if (attributes.delete(key)) graph.join({ tail: idOf(id), head: head!, attributes });
        else joinAll(item);
      }
    }
  }
  if (isUnproved && !isPlain) return undefined;
  const isSquare = rows.length > 2 && graph.edgeCount === rows.length ** 2;
  return { format: 'adjacency', graph, notes: isSquare ? [readNote.outerKeys()] : [] };
}

/** A list has no names for its vertices: they count from 0, unless the neighbours show that they count from 1. */
export function numberedAdjacency(rows: Value[], options: ReadOptions): Structure | undefined {
  const from = (first: number): Structure | undefined =>
    adjacency(
      rows.map((row, i) => [`${i + first}`, row]),
      options
    );
  const found = from(0);
  const heads = new Set<string>();
  for (const { head } of found?.graph.edges() ?? []) heads.add(head);
  if (isEmpty(rows[0]) || heads.has('0') || !heads.has(`${rows.length}`)) return found;
  return { ...from(1)!, notes: [readNote.countedFromOne(rows.length)] };
}
