import { msg, type Message, type Messages } from '$lib/messages/message';
import { cellOf, type Arc, type Network, type Problem } from '$lib/network/network';
import { arcsAlong, criticalArcs } from '$lib/network/route';
import type { WhatIf } from '$lib/network/what-if';

/**
 * What an arc means at this moment, from the least telling to the most. Each role has one colour and
 * one pattern in every view.
 */
export const roleNames = {
  plain: msg`an arc`,
  exit: msg`a way out`,
  admitted: msg`in the threshold set`,
  fresh: msg`new in the threshold set`,
  blocked: msg`ruled out`,
  candidate: msg`the best in its row or column`,
  read: msg`being read`,
  live: msg`on the current route`,
  chosen: msg`sets the estimate`,
  optimal: msg`on an optimal route`,
  critical: msg`critical arc`,
  picked: 'picked'
} as const;

export type Role = keyof typeof roleNames;

const RANKS = new Map(Object.keys(roleNames).map((role, rank) => [role, rank]));

/** How much a role has to say: 0 for a plain arc, and less for an arc with no role. */
export const rankOf = (role?: Role): number => (role ? RANKS.get(role)! : -1);

/** Words that stand on the thing they name: an arc, a vertex, the fence, or any one arc of the threshold set. */
export interface Note {
  on: Arc | number | 'fence' | 'threshold';
  text: Message;
  role: Role | 'reached';
}

/** What the matrix and the graph show of a network. */
export interface Picture {
  from?: number;
  to?: number;
  /** Roles by `cellOf`. They cover those that `threshold` and `plain` give. */
  arcs: ReadonlyMap<number, Role>;
  /** Arcs of at least this are admitted, and fresh if they are below `freshBelow`. */
  threshold?: number;
  freshBelow?: number;
  /** For a picture of the network itself: all its arcs, or as many of the widest as make no web. */
  plain?: 'all' | 'widest';
  reached?: ReadonlySet<number>;
  /** How many of those, the last ones, this iteration has added. A street map shows them brighter. */
  gained?: number;
  /** The arcs that join the reached vertices. With it, even if empty, they get a fence. */
  innerArcs?: readonly Arc[];
  /** The row or column being read. */
  row?: number;
  column?: number;
  /** The end of the growing route. */
  tip?: number;
  /** The arc that the step is about, which no view may hide. */
  focus?: Arc;
  /** The arcs of what the reader is pointing at in another view. */
  lit?: readonly Arc[];
  notes?: readonly Note[];
  /** The vertices and arcs that get a cross. */
  closed?: readonly WhatIf[];
  /** Entries that the matrix strikes through, and the graph leaves out. */
  struck?: readonly Arc[];
  /** On the island map: a value on each island, and a truck at the end of the route that it has driven. */
  tags?: readonly (string | undefined)[];
  truck?: { route: readonly number[]; load?: number };
}

export function roleOf(picture: Picture, cell: number, capacity: number): Role | undefined {
  const role = picture.arcs.get(cell);
  if (role || !capacity) return role;
  if (capacity >= (picture.threshold ?? Infinity))
    return capacity < (picture.freshBelow ?? 0) ? 'fresh' : 'admitted';
  return picture.plain ? 'plain' : undefined;
}

export type ArcHighlight = [role: Role, arcs: readonly Arc[]];

/** Gives arcs their roles; a later highlight covers an earlier one. */
export function paint(network: Network, ...highlights: ArcHighlight[]): Map<number, Role> {
  const roles = new Map<number, Role>();
  for (const [role, arcs] of highlights)
    for (const arc of arcs) roles.set(cellOf(network, arc), role);
  return roles;
}

/** Routes with their critical arcs on top. */
export const routeHighlights = (
  network: Network,
  routes: number[][],
  role: Role
): ArcHighlight[] => [
  [role, routes.flatMap(arcsAlong)],
  ['critical', routes.flatMap((route) => criticalArcs(network, route))]
];

export const pictureOf = (
  { network, from, to }: Problem,
  ...highlights: ArcHighlight[]
): Picture => ({
  from,
  to,
  arcs: paint(network, ...highlights)
});

/** A set of vertices with a fence round it. */
export const fenced = (
  vertices: Iterable<number>,
  innerArcs: readonly Arc[] = []
): Partial<Picture> => ({
  reached: new Set(vertices),
  innerArcs
});

/** A note on the first of some arcs or vertices, if there is one. */
export const noteOn = (places: readonly Note['on'][], text: Message, role: Note['role']): Note[] =>
  places.slice(0, 1).map((on) => ({ on, text, role }));

/** A picture of a network, with the words that go under it. */
export interface Illustration {
  network: Network;
  picture: Picture;
  sentence: Messages;
  /** What some of its marks stand for, if not what they do in a run. */
  meanings?: Partial<Record<Role | 'reached', string>>;
}
