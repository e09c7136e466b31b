import type { Point } from '$lib/network/placement';

/** The part of a large matrix that is in view, in pixels. */
export interface MatrixWindow {
  /** From one cell to the next, across and down. */
  pitch: Point;
  /** The width of the row headings and the height of the column headings. */
  headings: Point;
  scroll: Point;
  size: Point;
}

/** Rows and columns beyond the view that still exist, so that the keyboard can step onto them. */
const SPARE = 2;

/** The places, along one axis, that are in or near the view. */
export function placesIn(
  { pitch, scroll, size }: MatrixWindow,
  axis: number,
  count: number
): number[] {
  const length = Math.min(count, Math.ceil(size[axis] / pitch[axis]) + 2 * SPARE);
  const first = Math.min(
    Math.max(0, Math.floor(scroll[axis] / pitch[axis]) - SPARE),
    count - length
  );
  return Array.from({ length }, (_, i) => first + i);
}

/** The least scrolling that shows a stretch of `length` from `start`, in a view of `room`. */
export const scrollShowing = (
  scroll: number,
  start: number,
  length: number,
  room: number
): number => Math.min(Math.max(scroll, start + length - room), start);
