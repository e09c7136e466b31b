// A network's arcs as two lists of numbers, for links and files.

import { networkOf } from './build.js';
import { withUnrated } from './edits.js';
import { MAX_VERTICES } from './limits.js';
import { cleanLabel } from './names.js';
import { forEachArc, type Arc, type Network } from './network.js';

/** The labels, each arc's distance in row-major cells from the one before, and its capacity. */
export type ArcRuns = [labels: readonly string[], gaps: number[], capacities: number[]];

export function arcRunsOf(network: Network): ArcRuns {
  const [gaps, values]: number[][] = [[], []];
  let last = 0;
  forEachArc(network, (tail, head, capacity) => {
    const cell = tail * network.size + head;
    gaps.push(cell - last);
    values.push(capacity);
    last = cell;
  });
  return [network.labels, gaps, values];
}

/** Arcs past the end of the capacities have none. Throws if the lists are not a network's. */
export function fromArcRuns([written, gaps, values]: ArcRuns): Network {
  const labels = written.map(cleanLabel);
  const size = labels.length;
  const areNamed = new Set(labels).size === size && !labels.includes('');
  if (size > MAX_VERTICES || !areNamed || values.length > gaps.length) throw new RangeError();
  const unrated: Arc[] = [];
  const cells = new Float64Array(gaps.length);
  gaps.forEach((gap, i) => {
    const cell = (cells[i] = gap + (cells[i - 1] ?? 0));
    const isArc = Number.isInteger(gap) && gap > 0 && cell < size * size && cell % (size + 1) > 0;
    const isRated = i < values.length;
    if (!isArc || (isRated && !(Number.isFinite(values[i]) && values[i] > 0)))
      throw new RangeError();
    if (!isRated) unrated.push([Math.floor(cell / size), cell % size]);
  });
  const network = networkOf(labels, (add) =>
    values.forEach((value, i) => add(Math.floor(cells[i] / size), cells[i] % size, value))
  );
  return withUnrated(network, unrated);
}
