import { verticesIn } from '$lib/links/read-link';
import type { Network } from '$lib/network/network';
import type { Move } from './moves';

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
