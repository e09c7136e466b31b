// What is drawn of a network that is too large to lay out.

import { forEachInColumn, forEachInRow, type Network, type Problem } from '$lib/network/network';
import { criticalArcs } from '$lib/network/route';
import { underWhatIfs, type WhatIf } from '$lib/network/what-if';
import { usableFrom } from '$lib/network/zones';
import { widestWaysOut } from '$lib/solver/estimates';
import { reach } from '$lib/solver/reach';
import { solve } from '$lib/solver/solve';
import { fewestToStrengthen } from '$lib/solver/strengthening';

export interface Query extends Problem {
  whatIfs?: WhatIf[];
  need?: number;
}

/** Graphviz lays this many out in a second or two. */
const MOST_DRAWN = 1600;
const FEWEST_DRAWN = 120;
const MOST_ON_ROUTE = 1200;
const MOST_OF_CUT = 150;

/** A long route is known by its two ends and the stretch round its critical arc. */
function abridged(network: Network, route: number[]): number[] {
  if (route.length <= MOST_ON_ROUTE) return route;
  const [middle, reach] = [route.indexOf(criticalArcs(network, route)[0][0]), MOST_ON_ROUTE / 4];
  return route.filter((_, i) => Math.min(i, Math.abs(i - middle), route.length - 1 - i) < reach);
}

/** The vertices that the answer is about: the route's, and the cut's if it is small. A large one is seen where the route leaves it. */
export function coreOf({ network: whole, from, to, whatIfs = [], need }: Query): number[] {
  const network = usableFrom(underWhatIfs(whole, whatIfs), from);
  const { capacity, cut } = solve(network, from, to);
  const route = capacity ? reach(network, from, to, capacity).route : [];
  const plan = need && need > capacity ? fewestToStrengthen({ network, from, to }, need).route : [];
  const waysOut = widestWaysOut(network, cut);
  return [
    ...new Set([
      ...[
        from,
        to,
        ...whatIfs.flatMap((whatIf) => ('vertex' in whatIf ? whatIf.vertex : whatIf.arc))
      ],
      ...abridged(network, route),
      ...abridged(network, plan),
      ...(cut.length <= MOST_OF_CUT ? [...cut, ...waysOut.slice(0, 20).flat()] : [])
    ])
  ];
}

/** The core, and as many of its nearest neighbours as a drawing has room for. */
export function surroundingsOf(network: Network, core: readonly number[]): number[] {
  const most = Math.min(Math.max(4 * core.length, FEWEST_DRAWN), MOST_DRAWN);
  const vertices = new Set(core);
  for (const vertex of vertices) {
    if (vertices.size >= most) break;
    for (const forEach of [forEachInRow, forEachInColumn])
      forEach(
        network,
        vertex,
        (tail, head) => vertices.size < most && vertices.add(tail).add(head)
      );
  }
  return [...vertices];
}
