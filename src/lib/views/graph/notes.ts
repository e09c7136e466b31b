import { pointOn } from '$lib/layout/curve';
import type { Fence } from '$lib/layout/fence';
import {
  between,
  centreOf,
  clamp,
  distance,
  distanceToBox,
  segmentsCross,
  type Box
} from '$lib/layout/geometry';
import type { LabelSpace } from '$lib/layout/label-space';
import { discOf, type Label } from '$lib/layout/names';
import type { Line, Scene } from '$lib/layout/scene';
import { halfSizeOf, wrap } from '$lib/layout/text';
import { textOf } from '$lib/messages/message';
import type { Arc } from '$lib/network/network';
import type { Point } from '$lib/network/placement';
import type { Note, Role } from '$lib/timeline/picture';

export interface NoteLabel extends Label {
  role: Note['role'];
}

type PlacedNote = NoteLabel & { cost: number };

/** The cheapest of the places that `placesFor` offers a note, on one line or on more. */
function cheapestPlace(
  scene: Scene,
  { on, text: message, role }: Note,
  placesFor: (half: Point) => (Box & { cost: number })[]
): PlacedNote | undefined {
  const text = textOf(message);
  const size =
    role === 'blocked' ? Math.max(12, 0.88 * scene.type) : Math.max(13, 0.96 * scene.type);
  // A set's name reads as one thing, so it is broken only for want of room.
  const freeLines = on === 'threshold' ? 1 : 2;
  const wrappings = [[text], ...(text.length > 12 ? [wrap(text, 14), wrap(text, 9)] : [])];
  const [best] = wrappings
    .filter((lines, at) => lines.length !== wrappings[at - 1]?.length)
    .flatMap((lines) =>
      placesFor(halfSizeOf(lines, size)).map((place) => ({
        ...place,
        lines,
        cost: place.cost + 3 * Math.max(0, lines.length - freeLines)
      }))
    )
    .sort((a, b) => a.cost - b.cost);
  return best && best.cost <= 150 ? { ...best, size, role } : undefined;
}

/** Words astride the fence are hard to read. */
function straddling({ at, half }: Box, fence?: Fence): number {
  const corners = [-1, 0, 1].flatMap((across) =>
    [-1, 1].map((down): Point => [at[0] + across * half[0], at[1] + down * (half[1] - 2)])
  );
  return fence && corners.filter(fence.covers).length % corners.length ? 40 : 0;
}

/** Just outside each side and corner of the fence, and in its middle. */
function placesByFence(
  scene: Scene,
  space: LabelSpace,
  fence: Fence,
  half: Point
): (Box & { cost: number })[] {
  const hull = fence.hull.filter((_, i) => i % Math.ceil(fence.hull.length / 8) === 0);
  const strangers =
    scene.visible.length > 60
      ? []
      : scene.visible.map((vertex) => scene.spots[vertex]).filter((spot) => !fence.covers(spot));
  const outside = (post: Point, [dx, dy]: Point): Point => {
    const reach = fence.berth + 4 + Math.abs(dx) * half[0] + Math.abs(dy) * half[1];
    return [post[0] + dx * reach, post[1] + dy * reach];
  };
  // Blobs have bays, across which the hull is no fence.
  const rail = hull
    .flatMap((post, i) =>
      [0, 0.25, 0.5, 0.75].map((share) => between(post, hull[(i + 1) % hull.length], share))
    )
    .filter(fence.covers);
  const sides =
    hull.length < 2
      ? []
      : hull.flatMap((post, i) => {
          const next = hull[(i + 1) % hull.length];
          const length = distance(post, next) || 1;
          return [0.5, 0.25, 0.75].map((share) =>
            outside(between(post, next, share), [
              (next[1] - post[1]) / length,
              (post[0] - next[0]) / length
            ])
          );
        });
  const corners = hull.flatMap((post) =>
    (
      [
        [0, -1],
        [0, 1],
        [-1, 0],
        [1, 0]
      ] as Point[]
    ).map((way) => outside(post, way))
  );
  return [...sides, ...corners, centreOf(hull)].flatMap((wanted, order) => {
    const box = {
      at: wanted.map((at, axis) => clamp(at, half[axis], scene.size[axis] - half[axis])) as Point,
      half
    };
    if (distance(box.at, wanted) > half[0] || !space.isFree(box)) return [];
    // Right after other words, it would be read as the rest of their sentence.
    const runsOn = !space.isFree({
      at: box.at,
      half: [Math.min(half[0] + 14, box.at[0], scene.size[0] - box.at[0]), half[1]]
    });
    // Beside an outside vertex, the words would seem to be about that.
    const gap = Math.max(
      0,
      Math.min(...rail.map((point) => distanceToBox(point, box)), 200) - fence.berth
    );
    const ambiguity = strangers.filter(
      (spot) => distanceToBox(spot, box) < gap + 2 * scene.radius
    ).length;
    return {
      ...box,
      cost:
        order / 8 +
        space.inkUnder(box) +
        straddling(box, fence) +
        25 * (ambiguity + Number(runsOn) + Number(scene.isAerial && !fence.covers(box.at))) +
        gap +
        half[0] / 3
    };
  });
}

/** A note on a vertex, or on an arc, where it stands by the arc's number. */
function placeBeside(
  scene: Scene,
  space: LabelSpace,
  note: Note,
  on: Arc | number,
  numbers: ReadonlyMap<Line, Box>,
  fence?: Fence
): PlacedNote | undefined {
  const anchor: Box =
    typeof on === 'number'
      ? discOf(scene, on, 3)
      : (numbers.get(scene.lineOf(on)) ?? { at: pointOn(scene.curveOf(on), 0.5), half: [4, 4] });
  // An arc too short for its number is no place for words, unless the step is about it.
  const isAdrift =
    note.role === 'optimal' && typeof on !== 'number' && !numbers.has(scene.lineOf(on));
  if (isAdrift || !scene.shows(anchor.at)) return undefined;
  // Nearer to another number, or across its line, it would be taken to speak of that one.
  const others = [...numbers].filter(([, box]) => box !== anchor);
  const ambiguity = (box: Box): number =>
    others.filter(
      ([{ curve }, other]) =>
        distanceToBox(other.at, box) < distanceToBox(anchor.at, box) + 3 ||
        (distance(other.at, anchor.at) < 5 * scene.type &&
          segmentsCross(anchor.at, box.at, curve.start, curve.end) &&
          other.half[1] >= anchor.half[1])
    ).length * (typeof on === 'number' ? 15 : 160);
  return cheapestPlace(scene, note, (half) => {
    const place = space.beside(
      anchor,
      half,
      [2, 9, 18],
      (box) => ambiguity(box) + straddling(box, fence) / 2
    );
    return place ? [place] : [];
  });
}

const MOST_TRIED = 6;
/** A place this cheap covers no line. */
const CLEAR = 12;

/** Puts each note on the thing that it names, or leaves it out. */
export function placeNotes(
  scene: Scene,
  space: LabelSpace,
  notes: readonly Note[],
  numbers: ReadonlyMap<Line, Box & { role?: Role }>,
  fence?: Fence
): NoteLabel[] {
  /** The widest arcs come first: they stay in the set, so its name seldom moves. */
  function placeOnThresholdSet(note: Note): PlacedNote | undefined {
    const members = [...numbers]
      .filter(([, { role }]) => role === 'admitted' || role === 'fresh')
      .map(([line]) => line)
      .sort((a, b) => b.capacity - a.capacity);
    let best: PlacedNote | undefined;
    for (const { arc } of members.slice(0, MOST_TRIED)) {
      const placed = placeBeside(scene, space, note, arc, numbers, fence);
      if (placed && (!best || placed.cost < best.cost)) best = placed;
      if (best && best.cost <= CLEAR) break;
    }
    return best;
  }

  function place(note: Note): PlacedNote | undefined {
    if (note.on === 'threshold') return placeOnThresholdSet(note);
    if (note.on !== 'fence') return placeBeside(scene, space, note, note.on, numbers, fence);
    return fence && cheapestPlace(scene, note, (half) => placesByFence(scene, space, fence, half));
  }

  return notes.flatMap((note) => {
    const placed = place(note);
    if (!placed) return [];
    space.take(placed);
    const { at, half, lines, size, role } = placed;
    return { at, half, lines, size, role };
  });
}
