import { arrowhead, trimmed } from '$lib/layout/curve';
import { pairsOf } from '$lib/layout/pairs';
import { suitsRing } from '$lib/layout/ring';
import type { Line, Scene } from '$lib/layout/scene';
import { defineMessages, msg, type Messages } from '$lib/messages/message';
import { lastOf, once } from '$lib/network/memo';
import {
  arcAt,
  arcsOf,
  BY_HAND_SIZE,
  capacityOf,
  cellOf,
  isTwoWay,
  turned,
  type Arc,
  type Network
} from '$lib/network/network';
import { rankOf, roleOf, type Picture, type Role } from '$lib/timeline/picture';

/** A line that a picture shows. A two-way one speaks for whichever direction has more to say. */
export interface Mark {
  line: Line;
  arc: Arc;
  role: Role;
  headed: boolean;
}

/** Marks that look alike, as one path: with an element for each, a step takes too long to draw. */
export interface Stroke {
  key: string;
  role: Role;
  width: number;
  /** Whether it is drawn out from tail to head, for which it must hold one arc alone. */
  grows: boolean;
  /** Whether it is one of a crowd, which would hide the rest at full strength. */
  pale?: boolean;
  lines: string;
  heads: string;
}

/** So few arcs make no web, whatever the network's shape. */
const FEW_ARCS = 20;

/** Roads are the map itself, but the arcs of a dense network would only be a grey web. */
const isSparse = once((network: Network): boolean => {
  const { size } = network;
  if (size > BY_HAND_SIZE) return pairsOf(network).pairs.length <= 2.6 * size;
  const lines = arcsOf(network).filter((arc) => arc[0] < arc[1] || !isTwoWay(network, arc));
  return lines.length <= Math.max(FEW_ARCS, suitsRing(network) ? 0 : 2 * size);
});

export const showsEveryArc = ({ network, isCity, isThinned }: Scene): boolean =>
  !isThinned && (isCity || isSparse(network));

/** The lines that stay in view, faintly, when no step is about them. */
export const groundOf = once(({ network, lines, magnification, isCity }: Scene): Line[] => {
  if (isCity || isSparse(network)) return lines;
  return network.size > 30 ? lines.slice(0, 1.5 * network.size * magnification) : [];
});

const plainLinesOf = (scene: Scene, { plain }: Picture): Line[] =>
  plain === 'all'
    ? scene.lines
    : scene.lines.slice(0, groundOf(scene).length || 2 * scene.network.size - 1);

export function markOf({ network }: Scene, picture: Picture, line: Line): Mark | undefined {
  const { arc, capacity, twoWay } = line;
  const reverse = turned(arc);
  const there = roleOf(picture, cellOf(network, arc), capacity);
  const back = twoWay ? roleOf(picture, cellOf(network, reverse), capacity) : undefined;
  const isBack = rankOf(back) > rankOf(there);
  const role = isBack ? back : there;
  return role && { line, arc: isBack ? reverse : arc, role, headed: there !== back };
}

/** The arc that pointing at a line means. In a pick, a two-way line leads away from where the reader has got to. */
export function arcMeantBy(scene: Scene, picture: Picture, line: Line, isPick: boolean): Arc {
  const arc = markOf(scene, picture, line)?.arc ?? line.arc;
  const nearness = (vertex: number): number =>
    2 * Number(vertex === (picture.tip ?? picture.row)) +
    Number(!!picture.reached?.has(vertex) || vertex === picture.from);
  return isPick && line.twoWay && nearness(arc[1]) > nearness(arc[0]) ? turned(arc) : arc;
}

const say = defineMessages('omission', {
  thinned: () => msg`Only each vertex’s widest arcs are drawn.`,
  narrow: () => msg`Only the widest arcs are drawn.`,
  some: () => msg`Some arcs are not drawn.`,
  all: () => msg`The arcs are not drawn.`
});

/** What a drawing must own up to leaving out, if anything. */
export function omissionOf(scene: Scene, picture: Picture): Messages {
  if (scene.isThinned) return scene.isCity ? say.narrow() : say.thinned();
  if (showsEveryArc(scene)) return [];
  const drawn = picture.plain ? plainLinesOf(scene, picture) : groundOf(scene);
  const marked = { ...picture, plain: undefined };
  if (scene.lines.findLastIndex((line) => !markOf(scene, marked, line)) < drawn.length) return [];
  if (picture.plain) return say.narrow();
  const isBare = !drawn.length && !picture.arcs.size && !picture.threshold;
  return isBare ? say.all() : say.some();
}

const byRank = (a: Mark, b: Mark): number =>
  rankOf(b.role) - rankOf(a.role) || b.line.capacity - a.line.capacity;

/** The marks that a picture has before any arc is given a role of its own. They last for many steps. */
const baseMarks = once((scene: Scene) =>
  lastOf((threshold?: number, freshBelow?: number, plain?: Picture['plain']): Mark[] => {
    const picture = { arcs: new Map(), threshold, freshBelow, plain };
    const lines = plain ? plainLinesOf(scene, picture) : scene.lines;
    return lines.flatMap((line) => markOf(scene, picture, line) ?? []).sort(byRank);
  })
);

/** The most telling first, and among equals the widest. */
export function marksOf(scene: Scene, picture: Picture): Mark[] {
  const { network, spots } = scene;
  const lines = new Set<Line>();
  for (const cell of picture.arcs.keys()) {
    const arc = arcAt(network, cell);
    const isPlaced = !Number.isNaN(spots[arc[0]][0] + spots[arc[1]][0]);
    if (isPlaced && capacityOf(network, ...arc)) lines.add(scene.lineOf(arc));
  }
  const own = [...lines].flatMap((line) => markOf(scene, picture, line) ?? []);
  const base = baseMarks(scene)(picture.threshold, picture.freshBelow, picture.plain);
  return [...own, ...base.filter(({ line }) => !lines.has(line))].sort(byRank);
}

/** Each role's share of the scene's heaviest line, and the least that it may come to in pixels. */
const WEIGHTS: Record<Role, [share: number, least: number]> = {
  plain: [0.6, 1],
  exit: [0.17, 1.1],
  admitted: [0.72, 1.2],
  fresh: [0.72, 1.4],
  blocked: [0.3, 1.8],
  candidate: [0.48, 1.5],
  read: [0.6, 2.5],
  live: [1, 4],
  chosen: [0.9, 3],
  optimal: [1, 3.6],
  critical: [1.25, 5.5],
  picked: [0.7, 3]
};

function widthOf(scene: Scene, { role, line }: Mark, crowd: number, isLone: boolean): number {
  const [share, least] = WEIGHTS[role];
  // Plain arcs show their capacities by width. Admitted ones thin out as they multiply.
  const widest = Math.max(line.capacity, scene.lines[0]?.capacity ?? 0);
  const scale =
    role === 'plain'
      ? Math.max(0.25, scene.isCity ? 0.6 : line.capacity / widest) ** 2
      : role === 'admitted' || role === 'fresh'
        ? crowd
        : 1;
  // From high up an arc is hardly more than a dot, which must still be seen.
  const dot = (role === 'chosen' ? 4 : 3) * (scene.size[0] < 500 ? 0.7 : 1);
  if (scene.isAerial && role === 'chosen' && isLone) return 7;
  if (scene.isAerial) return role === 'candidate' || role === 'chosen' ? dot : least;
  return Math.round(Math.max(least, share * scale * scene.weight) * 2) / 2;
}

export function pathsOf(
  scene: Scene,
  { arc, headed }: Pick<Mark, 'arc' | 'headed'>,
  width: number
): Pick<Stroke, 'lines' | 'heads'> {
  const curve = scene.curveOf(arc);
  const rim = scene.radius + (scene.radius > 6 ? 3 : 1);
  const head = Math.min(5.5 + 1.9 * width, (curve.length - 2 * rim) / 2);
  return headed && !scene.isAerial && head > (scene.radius > 3 || width > 2 ? 3.5 : Infinity)
    ? { lines: trimmed(curve, scene.radius, rim + head - 1), heads: arrowhead(curve, rim, head) }
    : { lines: trimmed(curve, scene.radius, scene.radius), heads: '' };
}

/** One-way lines keep their heads on the ground too, or they would seem to offer a way back. */
export function groundPathsOf(scene: Scene): Pick<Stroke, 'lines' | 'heads'> {
  const paths = groundOf(scene).map(({ arc, twoWay }) =>
    pathsOf(scene, { arc, headed: !twoWay }, 1)
  );
  return {
    lines: paths.map(({ lines }) => lines).join(''),
    heads: paths.map(({ heads }) => heads).join('')
  };
}

const knownPaths = once<Line, Map<string, Pick<Stroke, 'lines' | 'heads'>>>(() => new Map());

/** Past this many marks, joining their paths afresh would take much of a step. */
const MANY_MARKS = 500;

function joined(scene: Scene, marks: readonly Mark[], crowd: number, tip?: number): Stroke[] {
  const strokes = new Map<string, Stroke>();
  const fewFresh = marks.filter(({ role }) => role === 'fresh').length <= 12;
  const chosen = marks.filter(({ role }) => role === 'chosen').length;
  for (const mark of marks.toReversed()) {
    const { role, arc, line, headed } = mark;
    const width = widthOf(scene, mark, crowd, chosen <= 5);
    const grows = (role === 'fresh' && fewFresh) || (role === 'live' && arc[1] === tip);
    const key = grows ? `${role} ${arc}` : `${role} ${width}`;
    if (!strokes.has(key))
      strokes.set(key, {
        key,
        role,
        width,
        grows,
        pale: role === 'admitted' && crowd < 1,
        lines: '',
        heads: ''
      });
    const [known, shape] = [knownPaths(line), `${arc[0]} ${headed} ${width}`];
    if (!known.has(shape)) known.set(shape, pathsOf(scene, mark, width));
    strokes.get(key)!.lines += known.get(shape)!.lines;
    strokes.get(key)!.heads += known.get(shape)!.heads;
  }
  return [...strokes.values()];
}

const joinedBase = once((scene: Scene) =>
  lastOf((base: Mark[], crowd: number) => joined(scene, base, crowd))
);

/** The strokes of a picture, bottom first. `marks` are its own. */
export function strokesOf(scene: Scene, picture: Picture, marks: readonly Mark[]): Stroke[] {
  const [{ length }, { size }] = [marks, scene.network];
  const crowd =
    length > 5 * size
      ? 0.3
      : length > 2.6 * size || (length > MANY_MARKS && scene.isThinned)
        ? 0.55
        : 1;
  const base = baseMarks(scene)(picture.threshold, picture.freshBelow, picture.plain);
  // A growing branch is drawn so boldly that the admitted lines can stay as they are under it.
  const own = marks.filter(({ role }) => role !== 'admitted');
  const isOverlaid =
    length > MANY_MARKS && own.every(({ role }) => role === 'live') && !picture.plain;
  return isOverlaid
    ? [...joinedBase(scene)(base, crowd), ...joined(scene, own, crowd, picture.tip)]
    : joined(scene, marks, crowd, picture.tip);
}
