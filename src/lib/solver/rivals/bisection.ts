import type { Problem } from '../../network/network.js';
import type { Meter } from './meter.js';
import { NO_ROUTE, routeWithin, startingAt, type Reached, type Steps } from './rival.js';

/** `untried` is how many values were still open before the step. */
export type BisectionStep =
  | { kind: 'sort'; arcs: number; untried: number }
  | { kind: 'try'; threshold: number; reached: Reached; untried: number };

function breadthFirst(meter: Meter, { from, to }: Problem, threshold: number): Reached {
  const reached = startingAt(from);
  for (const row of reached.keys()) {
    meter.row(row, (tail, head, capacity) => {
      if (capacity >= threshold && !reached.has(head)) reached.set(head, tail);
    });
    if (reached.has(to)) break;
  }
  return reached;
}

/** A binary search among the distinct capacities for the highest threshold that gets through. */
export function* bisection(meter: Meter, problem: Problem): Steps<BisectionStep> {
  const { widths } = meter.sortedArcs(() => true);
  const values: number[] = [];
  for (let place = 0; place < widths.length; place++)
    if (meter.read(widths, place) !== values.at(-1)) values.push(widths[place]);
  yield { kind: 'sort', arcs: widths.length, untried: values.length, low: 0, high: values[0] ?? 0 };

  // The values fall. Those before `first` are too high, and those from `end` on get through.
  let [first, end, best] = [0, values.length, NO_ROUTE];
  while (first < end) {
    const [middle, untried] = [(first + end) >> 1, end - first];
    const threshold = meter.read(values, middle);
    const reached = breadthFirst(meter, problem, threshold);
    if (reached.has(problem.to)) {
      best = { capacity: threshold, route: routeWithin(reached, problem.to) };
      end = middle;
    } else first = middle + 1;
    const [low, high] = [best.capacity, values[first] ?? 0];
    yield { kind: 'try', threshold, reached, untried, low, high };
  }
  return best;
}
