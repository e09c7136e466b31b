import type { ListFormat } from '../messages.js';

export interface ListedArc {
  tail: string;
  head: string;
  /** Nothing if the format does not say. */
  twoWay?: boolean;
  /** One for each of the list's `names`. */
  cells: string[];
  /** Without a line, a message names the arc by its ends. */
  line?: number;
}

/** What every format that lists arcs comes down to. */
export interface ArcList {
  format: ListFormat;
  /** Its columns, or its arcs' attributes. */
  names: string[];
  /** Whether the names are the input's own, and not the columns' numbers. */
  isHeaded: boolean;
  /** It may be called more than once. */
  arcs: () => Iterable<ListedArc>;
  /** Is called once the arcs are no longer needed, so that the network can have their memory. */
  release?: () => void;
  /** Vertices that are declared apart from the arcs. */
  vertices?: Iterable<string>;
  /** The columns of the two ends, unless the format keeps them apart. */
  ends?: [source: number, target: number];
  /** The column of capacities, where the format fixes it. */
  capacity?: number;
  rowNumbers?: number;
  /** For each column, what a row of units says. */
  units?: string[];
  /** The attributes that are about the drawing. */
  hints?: RegExp;
  separator?: string;
  /** Whether the mark between an arc's ends gives its direction. */
  hasArrows?: boolean;
  /** A quick count of its arcs, so that a list that is too long is refused without being read. */
  count?: () => number;
  /** Whether a number such as 999999 is known to be a capacity, and no stand-in for a missing arc. */
  isLiteral?: boolean;
}

/** A row of a list, with the arc that it was taken for. */
export interface ArcAsRead extends ListedArc {
  from: string;
  to: string;
  twoWay: boolean;
  /** Nothing for an arc with no capacity, and 0 for no arc. */
  capacity?: number;
}

export interface ListAsRead extends Omit<ArcList, 'arcs' | 'capacity'> {
  arcs: ArcAsRead[];
  /** The columns with these roles, or -1. */
  columns: Record<'capacity' | 'unit' | 'direction', number>;
}
