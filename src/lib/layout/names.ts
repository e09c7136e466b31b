import { shortNames } from '$lib/network/names';
import type { Point } from '$lib/network/placement';
import { centreOf, distance, distanceToBox, type Box } from './geometry';
import { LabelSpace } from './label-space';
import type { Scene } from './scene';
import { MOST_MARKS } from './sizing';
import { halfSizeOf, wrap } from './text';

/** Lines of text, centred in a box. */
export interface Label extends Box {
  lines: string[];
  size: number;
  /** What it names, if it stands so far off that a line must lead there. */
  leader?: Point;
}

export interface Name extends Label {
  vertex: number;
  /** Whether its first line is the word “start” or “target”. */
  captioned: boolean;
}

/** Up to this many vertices in view, every name is shown, and shown whole. */
export const MOST_WHOLE = 30;
const SHORTENED = 22;

export const discOf = ({ spots, radius }: Scene, vertex: number, rim = 1): Box => ({
  at: spots[vertex],
  half: [radius + rim, radius + rim]
});

/** The space with the vertices in it, and the lines that a name should keep off. */
export function labelSpaceOf(scene: Scene, lineCount: number): LabelSpace {
  const space = new LabelSpace(scene.size);
  if (scene.visible.length <= MOST_MARKS)
    for (const vertex of scene.visible) space.take(discOf(scene, vertex));
  for (const { curve } of scene.lines.slice(0, Math.min(lineCount, 400))) space.draw(curve.path, 2);
  return space;
}

/**
 * Puts a vertex's name beside it. One that is `needed` goes farther off, with a leader, rather than
 * be left out. Where names fit on their discs, only the caption is placed.
 */
export function placeName(
  scene: Scene,
  space: LabelSpace,
  vertex: number,
  { caption, needed, whole }: { caption?: string; needed: boolean; whole: boolean }
): Name | undefined {
  const { network, spots, visible, type, namesInside } = scene;
  if (!scene.shows(spots[vertex]) || (namesInside && !caption)) return undefined;
  const label = network.labels[vertex];
  const text =
    whole || label.length <= SHORTENED ? label : shortNames(network.labels, SHORTENED)[vertex];
  const size = namesInside ? Math.max(12, 0.92 * type) : type;
  const disc = discOf(scene, vertex, !caption ? 1 : scene.isCity ? 10 - scene.radius : 4);
  const rivals =
    visible.length > MOST_MARKS
      ? []
      : visible.filter((other) => other !== vertex && distance(spots[other], spots[vertex]) < 180);
  // A name that stands as near another vertex would be taken for that one's.
  const ambiguity = (box: Box): number =>
    rivals.filter((other) => distanceToBox(spots[other], box) < distanceToBox(disc.at, box) + 8)
      .length * 12;

  // The inside of a small drawing is wanted for numbers and notes.
  const middle = centreOf([[0, 0], scene.size]);
  const inwards = (box: Box): number =>
    network.size <= 12 && distance(box.at, middle) < distance(disc.at, middle) - scene.radius
      ? 14
      : 0;

  const wrappings = namesInside
    ? [[]]
    : [
        ...new Map(
          [13, 24, 8]
            .map((letters) => wrap(text, Math.max(letters, text.length / 4)))
            .map((lines) => [lines.join('|'), lines])
        ).values()
      ];
  const tried = (gaps: number[], fontSize = size): (Name & { cost: number })[] =>
    wrappings.flatMap((wrapped, order) => {
      const lines = caption ? [caption, ...wrapped] : wrapped;
      const place = space.beside(
        disc,
        halfSizeOf(lines, fontSize),
        gaps,
        (box) => ambiguity(box) + inwards(box)
      );
      if (!place) return [];
      const leader =
        distanceToBox(disc.at, place) > Math.max(scene.radius, 5) + 13 ? disc.at : undefined;
      return {
        at: place.at,
        half: place.half,
        lines,
        size: fontSize,
        leader,
        vertex,
        captioned: !!caption,
        cost: place.cost + 3 * order
      };
    });
  let places = tried(needed ? [0.5, 7] : [0.5]).filter(({ cost }) => needed || cost < 30);
  if (needed && !places.length)
    places = tried([0.5, 7, 16, 26, 38, 52, 70, 90, 115, 145, 180, 220], 11.2);
  const [name] = places.sort((a, b) => a.cost - b.cost);
  if (name) space.take(name);
  return name;
}

/** Every name in view, the most hemmed in first. */
export function placeAllNames(
  scene: Scene,
  space: LabelSpace,
  captionOf: (vertex: number) => string | undefined,
  whole: boolean
): Name[] {
  const { spots, visible } = scene;
  const crowding = new Map(
    visible.map((vertex) => [
      vertex,
      visible.reduce((sum, other) => sum + 1 / (20 + distance(spots[vertex], spots[other])) ** 2, 0)
    ])
  );
  return visible
    .toSorted((a, b) => crowding.get(b)! - crowding.get(a)!)
    .flatMap(
      (vertex) =>
        placeName(scene, space, vertex, { caption: captionOf(vertex), needed: true, whole }) ?? []
    );
}
