// A network's arcs as two lists of numbers, for links and files.

import { ArcTable } from './arc-table.js';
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
  const arcs = new ArcTable(size);
  const unrated: Arc[] = [];
  let cell = 0;
  gaps.forEach((gap, i) => {
    cell += gap;
    const [tail, head] = [Math.floor(cell / size), cell % size];
    if (arcs.get(tail, head) !== 0 || tail === head) throw new RangeError();
    if (i >= values.length) unrated.push([tail, head]);
    else if (Number.isFinite(values[i]) && values[i] > 0) arcs.set(tail, head, values[i]);
    else throw new RangeError();
  });
  return withUnrated(arcs.toNetwork(labels), unrated);
}
