import type { Message } from '$lib/messages/message';
import { sparseNetworkOf } from '$lib/network/build';
import { verticesOf, type Network } from '$lib/network/network';
import { difference, rankedNetwork, type ScoredArc } from './puzzle';

/** Cells are numbered in reading order. */
export interface Grid {
  rows: number;
  columns: number;
  heights: readonly number[];
  /** What was assumed in reading it. */
  note?: Message;
}

export const MOST_SIDE = 100;

/** What a step between two cells is worth in each puzzle. */
export const SCORES = {
  lowest: Math.min,
  highest: Math.max,
  step: (a: number, b: number): number => Math.abs(difference(a, b))
};
export type GridGoal = keyof typeof SCORES;
export const GRID_GOALS = Object.keys(SCORES) as GridGoal[];

export const gridOf = (rows: number[][]): Grid => ({
  rows: rows.length,
  columns: rows[0].length,
  heights: rows.flat()
});

export const filledGrid = (
  rows: number,
  columns: number,
  heightAt: (x: number, y: number) => number
): Grid => gridOf(verticesOf(rows).map((y) => verticesOf(columns).map((x) => heightAt(x, y))));

/** Each two cells that share a side, once, with the score of the step between them. */
export const stepsIn = ({ columns, heights }: Grid, goal: GridGoal): ScoredArc[] =>
  heights.flatMap((height, cell) =>
    [(cell + 1) % columns ? cell + 1 : Infinity, cell + columns]
      .filter((next) => next < heights.length)
      .map((next): ScoredArc => [cell, next, SCORES[goal](height, heights[next])])
  );

export const networkOfGrid = (grid: Grid, goal: GridGoal): Network =>
  rankedNetwork(
    stepsIn(grid, goal).flatMap((step): ScoredArc[] => [step, [step[1], step[0], step[2]]]),
    goal,
    (source) => sparseNetworkOf(grid.heights.map(String), source)
  );

export const isLiteral = (text: string): boolean => /[[{]/.test(text);

/** As rows of numbers, or as a literal. */
export function gridText({ rows, columns, heights }: Grid, inBrackets = false): string {
  const width = heights.reduce((most, height) => Math.max(most, `${height}`.length), 0);
  const lines = verticesOf(rows).map((y) =>
    heights.slice(y * columns, (y + 1) * columns).map((height) => `${height}`.padStart(width))
  );
  return inBrackets
    ? `[${lines.map((cells) => `[${cells.join(', ')}]`).join(',\n ')}]`
    : lines.map((cells) => cells.join(' ')).join('\n');
}
