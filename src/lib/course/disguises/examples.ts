import type { Placement } from '$lib/network/placement';
import type { ArcList } from './arc-list';
import { filledGrid, gridOf, MOST_SIDE, type Grid } from './grid';

/** Each of the three puzzles has a best walk of its own on both. */
export const FIRST_GRID = gridOf([
  [4, 7, 4, 7, 3, 6, 2],
  [1, 7, 5, 3, 6, 1, 2],
  [3, 2, 0, 7, 1, 9, 0],
  [7, 3, 9, 0, 8, 6, 8],
  [7, 8, 9, 2, 9, 2, 5]
]);
export const SMALL_GRID = gridOf([
  [5, 8, 7],
  [9, 4, 2],
  [1, 3, 6]
]);

/** A ridge and then a valley lie between the corners, with a few waves across them for passes. */
export const hills = (): Grid =>
  filledGrid(MOST_SIDE, MOST_SIDE, (x, y) => {
    const along = (Math.PI * (x + y)) / (2 * MOST_SIDE - 2);
    const waves =
      210 * Math.cos(x / 6 + Math.sin(y / 9)) * Math.cos(y / 6.5 + Math.sin(x / 11)) +
      50 * Math.sin(x / 3.1 - y / 5.3) * Math.cos(y / 3.7 + x / 9);
    return Math.round(500 + 150 * Math.sin(2 * along) + Math.sin(along) * waves);
  });

export const FIRST_LIST: ArcList = {
  labels: ['A', 'B', 'C', 'D', 'E', 'F'],
  arcs: (
    [
      [0, 1, 1],
      [0, 2, 8],
      [1, 2, 4],
      [1, 3, 9],
      [2, 3, 6],
      [2, 4, 7],
      [3, 4, 0],
      [3, 5, 5],
      [4, 5, 2]
    ] as const
  ).map((arc) => ({ arc: [...arc] }))
};

export const listText = ({ labels, arcs }: ArcList): string =>
  arcs.map(({ arc: [tail, head, cost] }) => `${labels[tail]} ${labels[head]} ${cost}`).join('\n');

/** With them, the first list is prerendered, and needs no layout. */
export const FIRST_PLACES: Placement = {
  points: [
    [0, 500],
    [300, 0],
    [300, 1000],
    [700, 0],
    [700, 1000],
    [1000, 500]
  ]
};
