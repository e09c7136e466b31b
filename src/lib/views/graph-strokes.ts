import type { Network } from '$lib/network/network';
import { reverseOf, roleNames, type Picture, type Role } from '$lib/replay/picture';
import type { Curve } from './graph-layout';

/** Arcs that look alike, as one path: with an element for each, a step takes too long to draw. */
export interface Stroke {
  key: string;
  role?: Role;
  lit: boolean;
  /** Whether it is drawn out from tail to head, for which it must hold one arc alone. */
  grows: boolean;
  width: number;
  lines: string;
  heads: string;
}

const RANKS = new Map(Object.keys(roleNames).map((role, rank) => [role, rank]));

/** How much a role has to say: 0 for a plain arc, and less for an arc with no role. */
export const rankOf = (role?: Role): number => (role ? RANKS.get(role)! : -1);

/** A two-way road is one line, drawn for whichever direction has more to say. */
export function leadOf(network: Network, arcs: Picture['arcs'], cell: number): number {
  const reverse = reverseOf(network, cell);
  return (rankOf(arcs.get(cell)) - rankOf(arcs.get(reverse)) || reverse - cell) > 0
    ? cell
    : reverse;
}

/** The strokes of a picture, bottom first. */
export function strokesOf(
  network: Network,
  curves: readonly Curve[],
  arcs: Picture['arcs'],
  { twoWay, pointed }: { twoWay: boolean; pointed?: number }
): Stroke[] {
  const strokes = new Map<string, Stroke>();
  for (const curve of curves) {
    const { cell } = curve;
    if (twoWay && leadOf(network, arcs, cell) !== cell) continue;
    const [role, reverse] = [arcs.get(cell), reverseOf(network, cell)];
    const lit = pointed === cell || (twoWay && pointed === reverse);
    const grows = role === 'fresh' || role === 'live';
    const width = role ? curve.width : 1;
    const key = grows ? `${cell}` : `${role} ${width} ${lit}`;
    if (!strokes.has(key)) strokes.set(key, { key, role, lit, grows, width, lines: '', heads: '' });

    const stroke = strokes.get(key)!;
    const isHeaded = (role || lit) && (!twoWay || role !== arcs.get(reverse));
    stroke.lines += isHeaded ? curve.shaft : curve.line;
    if (isHeaded) stroke.heads += curve.head;
  }
  return [...strokes.values()].sort((a, b) => rankOf(a.role) - rankOf(b.role));
}
