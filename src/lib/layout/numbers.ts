import { unitText } from '$lib/messages/units';
import { once } from '$lib/network/memo';
import type { Point } from '$lib/network/placement';
import { capacityText } from '$lib/network/number-style';
import type { LabelSpace } from './label-space';
import { pointOn } from './curve';
import { distanceToPath } from './geometry';
import type { Label } from './names';
import type { Line, Scene } from './scene';
import { textWidth } from './text';

const SHARES = [0.5, 0.43, 0.57, 0.36, 0.64, 0.29, 0.71, 0.22, 0.78];

const isRoomy = ({ spacing }: Scene): boolean => spacing > 125;

/** A long unit, or one in a crowd, would push other numbers out. The view's corner names it then. */
export const numbersHaveUnit = (scene: Scene): boolean =>
  !!scene.network.unit && unitText(scene.network.unit).length <= 4 && isRoomy(scene);

const linesAt = (spot: Point, own: Line, lines: readonly Line[], reach: number): number =>
  lines.reduce(
    (count, line) => count + Number(line !== own && distanceToPath(spot, line.curve.path) < reach),
    0
  );

/** The places along a line, each with its cost. They hold for every step, so that a number stays put. */
const spotsOn = once((scene: Scene) =>
  once((line: Line) => {
    const isSmall = scene.network.size <= 40;
    const widest = Math.max(1.5 * scene.network.size, 10);
    const [wide, narrow] = isSmall
      ? [scene.lines.slice(0, widest), scene.lines.slice(widest, 40)]
      : [[], []];
    // A bowed line has a straight twin, whose number takes the middle.
    const shares = line.curve.bow ? [0.68, 0.32, ...SHARES] : SHARES;
    return shares
      .map((share, order) => {
        const at = pointOn(line.curve, share);
        return {
          at,
          cost:
            order / 3 +
            5 * linesAt(at, line, wide, 1.2 * scene.type) +
            linesAt(at, line, narrow, scene.type)
        };
      })
      .sort((a, b) => a.cost - b.cost);
  })
);

/**
 * Puts a line's capacity on it: off the lines in `avoid` if it can, and never on one in `shun`. One that
 * is `needed` may stand beside it.
 */
export function placeNumber(
  scene: Scene,
  space: LabelSpace,
  line: Line,
  {
    size,
    needed,
    avoid = [],
    shun = []
  }: { size: number; needed: boolean; avoid?: readonly Line[]; shun?: readonly Line[] }
): Label | undefined {
  const text =
    capacityText(scene.network, line.capacity) +
    (numbersHaveUnit(scene) ? ` ${unitText(scene.network.unit)}` : '');
  const middle = pointOn(line.curve, 0.5);
  if (scene.signposted) {
    const sign: Label = { at: middle, half: [1.1 * size, 1.1 * size], lines: [text], size };
    space.take(sign);
    return sign;
  }
  const height = size * (isRoomy(scene) && text.length < 3 ? 0.95 : 0.72);
  const half: Point = [Math.max(height, textWidth(text, size) / 2 + size * 0.28), height];
  // On a short line, a number would hide the line itself.
  const isLongEnough = !scene.isAerial && line.curve.length - 2 * scene.radius > 1.5 * half[0] + 14;
  const spots = isLongEnough
    ? spotsOn(scene)(line).filter(({ at }) => !linesAt(at, line, shun, height))
    : [];
  const ranked = avoid.length
    ? spots
        .map(({ at, cost }) => ({ at, cost: cost + 6 * linesAt(at, line, avoid, half[0] + 3) }))
        .sort((a, b) => a.cost - b.cost)
    : spots;
  const on = ranked.map(({ at }) => ({ at, half })).find((box) => space.isFree(box));
  const box =
    on ??
    (needed && scene.shows(middle)
      ? space.beside(
          { at: middle, half: scene.isAerial ? [17, 17] : [3, 3] },
          half,
          [1, 8, 16, 28, 44]
        )
      : undefined);
  if (!box) return undefined;
  space.take(box);
  return { at: box.at, half, lines: [text], size, leader: on ? undefined : middle };
}
