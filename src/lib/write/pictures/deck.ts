import { clamp } from '$lib/layout/geometry';
import { grouped } from '$lib/messages/format';
import { msg } from '$lib/messages/message';
import type { FullPlacement, Point } from '$lib/network/placement';
import type { Timeline } from '$lib/timeline/timeline';
import type { View } from '$lib/views/view';

/** A range of a timeline's steps, with all that their slides show. */
export interface Deck {
  timeline: Timeline;
  views: readonly View[];
  placement?: FullPlacement;
  /** What the answer assumes, such as a closed bridge. */
  condition?: string;
  first: number;
  last: number;
}

/** A browser lays all of a printout out at once, and nobody sits through a longer animation. */
export const MOST_SLIDES = 200;

/** The part of a deck that one file holds: all of it, or else the batch that `cursor` is in. */
export function batchAt({ first, last }: Pick<Deck, 'first' | 'last'>, cursor: number): number[] {
  const before = clamp(cursor, first, last) - first;
  const start = first + before - (before % MOST_SLIDES);
  return Array.from({ length: Math.min(MOST_SLIDES, last - start + 1) }, (_, at) => start + at);
}

/** In CSS pixels. A screen, a page and an animation all scale this one layout. */
export const SLIDE: Point = [960, 540];

export const batchText = (batch: number[]): string =>
  msg`steps ${grouped(batch[0])} to ${grouped(batch[batch.length - 1])}`;
