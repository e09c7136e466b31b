import type { Message, Messages } from '$lib/messages/message';
import { bisector, descending } from 'd3-array';
import type { Role } from './picture';

/** The numbers stand before the line: to its left if it stands up, and under it if it lies down. */
export type Side = 'before' | 'after';

/** Capacities along a line. Its numbers always rise upwards, or to the right. */
export interface Scale {
  /** What a screen reader is told. */
  label: Messages;
  /** The values that get a dot, falling. As many are numbered as fit. */
  values: ArrayLike<number>;
  /** With it, values stand to scale between these two. Without it, `values` stand evenly. */
  range?: [least: number, most: number];
  /** Whether the network writes greater capacities as smaller numbers, so that it runs the other way. */
  isMirrored?: boolean;
  /** Values of at least this have the colour of admitted arcs. */
  threshold?: number;
  /** Values that stand out, the most telling first.  */
  points?: { value: number; role: Role; isCurrent?: boolean }[];
  /** Arrows from one value to a lower one. A past one is a thin line. */
  hops?: { from: number; to: number; role: Role; side: Side; isPast?: boolean }[];
  /** Each is shaded, and has a line across the scale at `to`. */
  bands?: { from: number; to: number; role: Role }[];
  /** Rows of short strokes, for more values than dots could show. */
  ticks?: { values: readonly number[]; role: Role; side: Side }[];
  /** Words beside a value, or midway between two. */
  remarks?: { at: number | [number, number]; text: Message; role: Role | 'reached'; side: Side }[];
}

/** The place of a value among falling ones. */
export const indexAmong: (values: ArrayLike<number>, value: number) => number = bisector<
  number,
  number
>(descending).left;
