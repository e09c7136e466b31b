import { textWidth } from '$lib/layout/text';
import { capacityText } from '$lib/network/number-style';
import { rungOf, type LadderFrame } from '$lib/replay/ladder';
import type { RunBasics } from '$lib/replay/run';

export type RungKind = 'now' | 'next' | 'tried' | 'admitted' | 'closed';

export interface Rung {
  /** How far along the ladder its dot stands, and its label, which may have been nudged off a neighbour's. */
  at: number;
  labelAt: number;
  text?: string;
  kind: RungKind;
}

export interface LadderLayout {
  rungs: Rung[];
  /** The estimate's falls so far, the latest last, with how many values each passed over. */
  falls: { from: number; to: number; skips: number }[];
}

const MOST_FALLS = 30;

/** Rungs stand evenly from `start` to `end`. As many are labelled as fit, the estimates first. */
export function layOutLadder(
  { problem, rungs, estimates }: RunBasics,
  { tried, falling }: LadderFrame,
  [start, end]: number[],
  room: (text: string) => number
): LadderLayout {
  const pitch = Math.max(end - start, 1) / Math.max(rungs.length - 1, 1);
  const known = tried + Number(falling);
  const stops = Array.from({ length: Math.min(known, MOST_FALLS) }, (_, back) =>
    rungOf(rungs, estimates[known - 1 - back])
  );
  const [next, now] = falling ? stops : [undefined, stops[0]];
  const kindOf = (rung: number): RungKind =>
    rung === now
      ? 'now'
      : rung === next
        ? 'next'
        : stops.includes(rung)
          ? 'tried'
          : rung < (now ?? 0)
            ? 'admitted'
            : 'closed';

  const stride = Math.ceil(6 / pitch);
  const regular = Array.from(
    { length: Math.ceil(rungs.length / stride) },
    (_, index) => index * stride
  );
  const placed: Rung[] = [];
  const labelled: Required<Rung>[] = [];
  for (const rung of new Set(rungs.length ? [...stops, 0, rungs.length - 1, ...regular] : [])) {
    const [at, kind] = [start + rung * pitch, kindOf(rung)];
    const text = capacityText(problem.network, rungs[rung]);
    const gap = (other: Required<Rung>): number => (room(text) + room(other.text)) / 2;
    const [lower] = labelled;
    const labelAt = kind === 'now' && lower ? Math.min(at, lower.labelAt - gap(lower)) : at;
    const isClear = labelled.every(
      (other) => Math.abs(other.labelAt - labelAt) >= gap(other) - 0.01
    );
    // Both estimates are labelled, even at the top of the ladder, where the lower one must give way.
    const overshoot = Math.max(0, start - labelAt);
    if (overshoot) lower.labelAt += overshoot;
    if (isClear) labelled.push({ at, labelAt: labelAt + overshoot, text, kind });
    else placed.push({ at, labelAt, kind });
  }
  const falls = stops.slice(1).map((from, back) => ({
    from: start + from * pitch,
    to: start + stops[back] * pitch,
    skips: stops[back] - from - 1
  }));
  return { rungs: [...placed, ...labelled], falls: falls.reverse() };
}

/** The width of the widest label, judged from a sample. */
export function widestLabel({ problem, rungs }: RunBasics, size: number): number {
  const length = Math.min(rungs.length, 40);
  const sample = Array.from({ length }, (_, i) => rungs[Math.floor((i * rungs.length) / length)]);
  return Math.max(
    size,
    ...sample.map((value) => textWidth(capacityText(problem.network, value), size))
  );
}
