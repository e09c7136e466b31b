import { withCapacity } from '$lib/network/build';
import { arcsOf } from '$lib/network/network';
import { checkRoute } from '$lib/solver/reach';
import { maximumFlow, rankedRoutes } from '$lib/solver/relatives';
import { losses, widenings, widthsFrom } from '$lib/solver/sensitivity';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteForce, check, problems, rowsOf } from '../helpers';

/** What p* becomes when each arc in turn is given a new capacity. */
const effects = (problem, capacity) =>
  arcsOf(problem.network).map((arc) => ({
    arc,
    capacity: bruteForce({ ...problem, network: withCapacity(problem.network, [arc], capacity) })
      .capacity
  }));

test('the arcs to widen and the arcs not to lose are those that trying each one finds', () =>
  check(
    fc.property(problems(5), (problem) => {
      const best = bruteForce(problem).capacity;
      expect([...widenings(problem)]).toEqual(
        effects(problem, Infinity).filter((e) => e.capacity > best)
      );
      expect(new Set(losses(problem))).toEqual(
        new Set(effects(problem, 0).filter((e) => e.capacity < best))
      );
    })
  ));

test('the check finds a wider route exactly when there is one', () =>
  check(
    fc.property(problems(5), (problem) => {
      const best = bruteForce(problem).capacity;
      for (const { route, capacity } of rankedRoutes(problem)) {
        expect(checkRoute(problem.network, route).wider.length > 0).toBe(capacity < best);
      }
    })
  ));

test('the widths from the start are each vertex’s own answer', () =>
  check(
    fc.property(problems(), (problem) => {
      const widths = widthsFrom(problem.network, problem.from);
      expect(widths[problem.to]).toBe(bruteForce(problem).capacity);
    })
  ));

test('the maximum flow equals the least total that leaves a cut', () =>
  check(
    fc.property(problems(5), (problem) => {
      const rows = rowsOf(problem.network);
      const totals = Array.from({ length: 2 ** rows.length }, (_, mask) => (v) => (mask >> v) & 1)
        .filter((inside) => inside(problem.from) && !inside(problem.to))
        .map((inside) =>
          rows
            .flatMap((row, i) => row.filter((_, j) => inside(i) && !inside(j)))
            .reduce((a, b) => a + b)
        );
      expect(maximumFlow(problem).value).toBeCloseTo(Math.min(...totals), 9);
    })
  ));
