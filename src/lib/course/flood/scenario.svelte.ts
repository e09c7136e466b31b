import { crossingOf, type Crossing } from './crossing';
import { landscapeOf, OPENING, type Landscape } from './landscape';

const first = landscapeOf(OPENING.seed);
export const opening = crossingOf(first, OPENING.from, OPENING.to);

/** The landscape and its two villages, which the lesson's two floods share. */
class Scenario {
  seed = $state(OPENING.seed);
  readonly landscape: Landscape = $derived(
    this.seed === OPENING.seed ? first : landscapeOf(this.seed)
  );
  villages = $state.raw({ from: OPENING.from, to: OPENING.to });
  readonly crossing: Crossing = $derived(
    this.isAsOpened ? opening : crossingOf(this.landscape, this.villages.from, this.villages.to)
  );

  get isAsOpened(): boolean {
    const { from, to } = this.villages;
    return this.seed === OPENING.seed && from === OPENING.from && to === OPENING.to;
  }

  move(village: 'from' | 'to', point: number): void {
    const { from, to } = this.villages;
    if (point !== from && point !== to) this.villages = { from, to, [village]: point };
  }

  drawAnother(): void {
    this.seed++;
    this.villages = { from: this.landscape.from, to: this.landscape.to };
  }

  reset(): void {
    [this.seed, this.villages] = [OPENING.seed, { from: OPENING.from, to: OPENING.to }];
  }
}

export const scenario = new Scenario();
