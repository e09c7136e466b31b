// What the solver finds on a landscape, and the words for it.

import { grouped } from '$lib/messages/format';
import type { Problem } from '$lib/network/network';
import { valuesBetween, widestInRow } from '$lib/solver/estimates';
import { reach } from '$lib/solver/reach';
import { reachHistoryOf } from '$lib/solver/reach-history';
import { solve } from '$lib/solver/solve';
import { HIGHEST, type Landscape } from './landscape';

export const VILLAGES = { from: 'Upton', to: 'Overby' };

export const metres = (height: number): string => `${grouped(height)}\u00a0m`;

/** One picture of a flood. */
export interface Flood {
  water: number;
  /** The dry land within reach of the start. */
  reached: readonly number[];
  route: readonly number[];
  /** A point to single out, with the words on it. */
  pin?: { point: number; text: string; role: 'chosen' | 'critical' };
  narration: string;
}

export interface Crossing extends Problem {
  heights: Float64Array;
  /** The highest water at which the walk can be made, and the point that it covers next. */
  capacity: number;
  pass: number;
  route: number[];
  estimates: number[];
  /** The points in the order reached, and how many of them each estimate reaches. */
  order: number[];
  sizes: number[];
  /** The levels that the simple rule tries, falling. */
  levels: Float64Array;
}

export function crossingOf({ network, heights }: Landscape, from: number, to: number): Crossing {
  const solution = solve(network, from, to);
  const { capacity, estimates } = solution;
  const { order, growth } = reachHistoryOf({ network, from, to }, solution, 'paper');
  const { route } = reach(network, from, to, capacity);
  return {
    ...{ network, heights, from, to, capacity, estimates, order, route },
    pass: route.find((point) => heights[point] === capacity)!,
    sizes: growth.map(({ reached }) => reached),
    levels: valuesBetween(network, capacity, estimates[0])
  };
}

/** The name of the village that is itself the lowest point of the best walk, if one is. */
const villageAtPass = ({ from, to, pass }: Crossing): string | undefined =>
  pass === from ? VILLAGES.from : pass === to ? VILLAGES.to : undefined;

const pinOnPass = (crossing: Crossing): Flood['pin'] => ({
  point: crossing.pass,
  text: `${villageAtPass(crossing) ? 'the lowest point' : 'the pass'}, ${metres(crossing.capacity)}`,
  role: 'critical'
});

/** The method stops at the target, but land beyond it is within reach all the same. */
const dryLand = ({ network, from }: Crossing, water: number): number[] =>
  reach(network, from, -1, water).vertices;

/** Within this many metres, the reader has as good as found the answer. */
const NEAR = HIGHEST / 100;

export function floodAt(crossing: Crossing, water: number): Flood {
  const { network, heights, from, to, capacity } = crossing;
  const { route } = reach(network, from, to, water);
  const flood = { water, route, reached: heights[from] < water ? [] : dryLand(crossing, water) };
  const [at, village] = [`At ${metres(water)}`, villageAtPass(crossing)];
  const drowned = (['from', 'to'] as const).find((end) => heights[crossing[end]] < water);
  if (drowned)
    return {
      ...flood,
      narration: `${at}, ${VILLAGES[drowned]} itself is under water. Lower the water.`
    };
  if (!route.length)
    return {
      ...flood,
      narration: `${at} the golden land is all that ${VILLAGES.from} can reach, and ${VILLAGES.to} is not on it. Lower the water${water - capacity < NEAR ? ' just a little' : ''}.`
    };
  if (capacity - water > NEAR)
    return {
      ...flood,
      narration: `${at} you can still walk from ${VILLAGES.from} to ${VILLAGES.to}. How much higher can the water go?`
    };
  const limit = village
    ? `${village} itself is the lowest point of the walk`
    : 'Every walk must cross this pass or a lower one';
  return {
    ...flood,
    route: crossing.route,
    pin: pinOnPass(crossing),
    narration: `${capacity - water < 1 ? 'That is the limit.' : 'Very nearly.'} ${limit}, so the optimal route stays dry up to ${metres(capacity)}, and no walk lasts longer.`
  };
}

/** An iteration that gains this many points has crossed to other high ground. */
export const LEAP = 25;

/** The method's iteration t, from 1; the one after the last is the answer. */
export function floodOfIteration(crossing: Crossing, t: number): Flood {
  const { estimates, order, sizes, heights, route, capacity, levels } = crossing;
  const last = Math.min(t, estimates.length) - 1;
  const water = estimates[last];
  const reached = water === capacity ? dryLand(crossing, water) : order.slice(0, sizes[last]);
  const flood = { water, reached, route: [] };
  if (t > estimates.length) {
    const tried = estimates.length > 1 ? `${grouped(estimates.length)} levels` : 'one level';
    return {
      ...flood,
      route,
      pin: pinOnPass(crossing),
      narration: `The optimal route stays dry up to ${metres(capacity)}. The method tried ${tried}, where the simple rule tries ${levels.length > 1 ? grouped(levels.length) : 'one too'}.`
    };
  }
  const gained = sizes[last] - (sizes[last - 1] ?? 0);
  const isHeldByStart = widestInRow(crossing.network, crossing.from).value === estimates[0];
  const first = `No path ${isHeldByStart ? `out of ${VILLAGES.from}` : `into ${VILLAGES.to}`} is higher than ${metres(water)}, so the water starts there.`;
  const opening = !last
    ? first
    : gained >= LEAP
      ? `At ${metres(flood.water)} a pass comes out, and ${grouped(gained)} more points are within reach at a stroke.`
      : `At ${metres(flood.water)}, the shore has crept out by ${gained > 1 ? `${gained} points` : 'one point'}.`;
  if (t === estimates.length)
    return { ...flood, narration: `${opening} ${VILLAGES.to} is on the golden land.` };
  const point = order[sizes[last]];
  return {
    ...flood,
    pin: { point, text: `the widest way out, ${metres(heights[point])}`, role: 'chosen' },
    narration: `${opening} The widest way out is the highest ground just off the shore, so the water falls straight to ${metres(estimates[t])}.`
  };
}
