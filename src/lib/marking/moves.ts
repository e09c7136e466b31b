/** An arc as its two ends, or a branch as its vertices from the start. */
export type Path = number[];

/** One thing that the learner does. `done` claims that there is nothing, or nothing more, to pick. */
export type Move = Path | { number: number } | 'done' | 'hint' | 'show';

export const same = (a: readonly number[], b: readonly number[]): boolean =>
  a.length === b.length && a.every((vertex, at) => vertex === b[at]);

export const holds = (list: readonly Path[], path: readonly number[]): boolean =>
  list.some((other) => same(other, path));

export const tipOf = (path: readonly number[]): number => path[path.length - 1];

function moveText(move: Move): string {
  if (typeof move === 'string') return move;
  if (Array.isArray(move)) return move.map((vertex) => vertex + 1).join('-');
  return `n${move.number}`.replace('+', '');
}

/** As links and storage hold them: `5-2,hint,5-2-4,done,n23`. */
export const movesText = (moves: readonly Move[]): string => moves.map(moveText).join(',');
