import { randomLcg } from 'd3-random';
import { numberedLabels, type Network } from './network.js';

/** Seeds are published in links and on worksheets, so this sequence must never change. */
export function seeded(seed: number): () => number {
  // Neighbouring seeds would otherwise begin with nearly the same number.
  const mixed = Math.imul(seed ^ 0x9e3779b9, 0x85ebca6b);
  return randomLcg((Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) >>> 0) / 2 ** 32);
}

export interface RandomShape {
  size: number;
  /** φ: the chance that each possible arc exists. */
  completeness: number;
  /** Capacities are whole numbers from 1 to this. */
  largest: number;
}

export function randomNetwork(
  { size, completeness, largest }: RandomShape,
  random: () => number
): Network {
  const capacities = new Float64Array(size * size);
  for (let cell = 0; cell < capacities.length; cell++) {
    if (cell % (size + 1) && random() < completeness)
      capacities[cell] = 1 + Math.floor(random() * largest);
  }
  return { size, labels: numberedLabels(size), capacities };
}

export function randomPair(size: number, random: () => number): { from: number; to: number } {
  const from = Math.floor(random() * size);
  return { from, to: (from + 1 + Math.floor(random() * (size - 1))) % size };
}
