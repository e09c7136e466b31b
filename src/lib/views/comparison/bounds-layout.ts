import { textWidth } from '$lib/layout/text';
import { grouped } from '$lib/messages/format';
import type { Network } from '$lib/network/network';
import { capacityText } from '$lib/network/number-style';
import type { Point } from '$lib/network/placement';
import type { Progress, Side } from '$lib/timeline/comparison';
import { scaleLinear, scaleLog, scalePoint } from 'd3-scale';
import { curveStepAfter, line, type Line } from 'd3-shape';

interface Tick {
  at: number;
  text: string;
  /** How much of its axis it takes. */
  room: number;
}

export interface BoundsLayout {
  /** The plot's left, top, right and bottom. */
  box: number[];
  x: (reads: number) => number;
  isLog: boolean;
  /** The answer's tick is the first. */
  yTicks: Tick[];
  xTicks: Tick[];
  /** For each side: its two bounds, and the reads at which they meet. */
  lines: { path: string; known: number }[];
}

export const TYPE = 12;
/** Past this ratio, the shorter of two runs could not be seen on a plain scale. */
const LOPSIDED = 12;

/** Those that touch none before them. */
const spaced = (ticks: Tick[]): Tick[] =>
  ticks.reduce<Tick[]>(
    (kept, tick) =>
      kept.every(({ at, room }) => Math.abs(at - tick.at) >= (room + tick.room) / 2)
        ? [...kept, tick]
        : kept,
    []
  );

/** `sides` must all have run. `margin` is kept free on the right. */
export function layOutBounds(
  network: Network,
  sides: readonly Side[],
  [width, height]: Point,
  margin: number
): BoundsLayout {
  const all = sides.flatMap(({ bounds }) => bounds);
  const answer = all.at(-1)!.low;
  const values = [...new Set(all.flatMap(({ low, high }) => [low || answer, high]))]
    .filter((value) => value < Infinity)
    .sort((a, b) => b - a);
  const [top, bottom] = [2, height - 17];

  // The bounds stand evenly, as on the ladder. To scale, the last ones could not be told from the answer.
  const above = values.filter((value) => value >= answer);
  const below = values.filter((value) => value <= answer);
  const share = below.length < 2 ? 0.72 : above.length < 2 ? 0.3 : 0.52;
  const level = top + share * (bottom - top);
  const [upper, lower] = [
    scalePoint(above, [top + TYPE / 2, level]).align(1),
    scalePoint(below, [level, bottom - TYPE / 2]).align(0)
  ];
  const y = (value: number): number => (value >= answer ? upper : lower)(value)!;
  const yTicks = spaced(
    [answer, values[0], values.at(-1)!, ...values].map((value) => ({
      at: y(value),
      text: capacityText(network, value),
      room: TYPE + 1
    }))
  );

  const left = Math.max(...yTicks.map(({ text }) => textWidth(text, TYPE))) + 8;
  const right = width - margin;
  const totals = sides.map(({ bounds }) => bounds.at(-1)!.reads);
  const longest = Math.max(1, ...totals);
  const isLog = longest > LOPSIDED * Math.max(1, Math.min(...totals));
  const across = (isLog ? scaleLog : scaleLinear)([1, longest + 1], [left, right]);
  const x = (reads: number): number => across(reads + 1);

  const stairs = (edge: 'low' | 'high'): Line<Progress> =>
    line<Progress>(
      ({ reads }) => x(reads),
      (progress) => y(progress[edge])
    )
      .curve(curveStepAfter)
      .digits(1);
  const edges = [
    stairs('high').defined(({ high }) => high < Infinity),
    stairs('low').defined(({ low, high }) => low > 0 || !high)
  ];
  const lines = sides.map(({ bounds }) => ({
    path: edges.map((draw) => draw(bounds)).join(''),
    known: bounds.find(({ low, high }) => low === high)!.reads
  }));
  const xTicks = spaced(
    [longest, 0, ...lines.map(({ known }) => known)].map((reads) => ({
      at: x(reads),
      text: grouped(reads),
      room: textWidth(grouped(reads), TYPE) + 6
    }))
  );
  return { box: [left, top, right, bottom], x, isLog, yTicks, xTicks, lines };
}
