// Variants of a teacher's matrix. The method only compares entries, so renumbering the vertices and
// rescaling the entries in order leaves every step as it was. Sheets outlive releases: nothing here may change.

import {
  capacityOf,
  fromMatrix,
  someCapacities,
  verticesOf,
  type Arc,
  type Problem
} from '$lib/network/network';
import type { Placement } from '$lib/network/placement';
import { seeded } from '$lib/network/random';
import { shuffler } from 'd3-array';

export const MOST_VARIANTS = 500;
const FEWEST_SCALES = 40;
const MOST_DIGITS = 6;

/** The entries as whole numbers times a power of ten. Those with too many digits for that give their ranks. */
function wholeNumbers(values: number[]): { wholes: number[]; exponent: number } {
  const lastDigitOf = (value: number): number => {
    const [digits, power] = value.toExponential().split('e');
    return Number(power) - Math.max(0, digits.length - 2);
  };
  const exponent = Math.min(...values.map(lastDigitOf));
  const wholes = values.map((value) => Math.round(value / 10 ** exponent));
  return Math.abs(exponent) <= 20 && wholes.every((whole) => whole < 10 ** MOST_DIGITS)
    ? { wholes, exponent }
    : { wholes: values.map((_, rank) => rank + 1), exponent: 0 };
}

/** Every `factor · entry + shift` that gives the largest entry so many digits, which keeps sheets alike to read. */
function scalesFor(largest: number, digits: number): [factor: number, shift: number][] {
  const scales = verticesOf(9)
    .flatMap((less) => verticesOf(100).map((shift): [number, number] => [less + 1, shift]))
    .filter(([factor, shift]) => `${factor * largest + shift}`.length === digits)
    .filter(([factor, shift]) => factor > 1 || shift);
  return scales.length >= FEWEST_SCALES ? scales : scalesFor(largest, digits + 1);
}

function rescaling(entries: number[], variant: number): Map<number, number> {
  const values = [...new Set(entries)].sort((a, b) => a - b);
  if (!values.length) return new Map();
  const { wholes, exponent } = wholeNumbers(values);
  const largest = wholes[wholes.length - 1];
  const scales = shuffler(seeded(0))(scalesFor(largest, `${largest}`.length));
  const [factor, shift] = scales[(variant - 1) % scales.length];
  // Written out and read back, so that 0.3 does not come out as 0.30000000000000004.
  return new Map(values.map((v, at) => [v, Number(`${factor * wholes[at] + shift}e${exponent}`)]));
}

export interface PlacedProblem extends Problem {
  positions?: Placement;
}

/** Variants count from 1. The names stay in their order, and the roles are dealt out among them afresh. */
export function variantOf(
  { network, from, to, positions }: PlacedProblem,
  variant: number
): PlacedProblem {
  const was = shuffler(seeded(variant))(verticesOf(network.size));
  const scaled = rescaling(someCapacities(network), variant);
  const rows = was.map((tail) =>
    was.map((head) => scaled.get(capacityOf(network, tail, head)) ?? 0)
  );
  const unrated = network.unrated?.map((arc) => arc.map((end) => was.indexOf(end)) as Arc);
  return {
    network: { ...fromMatrix(rows, [...network.labels]), unit: network.unit, unrated },
    from: was.indexOf(from),
    to: was.indexOf(to),
    positions: positions && { ...positions, points: was.map((vertex) => positions.points[vertex]) }
  };
}
