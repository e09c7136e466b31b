import { textWidth } from '$lib/layout/text';
import { once } from '$lib/network/memo';
import { shortNames } from '$lib/network/names';
import { capacityOf, verticesOf, type Network } from '$lib/network/network';
import { capacityText } from '$lib/network/number-style';
import type { Point } from '$lib/network/placement';

/** The smallest text in a matrix on screen, in pixels. */
const SMALLEST = 11;

/** The width of a small matrix's columns in ems, with headings of so many letters and without the row headings. */
export function columnEms(network: Network, letters: number): number {
  const names = shortNames(network.labels, letters);
  return verticesOf(network.size).reduce((sum, column) => {
    const numbers = verticesOf(network.size).map((row) =>
      capacityText(network, capacityOf(network, row, column))
    );
    const heading = textWidth(names[column], 1);
    return sum + 0.4 + Math.max(1.6, heading, ...numbers.map((text) => textWidth(text, 1)));
  }, 0);
}

export const headingEms = ({ labels }: Network, letters: number): number =>
  0.6 + Math.max(1.6, ...shortNames(labels, letters).map((name) => textWidth(name, 1)));

export const leastWidthOf = once(
  (network: Network): number => SMALLEST * (columnEms(network, 3) + headingEms(network, 3))
);

/** The most letters that row and column headings can have in a width, the rows' first. */
export function lettersFor(network: Network, width: number): [row: number, column: number] {
  const fits = (row: number, column: number, size: number): boolean =>
    size * (headingEms(network, row) + columnEms(network, column)) <= width;
  const row = [24, 14, 9, 6].find((letters) => fits(letters, 3, 13)) ?? 3;
  return [row, [14, 9, 6].find((letters) => fits(row, letters, 14)) ?? 3];
}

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
