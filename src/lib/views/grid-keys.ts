import type { Arc } from '$lib/network/network';

const moves: Record<string, Arc> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1]
};

/** Where an arrow key leads from a cell of a square grid; nowhere for any other key. */
export function cellAfterKey(key: string, [row, column]: Arc, size: number): Arc | undefined {
  const within = (index: number): number => Math.min(Math.max(index, 0), size - 1);
  const move = moves[key];
  return move && [within(row + move[0]), within(column + move[1])];
}
