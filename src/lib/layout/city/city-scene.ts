import type { Arc } from '$lib/network/network';
import type { Point } from '$lib/network/placement';
import { clamp, distanceToSegment } from '../geometry';
import { Scene, type Line } from '../scene';
import { MOST_MARKS, sizesFor } from '../sizing';
import { isCity, streetsOf, stretchesOf, type Streets, type Stretches } from './streets';

const MOST_LINES = 900;

/** A street map. From high up it has no lines: its streets are painted, and only the step's arcs are shapes. */
export class CityScene extends Scene {
  override readonly isCity = true;
  override readonly isAerial: boolean;
  readonly streets: Streets;
  readonly stretches: Stretches;

  constructor(...settings: ConstructorParameters<typeof Scene>) {
    super(...settings);
    const { size, visible } = this;
    this.streets = streetsOf(this.network);
    const { count, usualLength } = (this.stretches = stretchesOf(this.streets, this.spots, size));
    this.isAerial = visible.length > MOST_MARKS || count > MOST_LINES;

    // A centre is far denser than its suburbs, so the sizes follow what is in view.
    const spacing = clamp(
      1.2 * usualLength,
      1,
      Math.sqrt((size[0] * size[1]) / (visible.length + 1))
    );
    const { radius, type, weight, berth } = sizesFor(this.network, spacing, Math.min(...size));
    Object.assign(this, {
      spacing,
      berth,
      weight: Math.max(weight, 3),
      type: Math.max(type, size[0] > 500 && this.isAerial ? 14 : 12),
      radius: this.isAerial ? 0 : clamp(radius, 2.5, 7),
      namesInside: false
    });
  }

  override get isThinned(): boolean {
    return this.stretches.isThinned;
  }

  protected override pairsNearby(): Arc[] {
    const [{ tails, heads }, { count, streets }] = [this.streets, this.stretches];
    return Array.from(streets.subarray(0, this.isAerial ? 0 : count), (i) => [tails[i], heads[i]]);
  }

  /** The nearest street, up to `reach` pixels away. A road comes before the tie of a zone. */
  override lineNear(point: Point, reach: number): Line | undefined {
    const [{ tails, heads, ranks }, { count, streets }] = [this.streets, this.stretches];
    let [nearest, least] = [-1, reach];
    for (const street of streets.subarray(0, count)) {
      const gap =
        distanceToSegment(point, this.spots[tails[street]], this.spots[heads[street]]) +
        (ranks[street] ? 0 : 3);
      if (gap < least) [nearest, least] = [street, gap];
    }
    return nearest < 0 ? undefined : this.lineOf([tails[nearest], heads[nearest]]);
  }
}

/** The scene that suits a network: a street map, or a graph. */
export const sceneOf = (...settings: ConstructorParameters<typeof Scene>): Scene =>
  new (isCity(settings[0], settings[1]) ? CityScene : Scene)(...settings);
