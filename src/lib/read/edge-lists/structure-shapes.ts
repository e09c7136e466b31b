// The shapes in which programs hold a graph: nodes and links, records, and each vertex's neighbours.

import { InputError, quoted } from '../../network/input-error.js';
import { isInteger, isNumber, isText } from '../cell.js';
import { AttributedGraph, unnamed, type Attributes } from '../graph-files/attributed-graph.js';
import type { ReadOptions } from '../reading.js';
import { Dictionary, type Value } from '../text/values.js';
import { sourceColumn, targetColumn } from './column-names.js';

export interface Structure {
  title: string;
  graph: AttributedGraph;
  /** What was assumed or passed over. */
  notes: string[];
  /** Whether the format has a word for direction, and this leaves it out. */
  isSilentOnDirection?: boolean;
}

const LINKS = /^(links|edges|arcs|roads|bridges|connections)$/i;
const NODES = /^(nodes|vertices)$/i;
const WRAPPERS = /^(graph|network|elements|data|adjacency|adj|capacit(y|ies)|weights|edges)$/i;

const isScalar = (value?: Value): value is string => typeof value === 'string';
const isDictionary = (value?: Value): value is Dictionary => value instanceof Dictionary;
const isEmpty = (value: Value): boolean =>
  !isScalar(value) && !(isDictionary(value) ? value.entries : value).length;
/** A tuple is a name too, as in networkx's grids, and D3 replaces an id with its node. */
const idOf = (value: Value): string =>
  isScalar(value)
    ? value
    : isDictionary(value)
      ? idOf(value.find(/^(id|key|name|index)$/) ?? '')
      : `(${value.map(idOf).join(', ')})`;

/** An object's plain fields, with those of a `data` or `attributes` inside it. */
function fieldsOf({ entries }: Dictionary): Attributes {
  return new Map(
    entries.flatMap(([key, value]): [string, string][] => {
      const name = idOf(key);
      if (isDictionary(value) && !/^(source|target)$/.test(name)) return [...fieldsOf(value)];
      return [[name, idOf(value)]];
    })
  );
}

/** What stands after an arc's ends: attributes, or values by their place. */
const attributesOf = (values: Value[]): Attributes =>
  new Map(
    values.flatMap((value, i) =>
      isDictionary(value) ? [...fieldsOf(value)] : [[unnamed(i), idOf(value)]]
    )
  );

function linkOf(
  link: Value,
  index: number,
  { source, target }: ReadOptions
): { tail: string; head: string; attributes: Attributes } {
  if (Array.isArray(link) && link.length > 1)
    return { tail: idOf(link[0]), head: idOf(link[1]), attributes: attributesOf(link.slice(2)) };
  const attributes = isDictionary(link) ? fieldsOf(link) : new Map<string, string>();
  const names = [...attributes.keys()];
  const keys = [source ?? names[sourceColumn(names)], target ?? names[targetColumn(names)]];
  const [tail, head] = keys.map((key) => attributes.get(key));
  if (tail === undefined || head === undefined)
    throw new InputError(`Link ${index + 1} has no ${tail === undefined ? 'source' : 'target'}.`);
  for (const key of keys) attributes.delete(key);
  return { tail, head, attributes };
}

/** `outer` is what an object round `top` says of the direction. */
function nodeLink(links: Value[], top: Dictionary, options: ReadOptions, outer?: Value): Structure {
  const graph = new AttributedGraph();
  const nodes = top.find(NODES) ?? [];
  const listed = isDictionary(nodes)
    ? nodes.entries
    : isScalar(nodes)
      ? []
      : nodes.map((node) => [undefined, node] as const);
  listed.forEach(([key, node], index) => {
    const attributes = isDictionary(node) ? fieldsOf(node) : new Map([['id', idOf(node)]]);
    const [id, name] = [
      ['id', 'key'],
      ['name', 'label', 'title']
    ].map((names) => names.map((n) => attributes.get(n)).find(Boolean));
    const own = key ? idOf(key) : (id ?? name ?? `${index}`);
    if (graph.vertices.has(own))
      throw new InputError(`Node ${index + 1} repeats the id ${quoted(own)}.`);
    Object.assign(graph.vertex(own), {
      name: isText(own) && !/^(n|node)\d+$/i.test(own) ? undefined : name,
      attributes
    });
  });
  const settings = fieldsOf(top);
  const stated =
    settings.get('directed') ??
    (outer && idOf(outer)) ??
    { undirected: 'false', directed: 'true' }[settings.get('type') ?? ''];
  const edges = links.map((link, index) => ({
    ...linkOf(link, index, options),
    twoWay: /^(false|0)$/i.test(stated ?? '')
  }));

  // D3 and old networkx name a link's ends by their places among the nodes.
  const ids = [...graph.vertices.keys()];
  const ends = edges.flatMap(({ tail, head }) => [tail, head]);
  const byPlace =
    !ends.every((end) => graph.vertices.has(end)) &&
    ends.every((end) => isInteger(end) && Number(end) < ids.length);
  for (const edge of edges) {
    if (byPlace)
      graph.edges.push({ ...edge, tail: ids[Number(edge.tail)], head: ids[Number(edge.head)] });
    else if (ids.length) graph.edges.push(edge);
    else graph.join(edge);
  }
  const notes = byPlace
    ? ['The links name their ends by their places among the nodes, from 0.']
    : [];
  return {
    title: ids.length ? 'Node-link data' : 'Edge list',
    graph,
    notes,
    isSilentOnDirection: ids.length > 0 && !stated
  };
}

/** `[(1, 9), (2, 4)]` may put the neighbour or the capacity first. The vertices tell which. */
function neighbourPlace(pairs: Value[][], vertices: Set<string>, { target }: ReadOptions): number {
  if (target === '1' || target === '2') return Number(target) - 1;
  const [first, second] = [0, 1].map((place) => pairs.map((pair) => idOf(pair[place])));
  if (first.some(isText) || second.some(isText))
    return Number(!first.some(isText) && second.every(isText));
  const [firstFits, secondFits] = [first, second].map((ids) => ids.every((id) => vertices.has(id)));
  if (!firstFits || !secondFits || first.every((id, i) => id === second[i]))
    return Number(secondFits && !firstFits);
  throw new InputError(
    'Each pair may be a neighbour and its capacity, or a capacity and its neighbour. Choose one.',
    [
      { label: 'The neighbour is first', options: { target: '1' } },
      { label: 'The capacity is first', options: { target: '2' } }
    ]
  );
}

function adjacency(rows: [Value, Value][], options: ReadOptions): Structure | undefined {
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
  const notes = isSquare
    ? [
        'The outer keys were taken as where arcs start. In what pandas writes, they are the columns.'
      ]
    : [];
  return { title: 'Adjacency list', graph, notes };
}

/** A list has no names for its vertices: they count from 0, unless the neighbours show that they count from 1. */
function numberedAdjacency(rows: Value[], options: ReadOptions): Structure | undefined {
  const from = (first: number): Structure | undefined =>
    adjacency(
      rows.map((row, i) => [`${i + first}`, row]),
      options
    );
  const found = from(0);
  const heads = new Set(found?.graph.edges.map(({ head }) => head));
  if (isEmpty(rows[0]) || heads.has('0') || !heads.has(`${rows.length}`)) return found;
  return {
    ...from(1)!,
    notes: [`The lists were counted from 1, since they name ${rows.length} and not 0.`]
  };
}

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

/** networkx's `adjacency_data` lists each node's neighbours in the order of the nodes. */
function linksOfAdjacency(top: Dictionary): Value[] | undefined {
  const [nodes, rows] = [top.find(NODES), top.find(/^adjacency$/)];
  if (!Array.isArray(nodes) || !Array.isArray(rows) || rows.length !== nodes.length)
    return undefined;
  return rows.flatMap((row, i) =>
    (Array.isArray(row) ? row : []).map((item) => [
      nodes[i],
      item,
      ...(isDictionary(item) ? [item] : [])
    ])
  );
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
      .map(([key]) => quoted(idOf(key)));
    return others.length
      ? { ...found, notes: [...found.notes, `Ignored what stands under ${others.join(', ')}.`] }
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
