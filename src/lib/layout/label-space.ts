import type { Point } from '$lib/network/placement';
import { between, clamp, distance, overlap, type Box } from './geometry';

/** Lines are recorded on a grid this fine, in pixels. */
const GRAIN = 5;
/** Room for a fence to pass between a label and the edge. */
const MARGIN = 4;

/** What is on a drawing so far, for finding a label its place: boxes to stay off, and ink to avoid. */
export class LabelSpace {
  readonly size: Point;
  #boxes: Box[] = [];
  #ink: Uint8Array;
  readonly #columns: number;

  constructor(size: Point) {
    this.size = size;
    this.#columns = Math.ceil(size[0] / GRAIN);
    this.#ink = new Uint8Array(this.#columns * Math.ceil(size[1] / GRAIN));
  }

  copy(): LabelSpace {
    const copy = new LabelSpace(this.size);
    [copy.#boxes, copy.#ink] = [[...this.#boxes], this.#ink.slice()];
    return copy;
  }

  take(box: Box): void {
    this.#boxes.push(box);
  }

  /** `weight` is how much it matters that a label does not cover the path. */
  draw(path: readonly Point[], weight: number): void {
    const [width, height] = this.size;
    for (let i = 1; i < path.length; i++) {
      const count = Math.min(Math.ceil(distance(path[i - 1], path[i]) / GRAIN), 2000);
      for (let n = 0; n <= count; n++) {
        const [x, y] = between(path[i - 1], path[i], n / (count || 1));
        if (x < 0 || y < 0 || x >= width || y >= height) continue;
        const cell = Math.floor(y / GRAIN) * this.#columns + Math.floor(x / GRAIN);
        this.#ink[cell] = Math.max(this.#ink[cell], weight);
      }
    }
  }

  isFree(box: Box): boolean {
    const isInside = box.at.every(
      (at, axis) => at >= box.half[axis] - 0.01 && at <= this.size[axis] - box.half[axis] + 0.01
    );
    return isInside && !this.#boxes.some((other) => overlap(box, other));
  }

  inkUnder({ at, half }: Box): number {
    const cell = (axis: number, sign: number): number =>
      Math.floor((at[axis] + sign * (half[axis] - 1)) / GRAIN);
    const [left, right, bottom] = [cell(0, -1), cell(0, 1), cell(1, 1)];
    let sum = 0;
    for (let row = cell(1, -1); row <= bottom; row++) {
      for (let column = left; column <= right; column++)
        sum += this.#ink[row * this.#columns + column] ?? 0;
    }
    return sum;
  }

  /**
   * The best free place for a box beside `anchor`, or none. Each of `gaps` is a distance between the
   * two to try, and `cost` may add to a place's own.
   */
  beside(
    anchor: Box,
    half: Point,
    gaps: readonly number[],
    cost?: (box: Box) => number
  ): (Box & { gap: number; cost: number }) | undefined {
    let best: ReturnType<LabelSpace['beside']>;
    for (const gap of gaps) {
      for (const [dx, dy, dislike] of DIRECTIONS) {
        const price = dislike + 1.2 * (gap - gaps[0]);
        if (best && price >= best.cost) continue;
        const at = [dx, dy].map((share, axis) =>
          clamp(
            anchor.at[axis] + share * (anchor.half[axis] + half[axis] + gap),
            half[axis] + MARGIN,
            this.size[axis] - half[axis] - MARGIN
          )
        ) as Point;
        const box = { at, half };
        if (!this.isFree(box)) continue;
        const total = price + this.inkUnder(box) + (cost?.(box) ?? 0);
        if (!best || total < best.cost) best = { ...box, gap, cost: total };
      }
    }
    return best;
  }
}

/** Below, above, beside, and then the places between, with how much less each is liked. */
const DIRECTIONS = [
  [0, 1, 0],
  [0, -1, 0.5],
  [1, 0, 1],
  [-1, 0, 1],
  ...[
    [0.45, 1, 2],
    [1, 0.55, 2.5],
    [0.8, 1, 3.5]
  ].flatMap(([x, y, dislike]) => [
    [x, y, dislike],
    [-x, y, dislike],
    [x, -y, dislike],
    [-x, -y, dislike]
  ])
];
