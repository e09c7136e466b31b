import { randomNetwork, randomPair, seeded, type RandomShape } from '$lib/network/random';
import { valuesBetween } from '$lib/solver/estimates';
import { solve } from '$lib/solver/solve';

export const SIZES = [10, 20, 50, 100, 200, 500, 1000, 2000];
export const MATRICES = 5;
export const PAIRS = 20;

/** The mean number of improvements under each rule, over the pairs that have a route. */
export interface Measurement {
  size: number;
  pairs: number;
  paper: number;
  simple: number;
}

export function measure(shape: RandomShape, seed: number): Measurement {
  const { size } = shape;
  const random = seeded(seed * 10_000 + size);
  let [pairs, paper, simple] = [0, 0, 0];
  for (let matrix = 0; matrix < MATRICES; matrix++) {
    const network = randomNetwork(shape, random);
    const solutions = Array.from({ length: PAIRS }, () => randomPair(size, random))
      .map(({ from, to }) => solve(network, from, to))
      .filter(({ capacity }) => capacity);
    // The simple rule tries every value between the first estimate and the answer.
    const values = valuesBetween(network, Math.min(...solutions.map(({ capacity }) => capacity)));
    for (const { estimates, capacity } of solutions) {
      pairs++;
      paper += estimates.length - 1;
      simple += values.indexOf(capacity) - values.indexOf(estimates[0]);
    }
  }
  return { size, pairs, paper: paper / (pairs || 1), simple: simple / (pairs || 1) };
}
