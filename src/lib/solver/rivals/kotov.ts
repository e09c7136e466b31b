import { arcAt, type Arc, type Network, type Problem, type Rule } from '../../network/network.js';
import { widestAmong, type Widest } from '../estimates.js';
import type { Meter } from './meter.js';
import { NO_ROUTE, routeWithin, startingAt, type Reached, type Steps } from './rival.js';

/** `high` is the estimate. */
export type KotovStep =
  | { kind: 'leave'; row: Widest }
  | { kind: 'enter'; row: Widest; column: Widest }
  | { kind: 'grow'; t: number; reached: Reached; row: number; joined: number[] }
  /** `stuckAt` is the estimate that failed, and `arc` gives the next, if there is one. */
  | { kind: 'lower'; t: number; reached: Reached; stuckAt: number; arc?: Arc };

/** Steps 5° and 6°. */
const widestWayOut = (meter: Meter, reached: Set<number> | Reached): Widest =>
  widestAmong((visit) => {
    for (const row of reached.keys()) meter.row(row, visit);
  }, reached);

/** The simple rule. The arcs are sorted only if the first estimate fails. */
function* valuesBelow(meter: Meter, network: Network, first: number): Generator<Widest, Widest> {
  const { cells, widths } = meter.sortedArcs((_, __, capacity) => capacity < first);
  let next: Widest = { value: 0, arcs: [] };
  for (let place = 0; place < cells.length; place++) {
    const value = meter.read(widths, place);
    if (value < next.value) yield next;
    if (value !== next.value) next = { value, arcs: [] };
    next.arcs.push(arcAt(network, cells[place]));
  }
  if (next.value) yield next;
  return { value: 0, arcs: [] };
}

/** Kotov's method, carrying the reached set on from one iteration to the next in place of growing every branch. */
export function* kotov(meter: Meter, { network, from, to }: Problem, rule: Rule): Steps<KotovStep> {
  const row = widestAmong((visit) => meter.row(from, visit));
  yield { kind: 'leave', row, low: 0, high: row.value };
  const column = widestAmong((visit) => meter.column(to, visit));
  let estimate = Math.min(row.value, column.value);
  yield { kind: 'enter', row, column, low: 0, high: estimate };

  const values = valuesBelow(meter, network, estimate);
  const [reached, queue] = [startingAt(from), [from]];
  function join(tail: number, head: number): void {
    if (!reached.has(tail) || reached.has(head)) return;
    reached.set(head, tail);
    queue.push(head);
  }

  for (let t = 1, read = 0; estimate > 0; t++) {
    while (read < queue.length && !reached.has(to)) {
      const [row, before] = [queue[read++], queue.length];
      meter.row(row, (tail, head, capacity) => capacity >= estimate && join(tail, head));
      const low = reached.has(to) ? estimate : 0;
      yield { kind: 'grow', t, reached, row, joined: queue.slice(before), low, high: estimate };
    }
    if (reached.has(to)) return { capacity: estimate, route: routeWithin(reached, to) };

    const { value, arcs } = rule === 'paper' ? widestWayOut(meter, reached) : values.next().value;
    const arc = arcs.find(([tail, head]) => reached.has(tail) && !reached.has(head)) ?? arcs[0];
    yield { kind: 'lower', t, reached, stuckAt: estimate, arc, low: 0, high: value };
    estimate = value;
    for (const arc of arcs) join(...arc);
  }
  return NO_ROUTE;
}

/** The method as the paper states it: each iteration grows every branch afresh. Gives how many arrive. */
export function countByEveryBranch(meter: Meter, { network, from, to }: Problem): number {
  let estimate = Math.min(
    widestAmong((visit) => meter.row(from, visit)).value,
    widestAmong((visit) => meter.column(to, visit)).value
  );
  let arrived = 0;
  while (estimate > 0) {
    const [reached, onBranch] = [new Set<number>(), new Uint8Array(network.size)];
    // A vertex stays on the stack until all the branches through it have stopped.
    for (const stack = [from]; stack.length;) {
      const vertex = stack.at(-1)!;
      if (vertex === to) arrived++;
      if (vertex === to || onBranch[vertex]) {
        onBranch[stack.pop()!] = 0;
        continue;
      }
      reached.add(vertex);
      onBranch[vertex] = 1;
      meter.row(vertex, (_, head, capacity) => {
        if (capacity >= estimate && !onBranch[head]) stack.push(head);
      });
    }
    if (arrived) break;
    estimate = widestWayOut(meter, reached).value;
  }
  return arrived;
}
