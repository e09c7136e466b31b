import type { Board } from '$lib/layout/board';
import { pointOn } from '$lib/layout/curve';
import type { Fence } from '$lib/layout/fence';
import { between, centreOf, clamp, distance, type Box } from '$lib/layout/geometry';
import {
  boardOf,
  discOf,
  MOST_WHOLE,
  placeAllNames,
  placeName,
  type Label,
  type Name
} from '$lib/layout/names';
import { placeNumber } from '$lib/layout/numbers';
import { MOST_MARKS, type Line, type Scene } from '$lib/layout/scene';
import { halfSizeOf, wrap } from '$lib/layout/text';
import type { Point } from '$lib/network/placement';
import { rankOf, type Note, type Picture, type Role } from '$lib/replay/picture';
import { groundOf, type Mark } from './strokes';

export interface NumberLabel extends Label {
  line: Line;
  role?: Role;
}

export interface NoteLabel extends Label {
  role: Note['role'];
}

/** What is placed once for all steps. In a crowd that is no name, since each step has its own to show first. */
export interface FixedLabels {
  board: Board;
  names: Name[];
  complete: boolean;
}

const captionOf = (
  { from, to }: Pick<Picture, 'from' | 'to'>,
  vertex: number
): string | undefined => (vertex === from ? 'start' : vertex === to ? 'target' : undefined);

/** `covered` is where controls lie over the drawing. With `everyName`, a crowd is named in full too. */
export function fixedLabelsOf(
  scene: Scene,
  ends: Pick<Picture, 'from' | 'to'>,
  covered?: Box,
  everyName = false
): FixedLabels {
  const board = boardOf(scene, groundOf(scene).length || 2 * scene.network.size - 1);
  if (covered) board.take(covered);
  const complete =
    scene.namesInside || scene.visible.length <= (everyName ? MOST_MARKS : MOST_WHOLE);
  const names = complete
    ? placeAllNames(scene, board, (vertex) => captionOf(ends, vertex), true)
    : [];
  return { board, names, complete };
}

/** Roles whose number must be shown, and those that come and go, and so give way to the other lines. */
const NEEDED: (Role | undefined)[] = ['chosen', 'critical', 'picked'];
const PASSING: (Role | undefined)[] = ['plain', 'exit', 'blocked', 'candidate', 'chosen'];
const MOST_NAMES = 70;

/** The cheapest of the places that `placesFor` offers a note, on one line or on two. */
function placeNote(
  scene: Scene,
  board: Board,
  { text, role }: Note,
  placesFor: (half: Point) => (Box & { cost: number })[]
): NoteLabel[] {
  const size =
    role === 'blocked' ? Math.max(12, 0.88 * scene.type) : Math.max(13, 0.96 * scene.type);
  const [best] = [[text], ...(text.length > 12 ? [wrap(text, 14)] : [])]
    .flatMap((lines) => placesFor(halfSizeOf(lines, size)).map((place) => ({ ...place, lines })))
    .sort((a, b) => a.cost - b.cost);
  if (!best || best.cost > 150) return [];
  board.take(best);
  return [{ at: best.at, half: best.half, lines: best.lines, size, role }];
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
  board: Board,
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
    if (distance(box.at, wanted) > half[0] || !board.isFree(box)) return [];
    // Beside an outside vertex, the words would seem to be about that.
    const doubt = strangers.filter(
      (spot) => distance(spot, box.at) < half[0] + 2 * scene.radius
    ).length;
    return { ...box, cost: order / 8 + board.inkUnder(box) + straddling(box, fence) + 25 * doubt };
  });
}

/** The names, numbers and notes of one step. Those that matter most are placed first, and none touches another. */
export function labelsOf(
  scene: Scene,
  fixed: FixedLabels,
  picture: Picture,
  marks: readonly Mark[],
  fence?: Fence
): { names: Name[]; numbers: NumberLabel[]; notes: NoteLabel[] } {
  const board = fixed.board.copy();
  const strong = marks.filter(({ role }) => rankOf(role) > rankOf('fresh'));
  for (const { line, role } of marks.slice(0, 40))
    board.draw(line.curve.path, rankOf(role) > rankOf('exit') ? 6 : 2);

  const names = fixed.complete ? fixed.names : [];
  const named = new Set<number>();
  const name = (vertices: Iterable<number | undefined>, needed: boolean): void => {
    for (const vertex of fixed.complete ? [] : vertices) {
      if (vertex === undefined || named.has(vertex) || named.size >= MOST_NAMES) continue;
      named.add(vertex);
      const label = placeName(scene, board, vertex, {
        caption: captionOf(picture, vertex),
        needed,
        whole: false
      });
      if (label) names.push(label);
    }
  };

  const numbers = new Map<Line, NumberLabel>();
  const drawn = marks.length <= 32 ? marks.map(({ line }) => line) : [];
  const focus = picture.focus && scene.lineOf(picture.focus);
  const number = ({ line, role }: { line: Line; role?: Role }): void => {
    if (numbers.has(line)) return;
    const size = Math.max(11.5, scene.type * (rankOf(role) > rankOf('exit') ? 1 : 0.8));
    const needed = line === focus || (NEEDED.includes(role) && numbers.size < 3);
    const label = placeNumber(scene, board, line, {
      size,
      needed,
      avoid: PASSING.includes(role) ? drawn : []
    });
    if (label) numbers.set(line, { ...label, line, role });
  };

  name([picture.from, picture.to], true);
  marks.filter(({ line }) => line === focus).forEach(number);
  name(picture.focus ?? [], true);
  const isRoomy = scene.visible.length <= 60;
  if (isRoomy) strong.slice(0, 24).forEach(number);
  // In a small drawing every number matters more than a note, and must not move for one.
  if (marks.length <= 20) marks.forEach(number);

  const notes = (picture.notes ?? []).flatMap((note) => {
    const { on } = note;
    if (on === 'fence')
      return fence
        ? placeNote(scene, board, note, (half) => placesByFence(scene, board, fence, half))
        : [];
    const anchor: Box =
      typeof on === 'number'
        ? discOf(scene, on, 3)
        : (numbers.get(scene.lineOf(on)) ?? { at: pointOn(scene.curveOf(on), 0.5), half: [4, 4] });
    if (!scene.shows(anchor.at)) return [];
    return placeNote(scene, board, note, (half) => {
      const place = board.beside(anchor, half, [3, 10, 20], (box) =>
        note.role === 'blocked' && fence
          ? 30 * Number(!fence.covers(box.at))
          : straddling(box, fence) / 2
      );
      return place ? [place] : [];
    });
  });

  name(
    strong
      .filter(({ role }) => role !== 'candidate' && role !== 'chosen')
      .flatMap(({ arc }) => arc),
    false
  );
  if (isRoomy) {
    const ground = groundOf(scene);
    marks
      .filter(({ line }) => scene.shows(pointOn(line.curve, 0.5)))
      .slice(0, ground.length ? 45 : 24)
      .forEach(number);
    if (scene.spacing > 125) for (const line of ground.slice(0, 45)) number({ line });
  }
  if (scene.visible.length <= MOST_MARKS)
    name(
      [...(picture.reached ?? []), ...scene.visible].filter((vertex) =>
        scene.shows(scene.spots[vertex])
      ),
      false
    );
  return { names, numbers: [...numbers.values()], notes };
}
