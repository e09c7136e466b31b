import { InputError } from '../../network/input-error.js';
import { isText } from '../cell.js';
import type { ReadOptions } from '../context.js';
import { targetColumn } from '../edge-lists/column-names.js';
import { AttributedGraph } from '../graph-files/attributed-graph.js';
import { readChoice, readError, readNote } from '../messages.js';
import {
  attributesOf,
  fieldsOf,
  idOf,
  isDictionary,
  isEmpty,
  isScalar,
  type Structure
} from './fields.js';
import type { Dictionary, Value } from './values.js';

/** `[(1, 9), (2, 4)]` may put the neighbour or the capacity first. The vertices tell which. */
function neighbourPlace(pairs: Value[][], vertices: Set<string>, { target }: ReadOptions): number {
  if (target === '1' || target === '2') return Number(target) - 1;
  const [first, second] = [0, 1].map((place) => pairs.map((pair) => idOf(pair[place])));
  if (first.some(isText) || second.some(isText))
    return Number(!first.some(isText) && second.every(isText));
  const [firstFits, secondFits] = [first, second].map((ids) => ids.every((id) => vertices.has(id)));
  if (!firstFits || !secondFits || first.every((id, i) => id === second[i]))
    return Number(secondFits && !firstFits);
  throw new InputError(readError.pairOrder(), [
    { label: readChoice.neighbourFirst(), options: { target: '1' } },
    { label: readChoice.capacityFirst(), options: { target: '2' } }
  ]);
}

export function adjacency(rows: [Value, Value][], options: ReadOptions): Structure | undefined {
  if (!rows.length || rows.some(([, row]) => isScalar(row) && !/^(none|null)$/i.test(row)))
    return undefined;
  const graph = new AttributedGraph();
  for (const [id] of rows) graph.vertex(idOf(id));
  const lists = rows.map(([, row]) => (Array.isArray(row) ? row : []));
  const pairs = lists.flat().filter((item) => Array.isArray(item));
  if (pairs.some(({ length }) => length < 2)) return undefined;
  const place = pairs.length ? neighbourPlace(pairs, new Set(graph.vertices.keys()), options) : 0;

  for (const [id, row] of rows) {
    const join = (head: Value, values: Value[]): void =>
      graph.join({ tail: idOf(id), head: idOf(head), attributes: attributesOf(values) });
    const joinAll = ({ entries }: Dictionary): void =>
      entries.forEach(([head, value]) => {
        // A multigraph has one more level, with a key for each parallel arc.
        const isMulti =
          isDictionary(value) &&
          !isEmpty(value) &&
          value.entries.every(([, inner]) => isDictionary(inner));
        for (const arc of isMulti ? value.entries.map(([, inner]) => inner) : [value])
          join(head, Array.isArray(arc) ? arc : [arc]);
      });
    if (isDictionary(row)) joinAll(row);
    for (const item of Array.isArray(row) ? row : []) {
      if (isScalar(item)) join(item, []);
      else if (Array.isArray(item)) join(item[place], item.toSpliced(place, 1));
      else {
        const attributes = fieldsOf(item);
        const names = [...attributes.keys()];
        const key =
          names[targetColumn(names)] ??
          names.find((name) => /^(id|node|vertex|neighbou?r|name)$/i.test(name));
        const head = attributes.get(key);
        if (attributes.delete(key)) graph.join({ tail: idOf(id), head: head!, attributes });
        else joinAll(item);
      }
    }
  }
  const isSquare = rows.length > 2 && graph.edges.length === rows.length ** 2;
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
  for (const { head } of found?.graph.edges.arcs() ?? []) heads.add(head);
  if (isEmpty(rows[0]) || heads.has('0') || !heads.has(`${rows.length}`)) return found;
  return { ...from(1)!, notes: [readNote.countedFromOne(rows.length)] };
}
