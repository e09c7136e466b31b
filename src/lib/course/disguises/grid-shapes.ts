// A grid's outlines, in cells. Ten thousand cells are a few paths, since an element for each would be slow.
import { extent, group } from 'd3-array';
import type { Grid } from './grid';

const squareOf = ({ columns }: Grid, cell: number): string =>
  `M${cell % columns},${Math.floor(cell / columns)}h1v1h-1z`;

export const areaOf = (grid: Grid, cells: readonly number[]): string =>
  cells.map((cell) => squareOf(grid, cell)).join('');

const SHADES = 24;

/** The cells by their shade, from 0 for the lowest to 1 for the highest. */
export function shadesOf(grid: Grid): { shade: number; path: string }[] {
  const [least, most] = extent(grid.heights) as number[];
  const shadeOf = (cell: number): number =>
    Math.round((SHADES * (grid.heights[cell] - least)) / (most - least) || 0) / SHADES;
  return [...group(grid.heights.keys(), shadeOf)].map(([shade, cells]) => ({
    shade,
    path: areaOf(grid, cells)
  }));
}

/** Every side of a cell that has the set on one side of it alone. */
export function fenceOf({ columns }: Grid, cells: ReadonlySet<number>): string {
  let path = '';
  for (const cell of cells) {
    const [x, y] = [cell % columns, Math.floor(cell / columns)];
    if (!cells.has(cell - columns)) path += `M${x},${y}h1`;
    if (!cells.has(cell + columns)) path += `M${x},${y + 1}h1`;
    if (!x || !cells.has(cell - 1)) path += `M${x},${y}v1`;
    if (x === columns - 1 || !cells.has(cell + 1)) path += `M${x + 1},${y}v1`;
  }
  return path;
}
