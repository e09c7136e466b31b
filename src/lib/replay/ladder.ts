import type { Network } from '$lib/network/network';
import { valuesBeside, valuesBetween } from '$lib/solver/estimates';
import { countWhile } from './count-while';

/** A short run gets rungs below its answer, so that the ladder's foot does not give that away. */
const FEWEST_RUNGS = 11;

/** The matrix's distinct values, falling, from a little above the first estimate to below the last. */
export function rungsOf(network: Network, estimates: ArrayLike<number>): Float64Array {
  if (!estimates.length) return new Float64Array(0);
  const [first, last] = [estimates[0], estimates[estimates.length - 1]];
  const [above, tried] = [
    valuesBeside(network, first, 'above', 2),
    valuesBetween(network, last, first)
  ];
  const below = valuesBeside(
    network,
    last,
    'below',
    Math.max(2, FEWEST_RUNGS - above.length - tried.length)
  );
  const rungs = new Float64Array(above.length + tried.length + below.length);
  rungs.set(above);
  rungs.set(tried, above.length);
  rungs.set(below, above.length + tried.length);
  return rungs;
}

export const rungOf = (rungs: Float64Array, value: number): number =>
  countWhile(rungs.length, (rung) => rungs[rung] > value);

/** Where the estimate stands on the ladder. */
export interface LadderFrame {
  /** How many estimates have been tried, the present one included. */
  tried: number;
  /** Whether the one after them is known too. */
  falling: boolean;
  solved: boolean;
}
