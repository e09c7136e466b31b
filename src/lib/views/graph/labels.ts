import { pointOn } from '$lib/layout/curve';
import type { Fence } from '$lib/layout/fence';
import type { Box } from '$lib/layout/geometry';
import type { LabelSpace } from '$lib/layout/label-space';
import {
  discOf,
  labelSpaceOf,
  MOST_WHOLE,
  placeAllNames,
  placeName,
  type Label,
  type Name
} from '$lib/layout/names';
import { placeNumber } from '$lib/layout/numbers';
import type { Line, Scene } from '$lib/layout/scene';
import { MOST_MARKS } from '$lib/layout/sizing';
import { textWidth } from '$lib/layout/text';
import { msg } from '$lib/messages/message';
import { rankOf, type Picture, type Role } from '$lib/timeline/picture';
import { placeNotes, type NoteLabel } from './notes';
import { groundOf, type Mark } from './strokes';

export interface NumberLabel extends Label {
  line: Line;
  role?: Role;
}

/** What is placed once for all steps. In a crowd that is no name, since each step has its own to show first. */
export interface FixedLabels {
  space: LabelSpace;
  names: Name[];
  complete: boolean;
}

const captionOf = (
  { from, to }: Pick<Picture, 'from' | 'to'>,
  vertex: number
): string | undefined => (vertex === from ? msg`start` : vertex === to ? msg`target` : undefined);

/** Whether the view is a thumbnail that its names would bury. */
function isBuried({ size: [width, height], network, visible, type }: Scene): boolean {
  const needed = visible.reduce(
    (sum, vertex) => sum + 1.3 * type * textWidth(network.labels[vertex], type),
    0
  );
  return width * height < 62_000 && needed > 0.3 * width * height;
}

/** `covered` is where controls lie over the drawing. With `everyName`, a crowd is named in full too. */
export function fixedLabelsOf(
  scene: Scene,
  ends: Pick<Picture, 'from' | 'to'>,
  covered?: Box,
  everyName = false
): FixedLabels {
  const space = labelSpaceOf(scene, groundOf(scene).length || 2 * scene.network.size - 1);
  if (covered) space.take(covered);
  const complete =
    scene.namesInside ||
    (scene.visible.length <= (everyName ? MOST_MARKS : MOST_WHOLE) && !isBuried(scene));
  const names =
    complete && !scene.signposted
      ? placeAllNames(scene, space, (vertex) => captionOf(ends, vertex), true)
      : [];
  return { space, names, complete };
}

/** Roles whose number must be shown, and those that come and go, and so give way to the other lines. */
const NEEDED: (Role | undefined)[] = ['chosen', 'critical', 'picked'];
const PASSING: (Role | undefined)[] = ['plain', 'exit', 'blocked', 'candidate', 'chosen'];
const MOST_NAMES = 70;
const MOST_COMPARED = 8;
/** A route of up to this many vertices is named in full, with leaders if need be. */
const MOST_LED = 12;

/** The names, numbers and notes of one step. Those that matter most are placed first, and none touches another. */
export function labelsOf(
  scene: Scene,
  fixed: FixedLabels,
  picture: Picture,
  marks: readonly Mark[],
  fence?: Fence
): { names: Name[]; numbers: NumberLabel[]; notes: NoteLabel[] } {
  const space = fixed.space.copy();
  const strong = marks.filter(({ role }) => rankOf(role) > rankOf('fresh'));
  for (const { line, role } of marks.slice(0, 40))
    space.draw(line.curve.path, rankOf(role) > rankOf('exit') ? 6 : 2);

  const names = fixed.complete ? fixed.names : [];
  const named = new Set<number>();
  const name = (vertices: Iterable<number | undefined>, needed: boolean): void => {
    for (const vertex of fixed.complete ? [] : vertices) {
      if (vertex === undefined || named.has(vertex) || named.size >= MOST_NAMES) continue;
      named.add(vertex);
      const label = placeName(scene, space, vertex, {
        caption: captionOf(picture, vertex),
        needed,
        whole: false
      });
      if (label) names.push(label);
    }
  };

  const numbers = new Map<Line, NumberLabel>();
  const drawn = marks.length <= 32 ? marks.map(({ line }) => line) : [];
  const boldest = strong
    .slice(0, 12)
    .filter(({ role }) => rankOf(role) >= rankOf('live'))
    .map(({ line }) => line);
  const focus = picture.focus && scene.lineOf(picture.focus);
  // The reader is to compare these: the candidates, or at the outset the ways out of the start and into the target.
  const compared = marks
    .filter(({ role, line: { arc, twoWay } }) =>
      picture.plain === 'widest'
        ? arc[0] === picture.from ||
          arc[1] === picture.to ||
          (twoWay && (arc[1] === picture.from || arc[0] === picture.to))
        : role === 'candidate'
    )
    .slice(0, scene.visible.length <= 60 ? MOST_COMPARED : 0);
  const number = ({ line, role }: { line: Line; role?: Role }): void => {
    if (numbers.has(line)) return;
    const isFull = scene.signposted || rankOf(role) > rankOf('exit');
    const size = Math.max(11.5, scene.type * (isFull ? 1 : 0.8));
    const needed =
      line === focus ||
      (NEEDED.includes(role) && numbers.size < 3) ||
      compared.some((mark) => mark.line === line);
    const label = placeNumber(scene, space, line, {
      size,
      needed,
      avoid: PASSING.includes(role) ? drawn : [],
      // On a line that stands out, it would be read as that line's.
      shun: rankOf(role) < rankOf('live') ? boldest : []
    });
    if (label) numbers.set(line, { ...label, line, role });
  };

  // In a crowd the label space holds no vertex, but these must stay in sight.
  for (const end of scene.isAerial ? [picture.from, picture.to] : [])
    if (end !== undefined) space.take(discOf(scene, end, 9));
  if (scene.isAerial && focus) space.take({ at: pointOn(focus.curve, 0.5), half: [12, 12] });
  if (scene.signposted)
    for (const line of scene.lines) number(marks.find((mark) => mark.line === line) ?? { line });
  name([picture.from, picture.to], true);
  marks.filter(({ line }) => line === focus).forEach(number);
  if (!scene.isAerial) name(picture.focus ?? [], true);
  const isRoomy = scene.visible.length <= 60;
  if (isRoomy) strong.slice(0, 24).forEach(number);
  compared.forEach(number);
  // In a small drawing every number matters more than a note, and must not move for one.
  if (marks.length <= 20 && !scene.isAerial) marks.forEach(number);

  const notes = placeNotes(scene, space, picture.notes ?? [], numbers, fence);

  const route = strong
    .filter(({ role }) => role !== 'candidate' && role !== 'chosen')
    .flatMap(({ arc }) => arc);
  if (!scene.isAerial) name(route, new Set(route).size <= MOST_LED);
  if (isRoomy) {
    const ground = groundOf(scene);
    marks
      .filter(({ line }) => scene.shows(pointOn(line.curve, 0.5)))
      .slice(0, ground.length ? 45 : 24)
      .forEach(number);
    if (scene.spacing > 125) for (const line of ground.slice(0, 45)) number({ line });
  }
  if (scene.visible.length <= (scene.isCity ? MOST_NAMES : MOST_MARKS) && !scene.isAerial) {
    const inside = scene.isCity
      ? scene.visible.filter((v) => picture.reached?.has(v))
      : picture.reached;
    name(
      [...(inside ?? []), ...scene.visible].filter((vertex) => scene.shows(scene.spots[vertex])),
      false
    );
  }
  return { names, numbers: [...numbers.values()], notes };
}
