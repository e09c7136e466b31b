// Nested data, and what is asked of it whatever its shape.

import type { Message } from '../../messages/message.js';
import { unnamed, type AttributedGraph, type Attributes } from '../graph-files/attributed-graph.js';
import type { ListFormat } from '../messages.js';

/** A string, a number or a word is kept as its text. Tuples and sets are lists. */
export type Value = string | Value[] | Dictionary;

export class Dictionary {
  constructor(readonly entries: [key: Value, value: Value][] = []) {}

  /** In a long list one dictionary stands for a run of them, since millions would fill the memory. */
  run?: () => Value[];

  /** The value of the first key that `name` matches. */
  find(name: RegExp): Value | undefined {
    return this.entries.find(([key]) => typeof key === 'string' && name.test(key))?.[1];
  }
}

/** Every item of a list. */
export function* eachOf(list: Value[]): Generator<Value> {
  for (const item of list) yield* (isDictionary(item) && item.run?.()) || [item];
}

export const isScalar = (value?: Value): value is string => typeof value === 'string';
export const isDictionary = (value?: Value): value is Dictionary => value instanceof Dictionary;
export const isEmpty = (value: Value): boolean =>
  !isScalar(value) && !(isDictionary(value) ? value.entries : value).length;
/** A tuple is a name too, as in networkx's grids, and D3 replaces an id with its node. */
export const idOf = (value: Value): string =>
  isScalar(value)
    ? value
    : isDictionary(value)
      ? idOf(value.find(/^(id|key|name|index)$/) ?? '')
      : `(${value.map(idOf).join(', ')})`;

/** An object's plain fields, with those of a `data` or `attributes` inside it. Its own come first. */
export function fieldsOf({ entries }: Dictionary): Attributes {
  const fields: Attributes = new Map();
  for (const [key, value] of entries) {
    if (!isDictionary(value) || (/^(source|target)$/.test(idOf(key)) && idOf(value)))
      fields.set(idOf(key), idOf(value));
    else
      for (const [name, inner] of fieldsOf(value)) if (!fields.has(name)) fields.set(name, inner);
  }
  return fields;
}

/** The values of a list or a dictionary. */
export const valuesOf = (value: Value = []): Value[] =>
  isDictionary(value)
    ? value.entries.map(([, part]) => part)
    : isScalar(value)
      ? []
      : [...eachOf(value)];

export interface Structure {
  format: ListFormat;
  graph: AttributedGraph;
  /** What was assumed or passed over. */
  notes: Message[];
  /** Its variable, or the keys that lead to it. */
  name?: string;
  /** The vertex that a link's end stands for, where that is not its id. */
  alias?: (end: string) => string;
}

/** What stands after an arc's ends: attributes, or values by their place. */
export const attributesOf = (values: Value[]): Attributes =>
  new Map(
    values.flatMap((value, i) =>
      isDictionary(value) ? [...fieldsOf(value)] : [[unnamed(i), idOf(value)]]
    )
  );
