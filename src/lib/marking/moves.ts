import { verticesIn } from '$lib/links/read-link';
import type { Network } from '$lib/network/network';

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

function moveIn(text: string, network: Network): Move | undefined {
  if (text === 'done' || text === 'hint' || text === 'show') return text;
  const number = /^n\d/.test(text) ? Number(text.slice(1)) : NaN;
  if (Number.isFinite(number)) return { number };
  const path = text.split('-').map((vertex) => verticesIn(vertex, network)?.[0]);
  return path.length > 1 && path.every((vertex) => vertex !== undefined) ? path : undefined;
}

/** The moves up to the first that cannot be read, which is given as `unread`. */
export function movesIn(text: string, network: Network): { moves: Move[]; unread?: string } {
  const moves: Move[] = [];
  for (const written of text ? text.split(',') : []) {
    const move = moveIn(written, network);
    if (!move) return { moves, unread: written };
    moves.push(move);
  }
  return { moves };
}
