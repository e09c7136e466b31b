import type { Point } from '$lib/network/placement';
import { blur2 } from 'd3-array';
import { contours } from 'd3-contour';
import { pointText } from './geometry';

const FAR = 1e4;

/**
 * A shape that is added to and carved, held as the depth inside it (negative outside) on a grid. It is
 * made within a step, so its inner loops spell out what `clamp` and `distanceToSegment` would do.
 */
export class Field {
  readonly #size: Point;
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
    [this.#size, this.#ball] = [size, ball];
    this.#grain = Math.max(4, ball / 22);
    this.#rim = Math.ceil(ball / this.#grain) + 2;
    [this.#columns, this.#rows] = size.map((side) => Math.ceil(side / this.#grain) + 2 * this.#rim);
    this.#depths = new Float32Array(this.#columns * this.#rows).fill(-FAR);
  }

  copy(): Field {
    const copy = new Field(this.#size, this.#ball);
    copy.#depths.set(this.#depths);
    return copy;
  }

  /** Adds all that lies within `radius` of a path. */
  add(path: readonly Point[], radius: number): void {
    for (let i = 1; i < path.length; i++) this.#stamp(path[i - 1], path[i], radius, 1);
  }

  /** Takes away all that lies within `radius` of a point. */
  carve(point: Point, radius: number): void {
    this.#stamp(point, point, radius, -1);
  }

  /** Fills in wherever the ball cannot go, except within `clearance` of one of `kept`. */
  fillBays(kept: readonly Point[], clearance: number): void {
    const [depths, ball, most] = [this.#depths, this.#ball, 2 * this.#grain];
    const gaps = new Float32Array(depths.length);
    for (let cell = 0; cell < gaps.length; cell++) gaps[cell] = -depths[cell];
    this.#spread(gaps);
    for (let cell = 0; cell < gaps.length; cell++)
      gaps[cell] = gaps[cell] >= ball ? ball - gaps[cell] : FAR;
    for (const cell of kept.map((point) => this.#cellAt(point)))
      gaps[cell] = Math.min(gaps[cell], ball - clearance);
    this.#spread(gaps);
    for (let cell = 0; cell < gaps.length; cell++) {
      const depth = depths[cell] > gaps[cell] - ball ? depths[cell] : gaps[cell] - ball;
      depths[cell] = depth > most ? most : depth < -most ? -most : depth;
    }
    // A small ball leaves no corner that would show.
    if (ball > 40) blur2({ data: depths, width: this.#columns }, 0.5);
  }

  /** Fills each hollow that holds none of `kept`. */
  fillHollows(kept: readonly Point[]): void {
    const [depths, columns] = [this.#depths, this.#columns];
    const isShut = new Uint8Array(depths.length);
    for (let cell = 0; cell < depths.length; cell++) isShut[cell] = depths[cell] < 0 ? 1 : 0;
    const seeds = kept.map((point) => this.#cellAt(point));
    for (let column = 0; column < columns; column++) seeds.push(column, depths.length - 1 - column);
    for (let row = 0; row < this.#rows; row++) seeds.push(row * columns, (row + 1) * columns - 1);
    while (seeds.length) {
      let cell = seeds.pop()!;
      if (cell < 0 || !isShut[cell]) continue;
      while (cell > 0 && isShut[cell - 1]) cell--;
      // One seed serves each stretch that is shut in the rows above and below.
      for (let above = 0, below = 0; cell < depths.length && isShut[cell]; cell++) {
        isShut[cell] = 0;
        const up = cell < columns ? 0 : isShut[cell - columns];
        const down = cell + columns < depths.length ? isShut[cell + columns] : 0;
        if (up && !above) seeds.push(cell - columns);
        if (down && !below) seeds.push(cell + columns);
        above = up;
        below = down;
      }
    }
    for (let cell = 0; cell < depths.length; cell++) if (isShut[cell]) depths[cell] = 1;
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
    const column = Math.round(point[0] / this.#grain) + this.#rim;
    const row = Math.round(point[1] / this.#grain) + this.#rim;
    const isOn = column >= 0 && column < this.#columns && row >= 0 && row < this.#rows;
    return isOn ? row * this.#columns + column : -1;
  }

  /** Lowers each value to a neighbour's plus the way there, in one sweep down and one back. */
  #spread(values: Float32Array): void {
    const columns = this.#columns;
    const straight = this.#grain;
    const diagonal = straight * Math.SQRT2;
    for (let step = 1; step >= -1; step -= 2) {
      const end = step > 0 ? values.length : -1;
      const back = step * columns;
      let cell = step > 0 ? columns + 1 : values.length - columns - 2;
      // The last value, and the three in the row before, move along with the sweep.
      let last = values[cell - step];
      let behind = values[cell - back - step];
      let abreast = values[cell - back];
      for (; cell !== end; cell += step) {
        const ahead = values[cell - back + step];
        let least = values[cell];
        if (abreast + straight < least) least = abreast + straight;
        if (behind + diagonal < least) least = behind + diagonal;
        if (ahead + diagonal < least) least = ahead + diagonal;
        if (last + straight < least) least = last + straight;
        values[cell] = last = least;
        behind = abreast;
        abreast = ahead;
      }
    }
  }

  /** Adds (`sign` 1) or takes away (-1) all that lies within `radius` of a segment. */
  #stamp(a: Point, b: Point, radius: number, sign: 1 | -1): void {
    const [depths, columns, grain, rim] = [this.#depths, this.#columns, this.#grain, this.#rim];
    const reach = radius + 2 * grain;
    const left = Math.max(0, Math.ceil((Math.min(a[0], b[0]) - reach) / grain) + rim);
    const right = Math.min(columns - 1, Math.floor((Math.max(a[0], b[0]) + reach) / grain) + rim);
    const top = Math.max(0, Math.ceil((Math.min(a[1], b[1]) - reach) / grain) + rim);
    const bottom = Math.min(
      this.#rows - 1,
      Math.floor((Math.max(a[1], b[1]) + reach) / grain) + rim
    );
    const dx = b[0] - a[0];
    const dy = b[1] - a[1];
    const scale = 1 / (dx * dx + dy * dy || 1);
    for (let row = top; row <= bottom; row++) {
      const y = (row - rim) * grain - a[1];
      for (let column = left; column <= right; column++) {
        const x = (column - rim) * grain - a[0];
        const along = (x * dx + y * dy) * scale;
        const share = along < 0 ? 0 : along > 1 ? 1 : along;
        const away = Math.sqrt((x - share * dx) ** 2 + (y - share * dy) ** 2);
        const cell = row * columns + column;
        // No sample that near this one can be within reach either.
        if (away >= reach) column += Math.floor((away - reach) / grain);
        else if (radius - away > sign * depths[cell]) depths[cell] = sign * (radius - away);
      }
    }
  }
}
