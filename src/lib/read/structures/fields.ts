import type { Message } from '../../messages/message.js';
import { unnamed, type AttributedGraph } from '../graph-files/attributed-graph.js';
import type { Attributes } from '../graph-files/edge-store.js';
import type { ListFormat } from '../messages.js';
import { Dictionary, type Value } from './values.js';

export interface Structure {
  format: ListFormat;
  graph: AttributedGraph;
  /** What was assumed or passed over. */
  notes: Message[];
  /** Whether the format has a word for direction, and this leaves it out. */
  isSilentOnDirection?: boolean;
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

/** An object's plain fields, with those of a `data` or `attributes` inside it. */
export function fieldsOf({ entries }: Dictionary): Attributes {
  return new Map(
    entries.flatMap(([key, value]): [string, string][] => {
      const name = idOf(key);
      if (isDictionary(value) && !/^(source|target)$/.test(name)) return [...fieldsOf(value)];
      return [[name, idOf(value)]];
    })
  );
}

/** What stands after an arc's ends: attributes, or values by their place. */
export const attributesOf = (values: Value[]): Attributes =>
  new Map(
    values.flatMap((value, i) =>
      isDictionary(value) ? [...fieldsOf(value)] : [[unnamed(i), idOf(value)]]
    )
  );
