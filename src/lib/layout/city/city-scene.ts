import type { Arc } from '$lib/network/network';
import type { Point } from '$lib/network/placement';
import { clamp, distance, distanceToSegment } from '../geometry';
import { Scene, type Line } from '../scene';
import { MOST_MARKS, sizesFor } from '../sizing';
import { streetsOf, type Streets } from './streets';

const MOST_LINES = 900;
/** The pixels of street that one view draws. Only arcs that cross the map by the thousand come near it. */
const MOST_INK = 6e6;

/** A street map. From high up it has no lines: its streets are painted, and only the step's arcs are shapes. */
export class CityScene extends Scene {
  override readonly isCity = true;
  override readonly isAerial: boolean;
  readonly streets: Streets;
  /** The streets that may cross the view. */
  readonly inView: number[] = [];
  readonly #isThinned: boolean;

  constructor(...settings: ConstructorParameters<typeof Scene>) {
    super(...settings);
    const { spots, size, inView } = this;
    const { count, tails, heads, ranks } = (this.streets = streetsOf(this.network));
    const [width, height] = size;
    for (let street = 0; street < count; street++) {
      const a = spots[tails[street]];
      const b = spots[heads[street]];
      const isAcross = Math.max(a[0], b[0]) >= 0 && Math.min(a[0], b[0]) <= width;
      if (isAcross && Math.max(a[1], b[1]) >= 0 && Math.min(a[1], b[1]) <= height)
        inView.push(street);
    }
    const stride = Math.ceil(inView.length / 500);
    const lengths = inView
      .filter((_, place) => place % stride === 0)
      .map((street) => Math.min(distance(spots[tails[street]], spots[heads[street]]), width))
      .sort((a, b) => a - b);
    const ink = stride * lengths.reduce((sum, length) => sum + length, 0);
    if ((this.#isThinned = ink > MOST_INK))
      inView.sort((a, b) => ranks[b] - ranks[a]).length = Math.floor(
        (inView.length * MOST_INK) / ink
      );

    // A centre is far denser than its suburbs, so the sizes follow what is in view.
    this.isAerial = this.visible.length > MOST_MARKS || inView.length > MOST_LINES;
    const usual = lengths[lengths.length >> 1] ?? width;
    const spacing = clamp(1.2 * usual, 1, Math.sqrt((width * height) / (this.visible.length + 1)));
    const { radius, type, weight, berth } = sizesFor(this.network, spacing, Math.min(...size));
    Object.assign(this, {
      spacing,
      type: Math.max(type, size[0] > 500 ? 14 : 12),
      weight,
      berth,
      namesInside: false
    });
    Object.assign(this, { radius: this.isAerial ? 0 : clamp(radius, 2.5, 7) });
  }

  override get isThinned(): boolean {
    return this.#isThinned;
  }

  protected override pairsNearby(): Arc[] {
    const { tails, heads } = this.streets;
    return this.isAerial ? [] : this.inView.map((street) => [tails[street], heads[street]]);
  }

  /** The nearest street, up to `reach` pixels away. A road comes before the tie of a zone. */
  override lineNear(point: Point, reach: number): Line | undefined {
    const { tails, heads, ranks } = this.streets;
    let [nearest, least] = [-1, reach];
    for (const street of this.inView) {
      const gap = distanceToSegment(point, this.spots[tails[street]], this.spots[heads[street]]);
      if (gap + (ranks[street] ? 0 : 3) < least)
        [nearest, least] = [street, gap + (ranks[street] ? 0 : 3)];
    }
    return nearest < 0 ? undefined : this.lineOf([tails[nearest], heads[nearest]]);
  }
}
