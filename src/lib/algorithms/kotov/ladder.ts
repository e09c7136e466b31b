import { lastOf, once } from '$lib/network/memo';
import type { Network } from '$lib/network/network';
import { capacityText } from '$lib/network/number-style';
import { valuesBeside, valuesBetween } from '$lib/solver/estimates';
import { indexAmong, type Scale } from '$lib/timeline/scale';
import { pairs, range } from 'd3-array';
import { labels } from './messages';
import type { Solving, State } from './state';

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

const [MOST_FALLS, MOST_SPOKEN] = [30, 8];

/** The estimates that are known at a step, on the matrix's values. */
export function ladderOf(
  solving: Solving,
  {
    step,
    made,
    tried
  }: Pick<State, 'made' | 'tried'> & { step?: Pick<NonNullable<State['step']>, 'kind'> }
): Scale {
  // A whole iteration at one step shows its widest way out, and so the next estimate.
  const foresees =
    step?.kind === 'round' && solving.rule === 'paper' && made < solving.estimates.length;
  return lastLadder(solving)(made, tried, foresees, step?.kind === 'found');
}

/** Most steps give the very same ladder as the one before, so that it is not laid out again. */
const lastLadder = once((solving: Solving) => lastOf(buildLadder.bind(null, solving)));

function buildLadder(
  { problem: { network }, estimates, rungs }: Solving,
  made: number,
  tried: number,
  foresees: boolean,
  isFound: boolean
): Scale {
  const isFalling = foresees || (made > 1 && made > tried);
  const known = made + Number(foresees);
  const stops = range(known, Math.max(0, known - MOST_FALLS), -1).map((t) => estimates[t - 1]);
  const [next, now] = isFalling ? stops : [undefined, stops[0]];
  const role = isFound ? 'optimal' : 'admitted';

  const remarks: Scale['remarks'] = [];
  if (now)
    remarks.push({
      at: now,
      text: role === 'optimal' ? labels.answer() : labels.now(),
      role,
      side: 'after'
    });
  if (next) {
    const count = indexAmong(rungs, next) - indexAmong(rungs, now) - 1;
    remarks.push({ at: next, text: labels.next(), role: 'chosen', side: 'after' });
    if (count)
      remarks.push({
        at: [now, next],
        text: labels.skips({ count }),
        role: 'plain',
        side: 'after'
      });
  }
  const spoken = stops
    .slice(0, MOST_SPOKEN)
    .map((value, back) => ({ t: known - back, value: capacityText(network, value) }));
  return {
    label: labels.estimates({ estimates: spoken.reverse() }),
    values: rungs,
    threshold: now,
    points: stops.map((value) =>
      value === now
        ? { value, role, isCurrent: true }
        : { value, role: value === next ? 'candidate' : 'admitted' }
    ),
    hops: pairs(stops).map(([to, from]) => ({
      from,
      to,
      side: 'after',
      role: to === next ? 'candidate' : 'admitted',
      isPast: to !== next
    })),
    remarks
  };
}
