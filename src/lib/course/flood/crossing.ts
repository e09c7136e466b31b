// What the solver finds on a landscape.

import type { Message, Messages } from '$lib/messages/message';
import type { Problem } from '$lib/network/network';
import { valuesBetween, widestInRow } from '$lib/solver/estimates';
import { reach } from '$lib/solver/reach';
import { reachHistoryOf } from '$lib/solver/reach-history';
import { solve } from '$lib/solver/solve';
import type { Scale } from '$lib/timeline/scale';
import type { Frame, Timeline } from '$lib/timeline/timeline';
import { HIGHEST, type Landscape } from './landscape';
import { labels, say } from './messages';

/** One picture of a flood. */
export interface Flood {
  water: number;
  /** The dry land within reach of the start. */
  reached: readonly number[];
  route: readonly number[];
  /** A point to single out, with the words on it. */
  pin?: { point: number; text: Message; role: 'chosen' | 'critical' };
  narration: Messages;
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

/** The village that is itself the lowest point of the best walk, if one is. */
const villageAtPass = ({ from, to, pass }: Crossing): 'from' | 'to' | undefined =>
  pass === from ? 'from' : pass === to ? 'to' : undefined;

const pinOnPass = (crossing: Crossing): Flood['pin'] => ({
  point: crossing.pass,
  text: labels.pass({ water: crossing.capacity, isVillage: !!villageAtPass(crossing) }),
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

  const drowned = (['from', 'to'] as const).find((end) => heights[crossing[end]] < water);
  if (drowned)
    return {
      ...flood,
      narration: say.drowned({ water, village: drowned })
    };
  if (!route.length)
    return {
      ...flood,
      narration: say.cutOff({ water, isNear: water - capacity < NEAR })
    };
  if (capacity - water > NEAR)
    return {
      ...flood,
      narration: say.stillDry({ water })
    };
  return {
    ...flood,
    route: crossing.route,
    pin: pinOnPass(crossing),
    narration: [
      say.atLimit({ isExact: capacity - water < 1 }),
      say.limit({ water: capacity, village: villageAtPass(crossing) })
    ]
  };
}

/** An iteration that gains this many points has crossed to other high ground. */
const LEAP = 25;

/** The method's iteration t, from 1; the one after the last is the answer. */
export function floodOfIteration(crossing: Crossing, t: number): Flood {
  const { estimates, order, sizes, heights, route, capacity, levels } = crossing;
  const last = Math.min(t, estimates.length) - 1;
  const water = estimates[last];
  const reached = water === capacity ? dryLand(crossing, water) : order.slice(0, sizes[last]);
  const flood = { water, reached, route: [] };
  if (t > estimates.length) {
    return {
      ...flood,
      route,
      pin: pinOnPass(crossing),
      narration: say.answer({ water, method: estimates.length, simple: levels.length })
    };
  }
  const gained = sizes[last] - (sizes[last - 1] ?? 0);
  const isHeldByStart = widestInRow(crossing.network, crossing.from).value === estimates[0];
  const first = say.firstLevel({ water, village: isHeldByStart ? 'from' : 'to' });
  const opening = !last
    ? first
    : gained >= LEAP
      ? say.passComesOut({ water, gained })
      : say.shoreCreeps({ water, gained });
  if (t === estimates.length) return { ...flood, narration: [opening, say.arrives()] };
  const point = order[sizes[last]];
  return {
    ...flood,
    pin: { point, text: labels.wayOut({ water: heights[point] }), role: 'chosen' },
    narration: [opening, say.fallsTo({ water: estimates[t] })]
  };
}

export interface FloodFrame extends Frame {
  flood: Flood;
}

/** The levels that each rule has tried by the time that the water has fallen so far. */
function levelsOf({ estimates, levels, capacity }: Crossing, water: number): Scale {
  const [method, simple] = [estimates, [...levels]].map((all) =>
    all.filter((level) => level >= water)
  );
  const counts = [
    labels.byMethod({ count: method.length }),
    labels.bySimpleRule({ count: simple.length })
  ];
  const [top] = estimates;
  return {
    label: counts,
    values: [],
    range: [capacity, top],
    ticks: [
      { values: method, role: 'chosen', side: 'after' },
      { values: simple, role: 'admitted', side: 'before' }
    ],
    remarks: [
      { at: [top, capacity], text: counts[0], role: 'chosen', side: 'after' },
      { at: [top, capacity], text: counts[1], role: 'admitted', side: 'before' },
      { at: top, text: labels.level({ water: top }), role: 'plain', side: 'before' },
      { at: capacity, text: labels.lower(), role: 'plain', side: 'before' }
    ]
  };
}

/** The method in the flood, with a step for each iteration and one for the answer. */
export function floodTimeline(crossing: Crossing): Timeline<FloodFrame> {
  const {
    network,
    sizes,
    estimates: { length }
  } = crossing;
  const isLeap = (cursor: number): boolean => sizes[cursor] - sizes[cursor - 1] >= LEAP;

  function frameAt(cursor: number): FloodFrame {
    const flood = floodOfIteration(crossing, cursor + 1);
    const { water, narration } = flood;
    return {
      title:
        cursor < length ? labels.iteration({ t: cursor + 1, water }) : labels.finished({ water }),
      narration,
      flood,
      picture: { arcs: new Map(), threshold: water },
      scale: levelsOf(crossing, water),
      // Play hurries down the hillsides, and lingers where a pass comes out.
      duration: isLeap(cursor) ? 2200 : isLeap(cursor + 1) ? 1000 : Math.min(700, 8000 / length)
    };
  }
  return { network, subject: labels.subject(), length, marks: [], frameAt };
}
