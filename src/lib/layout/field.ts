import type { Point } from '$lib/network/placement';
import { blur2 } from 'd3-array';
import { contours } from 'd3-contour';
import { clamp, distanceToPath, distanceToSegment, pointText } from './geometry';

const FAR = 1e4;

/** A shape that is built up like clay, held as the depth inside it (negative outside) on a grid. */
export class Field {
  readonly #columns: number;
  readonly #rows: number;
  readonly #depths: Float32Array;
  readonly #ball: number;
  /** Pixels from one sample to the next. */
  readonly #grain: number;
  /** Samples beyond the view on each side, where the ball can roll. */
  readonly #rim: number;

  /** `ball` is the radius of the ball that `fillBays` rolls round the shape. */
  constructor(size: Point, ball: number) {
    this.#ball = ball;
    this.#grain = Math.max(4, ball / 22);
    this.#rim = Math.ceil(ball / this.#grain) + 2;
    [this.#columns, this.#rows] = size.map((side) => Math.ceil(side / this.#grain) + 2 * this.#rim);
    this.#depths = new Float32Array(this.#columns * this.#rows).fill(-FAR);
  }

  /** Adds all that lies within `radius` of a path. */
  add(path: readonly Point[], radius: number): void {
    this.#change(path, radius + 2 * this.#grain, (depth, away) => Math.max(depth, radius - away));
  }

  /** Takes away all that lies within `radius` of a point. */
  carve(point: Point, radius: number): void {
    this.#change([point, point], radius + 2 * this.#grain, (depth, away) =>
      Math.min(depth, away - radius)
    );
  }

  /** Fills in wherever the ball cannot go, except within `clearance` of one of `kept`. */
  fillBays(kept: readonly Point[], clearance: number): void {
    const [depths, ball] = [this.#depths, this.#ball];
    const gaps = this.#spread(depths.map((depth) => -depth));
    for (let cell = 0; cell < gaps.length; cell++)
      gaps[cell] = gaps[cell] >= ball ? ball - gaps[cell] : FAR;
    for (const cell of kept.map((point) => this.#cellAt(point)))
      gaps[cell] = Math.min(gaps[cell], ball - clearance);
    this.#spread(gaps);
    for (let cell = 0; cell < gaps.length; cell++)
      depths[cell] = clamp(
        Math.max(depths[cell], gaps[cell] - ball),
        -2 * this.#grain,
        2 * this.#grain
      );
    blur2({ data: depths, width: this.#columns }, Math.min(0.5, ball / 100));
  }

  /** Fills each hollow that holds none of `kept`. */
  fillHollows(kept: readonly Point[]): void {
    const [depths, columns] = [this.#depths, this.#columns];
    const isOpen = new Uint8Array(depths.length);
    const queue: number[] = [];
    const open = (cell: number): void => {
      if (depths[cell] < 0 && !isOpen[cell]) queue.push(cell);
      isOpen[cell] = 1;
    };
    for (let column = 0; column < columns; column++)
      [column, depths.length - 1 - column].forEach(open);
    for (let row = 0; row < this.#rows; row++)
      [row * columns, (row + 1) * columns - 1].forEach(open);
    for (const point of kept) open(this.#cellAt(point));
    while (queue.length) {
      const cell = queue.pop()!;
      open(cell - 1);
      open(cell + 1);
      open(cell - columns);
      open(cell + columns);
    }
    for (let cell = 0; cell < depths.length; cell++)
      if (depths[cell] < 0 && !isOpen[cell]) depths[cell] = 1;
  }

  covers(point: Point): boolean {
    return this.#depths[this.#cellAt(point)] >= 0;
  }

  /** The shape's outlines, as a path. */
  outline(): string {
    const { coordinates } = contours()
      .size([this.#columns, this.#rows])
      .contour(this.#depths as unknown as number[], 0);
    const inPixels = (point: number[]): string =>
      pointText([
        (point[0] - 0.5 - this.#rim) * this.#grain,
        (point[1] - 0.5 - this.#rim) * this.#grain
      ]);
    return coordinates
      .flat()
      .map((ring) => `M${ring.map(inPixels).join(' ')}Z`)
      .join('');
  }

  /** -1 for a point off the grid. */
  #cellAt(point: Point): number {
    const [column, row] = point.map((at) => Math.round(at / this.#grain) + this.#rim);
    return column < 0 || column >= this.#columns || row < 0 ? -1 : row * this.#columns + column;
  }

  /** Lowers each value to a neighbour's plus the way there, in one sweep down and one back. */
  #spread(values: Float32Array): Float32Array {
    const [columns, count, diagonal] = [this.#columns, values.length, this.#grain * Math.SQRT2];
    for (const step of [1, -1]) {
      const before = step * columns;
      for (let done = columns + 1; done < count; done++) {
        const cell = step > 0 ? done : count - 1 - done;
        values[cell] = Math.min(
          values[cell],
          Math.min(values[cell - step], values[cell - before]) + this.#grain,
          Math.min(values[cell - before - 1], values[cell - before + 1]) + diagonal
        );
      }
    }
    return values;
  }

  #change(
    path: readonly Point[],
    reach: number,
    changed: (depth: number, away: number) => number
  ): void {
    const [[left, right], [top, bottom]] = [this.#columns, this.#rows].map((count, axis) => {
      const along = path.map((point) => point[axis]);
      return [
        Math.max(0, Math.ceil((Math.min(...along) - reach) / this.#grain) + this.#rim),
        Math.min(count - 1, Math.floor((Math.max(...along) + reach) / this.#grain) + this.#rim)
      ];
    });
    const point: Point = [0, 0];
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        point[0] = (column - this.#rim) * this.#grain;
        point[1] = (row - this.#rim) * this.#grain;
        const away =
          path.length > 2
            ? distanceToPath(point, path)
            : distanceToSegment(point, path[0], path[1]);
        const cell = row * this.#columns + column;
        if (away < reach) this.#depths[cell] = changed(this.#depths[cell], away);
        // No sample that near this one can be within reach either.
        else column += Math.floor((away - reach) / this.#grain);
      }
    }
  }
}
