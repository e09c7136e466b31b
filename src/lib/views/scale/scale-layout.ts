import { arrowhead, Curve, trimmed } from '$lib/layout/curve';
import { clamp, pointText } from '$lib/layout/geometry';
import { textWidth } from '$lib/layout/text';
import { textOf } from '$lib/messages/message';
import type { Network } from '$lib/network/network';
import { capacityText } from '$lib/network/number-style';
import type { Point } from '$lib/network/placement';
import type { Role } from '$lib/timeline/picture';
import { indexAmong, type Scale, type Side } from '$lib/timeline/scale';
import { range } from 'd3-array';
import { scaleLinear } from 'd3-scale';

interface Word {
  at: Point;
  text: string;
  role: string;
  side: Side;
}

export interface ScaleLayout {
  /** A view that is wide and low lays the scale on its side. */
  isUpright: boolean;
  type: number;
  rail: string;
  bands: { role: Role; stretch: string; edge: string }[];
  ticks: { role: Role; path: string }[];
  hops: { role: Role; isPast?: boolean; path: string; head: string }[];
  /** `number` is there if it has room. */
  dots: {
    at: Point;
    role?: Role;
    isPoint: boolean;
    isCurrent?: boolean;
    number?: Pick<Word, 'at' | 'text'>;
  }[];
  remarks: Word[];
}

/** A text, its place along the scale, and how much of the scale's length it takes. */
interface Slot {
  text: string;
  along: number;
  room: number;
}

const gapBetween = (a: Slot, b: Slot): number =>
  Math.abs(a.along - b.along) - (a.room + b.room) / 2;

/** Moves texts along a line until none touches another or passes its ends. */
function spread(slots: Slot[], length: number): void {
  const sorted = slots.toSorted((a, b) => a.along - b.along);
  let free = 0;
  for (const slot of sorted) {
    slot.along = Math.max(slot.along, free + slot.room / 2);
    free = slot.along + slot.room / 2;
  }
  free = length;
  for (const slot of sorted.reverse()) {
    slot.along = Math.min(slot.along, free - slot.room / 2);
    free = slot.along - slot.room / 2;
  }
}

/** The width of the widest number, judged from a sample. */
function widestNumber(network: Network, values: ArrayLike<number>, type: number): number {
  const sample = range(0, values.length, Math.ceil(values.length / 40) || 1);
  return Math.max(
    0,
    ...sample.map((index) => textWidth(capacityText(network, values[index]), type))
  );
}

/** Dots stand at least this many pixels apart, and the lines of a scale that lies down this many. */
const [LEAST_PITCH, LINE] = [6, 13];

export function layOutScale(network: Network, scale: Scale, [width, height]: Point): ScaleLayout {
  const { values, threshold = Infinity, points = [], hops = [], ticks = [], remarks = [] } = scale;
  const isUpright = height > 130;
  const length = isUpright ? height : width;
  // Values that stand to scale are few, and so have room for larger type.
  const upright = Math.round(clamp(Math.min(width / 9, height / (scale.range ? 23 : 28)), 12, 22));
  const type = isUpright ? upright : width > 600 && scale.range ? 14 : 12;
  const numberWidth = widestNumber(network, values, type);
  const roomFor = (text: string): number =>
    isUpright ? 1.35 * type : Math.max(textWidth(text, type) + 6, 20);

  // Along the scale, the greatest value comes first.
  const margin = isUpright ? type : Math.max(numberWidth / 2, 22);
  const ends = isUpright ? [margin, height - margin] : [width - margin, margin];
  const linear = scaleLinear(
    scale.range?.toReversed() ?? [0, Math.max(values.length - 1, 1)],
    scale.isMirrored ? ends.toReversed() : ends
  );
  const way = scale.isMirrored ? -1 : 1;
  const alongOf = (value: number): number =>
    linear(scale.range ? value : indexAmong(values, value));

  // Across it, the numbers come first on their side, and all else stands beyond them.
  const numbers = values.length ? (isUpright ? numberWidth + 10 : 18) : 0;
  const isTwoSided = [...hops, ...remarks].some(({ side }) => side === 'before');
  const isBusyBefore = height > 100 || ticks.length > 0;
  const rail = isUpright
    ? isTwoSided
      ? (width + numberWidth) / 2
      : Math.max(numbers, width / 2 - 3 * type)
    : isTwoSided
      ? height - numbers - (isBusyBefore ? 36 : 24)
      : height - 22;
  const place = (along: number, aside = 0): Point =>
    isUpright ? [rail + aside, along] : [along, rail - aside];
  const beyond = (side: Side, gap: number): number => (side === 'after' ? gap : -numbers - gap);
  const segment = (start: Point, end: Point): string => `M${pointText(start)}L${pointText(end)}`;

  const arches = hops.map((hop) => {
    const [from, to] = [alongOf(hop.from), alongOf(hop.to)];
    const span = Math.abs(to - from);
    // A long arrow leaves room for words at its two ends.
    const isLong = isUpright && !hop.isPast && span > 3.4 * type;
    const inset = isLong ? 0.6 * type : 0;
    const bulge = Math.min((isUpright && !hop.isPast ? 0.75 : 0.5) * type, 0.35 * span);
    const [start, end] = [from + way * inset, to - way * inset].map((along) =>
      place(along, beyond(hop.side, (isUpright || hop.isPast ? 5 : 8) + inset))
    );
    const curve = new Curve(
      start,
      end,
      way * ((hop.side === 'after') === isUpright ? -bulge : bulge)
    );
    const hasHead = !hop.isPast && curve.length > 14;
    const [path, head] = hasHead
      ? [trimmed(curve, 0, 6), arrowhead(curve, 0, 8)]
      : [trimmed(curve, 0, 0), ''];
    return { ...hop, isLong, reach: (isUpright ? inset : 3) + bulge, path, head };
  });

  const stride = scale.range
    ? 1
    : Math.ceil((LEAST_PITCH * values.length) / Math.max(length - 2 * margin, 1));
  const regular = values.length ? [0, values.length - 1, ...range(0, values.length, stride)] : [];
  const shown = [
    ...new Set([...points.map(({ value }) => value), ...regular.map((index) => values[index])])
  ];
  const slots = shown.map((value) => {
    const text = capacityText(network, value);
    return { value, text, along: alongOf(value), room: roomFor(text) };
  });
  // The first two points are numbered even if they lie close together.
  const numbered = slots.slice(0, Math.min(points.length, 2));
  spread(numbered, length);
  for (const slot of slots)
    if (numbered.every((other) => gapBetween(slot, other) > -0.01)) numbered.push(slot);

  const words = (['before', 'after'] as const).flatMap((side) => {
    const depth = (side === 'after' ? rail : height - rail - numbers) - 14;
    const lines = range(isUpright ? 1 : clamp(Math.floor(depth / LINE), 1, 2)).map(
      (): Slot[] => []
    );
    const hasTicks = ticks.some((row) => row.side === side);
    const placed = remarks
      .filter((remark) => remark.side === side)
      .flatMap(({ at, text: message, role }) => {
        const [high, low = high] = [at].flat();
        const text = textOf(message);
        const slot = {
          text,
          along: (alongOf(high) + alongOf(low)) / 2,
          room: isUpright ? 1.15 * type : roomFor(text)
        };
        const line = Math.max(
          0,
          lines.findIndex((others) => others.every((other) => gapBetween(slot, other) >= 0))
        );
        // Pushed aside, a word that its neighbour has too would seem to be about another value.
        if (lines[line].some((other) => other.text === text && gapBetween(slot, other) < 0))
          return [];
        lines[line].push(slot);
        const inTheWay = arches.filter(
          (arch) =>
            arch.side === side &&
            !arch.isPast &&
            arch.from >= low &&
            arch.to <= high &&
            (high > low || !arch.isLong)
        );
        const clearance = Math.max(hasTicks ? 12 : 0, ...inTheWay.map(({ reach }) => reach));
        return { slot, text, role, gap: (isUpright ? 11 : 14) + clearance + LINE * line };
      });
    for (const line of lines) spread(line, length);
    return placed.map(({ slot, text, role, gap }) => ({
      at: place(slot.along, beyond(side, gap)),
      text,
      role,
      side
    }));
  });

  return {
    isUpright,
    type,
    rail: segment(place(ends[0]), place(ends[1])),
    bands: (scale.bands ?? []).map(({ from, to, role }) => ({
      role,
      stretch: segment(place(alongOf(from)), place(alongOf(to))),
      edge: segment(place(alongOf(to), -7), place(alongOf(to), 7))
    })),
    ticks: ticks.map(({ values, role, side }) => ({
      role,
      path: values
        .map((value) =>
          segment(place(alongOf(value), beyond(side, 2)), place(alongOf(value), beyond(side, 17)))
        )
        .join('')
    })),
    hops: arches,
    dots: slots.reverse().map((slot) => {
      const { value, text, along } = slot;
      const point = points.find((other) => other.value === value);
      return {
        at: place(alongOf(value)),
        role: point?.role ?? (value >= threshold ? 'admitted' : undefined),
        isPoint: !!point,
        isCurrent: point?.isCurrent,
        number: numbered.includes(slot)
          ? { at: place(along, isUpright ? -10 : -13), text }
          : undefined
      };
    }),
    remarks: words
  };
}
