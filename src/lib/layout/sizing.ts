import { MAX_MATRIX } from '$lib/network/limits';
import { once } from '$lib/network/memo';
import type { Network } from '$lib/network/network';
import type { Point } from '$lib/network/placement';
import { clamp } from './geometry';
import { textWidth } from './text';

/** Up to this many vertices in view, each is a mark of its own. */
export const MOST_MARKS = 200;

/** Whether a network is too large to lay out, or to draw a line at a time. */
export const isHuge = ({ size }: Network): boolean => size > MAX_MATRIX;

export interface Sizes {
  /** About how far apart the vertices stand; every other size follows from it. */
  spacing: number;
  radius: number;
  /** The size of text. */
  type: number;
  /** The width of the heaviest line. */
  weight: number;
  /** How far a fence stands from the centres of its vertices. */
  berth: number;
  /** Whether each name fits on its vertex's disc. */
  namesInside: boolean;
  /** Whether, as on a road map, every line has its number at its middle, and the ends need no captions. */
  signposted: boolean;
}

/** The sizes of a drawing's marks, given how far apart its vertices stand and its shorter side. */
export type Sizing = (
  network: Network,
  spacing: number,
  side: number
) => Sizes & {
  margins: Point;
  /** Whether the sheet takes the shape of the view, unless it is a map. */
  fills?: boolean;
};

const longestInEms = once((labels: readonly string[]): number =>
  labels.slice(-4000).reduce((most, label) => Math.max(most, textWidth(label.slice(0, 14), 1)), 0)
);

export const sizesFor: Sizing = ({ size, labels }, spacing, side) => {
  const type = Math.round(clamp(Math.min(side / 27, spacing / 10.5), 12, 28));
  const longest = type * longestInEms(labels);
  const disc = Math.max(Math.min(spacing / 8.5, 1.36 * type), longest / 2 + 3, 0.85 * type);
  const namesInside = disc <= Math.min(spacing / 4.6, 1.6 * type);
  const radius = namesInside ? disc : clamp(spacing / 15, 1.6, 0.7 * type);
  const berth = clamp(
    spacing / 4.2,
    radius + 3.5,
    Math.max(radius + 8, side / (namesInside ? 7.8 : 9))
  );
  const edge = Math.max(
    berth + 3,
    size > MOST_MARKS ? 16 : radius + 4 + type * (longest < 3 * type ? 1.6 : 2.6)
  );
  const margins: Point = [
    namesInside || size > MOST_MARKS ? edge : Math.max(edge, longest / 2),
    // A view's buttons take this much of its top, which a city can spare.
    size > 10 * MOST_MARKS ? edge : Math.max(edge, 33)
  ];
  return {
    spacing,
    radius,
    type,
    weight: clamp(spacing / 30, 1.6, type / 2.3),
    berth,
    namesInside,
    signposted: false,
    margins
  };
};

export const DRAWING_MARGIN = 44;

/** For a sheet that is drawn on: where a point falls does not depend on the vertices, so adding one moves none. */
export const sizesForDrawing: Sizing = (network, spacing, side) => ({
  ...sizesFor(network, Math.min(spacing, Math.max(170, side / 2.4)), side),
  margins: [DRAWING_MARGIN, DRAWING_MARGIN],
  fills: true
});
