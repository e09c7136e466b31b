import { CityScene } from '$lib/layout/city/city-scene';
import { cityFenceOf } from '$lib/layout/city/plots';
import { fencerFor, type Fence } from '$lib/layout/fence';
import { distance, distanceToPath, type Box } from '$lib/layout/geometry';
import type { Scene, Line } from '$lib/layout/scene';
import type { Point } from '$lib/network/placement';
import type { Picture } from '$lib/timeline/picture';
import { fixedLabelsOf, labelsOf } from './labels';
import { groundOf, marksOf, type Mark } from './strokes';

/** What holds for every step. It is read apart from the picture, so that a step wakes nothing that depends on it alone. */
interface Setting {
  scene: Scene;
  /** Where controls lie over the drawing. */
  covered?: Box;
  /** For paper, where nobody can zoom in on a name. */
  everyName?: boolean;
  /** Whether pointing at a two-way line means both its arcs. */
  bothWays?: boolean;
  /** Whether the keyboard can stop on the vertices. */
  focusable?: boolean;
  onvertex?: (vertex: number) => void;
}

/** A picture laid out on a scene: all that the layers of a graph draw from. */
export class Drawing {
  readonly setting: Setting;
  readonly scene: Scene;
  readonly picture: Picture;
  readonly marks: Mark[];
  readonly fence: Fence | undefined;
  readonly labels: ReturnType<typeof labelsOf>;

  constructor(setting: () => Setting, pictureNow: () => Picture) {
    this.setting = $derived(setting());
    const { scene, covered, everyName } = $derived(this.setting);
    const picture = $derived(pictureNow());
    const { from, to, reached, innerArcs } = $derived(picture);
    const fixed = $derived(fixedLabelsOf(scene, { from, to }, covered, everyName));
    const fenceRound = $derived(fencerFor(scene, fixed.names));

    this.scene = $derived(scene);
    this.picture = $derived(picture);
    this.marks = $derived(marksOf(scene, picture));
    this.fence = $derived.by(() => {
      if (!reached?.size) return undefined;
      return scene instanceof CityScene
        ? cityFenceOf(scene, reached)
        : innerArcs && fenceRound(reached, innerArcs);
    });
    this.labels = $derived(labelsOf(scene, fixed, picture, this.marks, this.fence));
  }

  /** The line under a point, by its number or else by its path, up to `reach` pixels away. */
  lineAt(point: Point, reach: number): Line | undefined {
    const { scene, marks, labels } = this;
    const number = labels.numbers.find(({ at, half }) => distance(point, at) < half[0]);
    let nearest = { line: number?.line, gap: number ? 0 : reach };
    for (const line of [...marks.map((mark) => mark.line), ...groundOf(scene)]) {
      const gap = distanceToPath(point, line.curve.path);
      if (gap < nearest.gap - 1) nearest = { line, gap };
    }
    return nearest.line ?? scene.lineNear?.(point, reach);
  }
}
