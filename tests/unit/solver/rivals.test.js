import { symmetrised } from '$lib/network/build';
import { onTable1 } from '$lib/network/examples';
import { countArcs } from '$lib/network/network';
import { routeCapacity } from '$lib/network/route';
import { underWhatIfs } from '$lib/network/what-if';
import { usableFrom, withZones } from '$lib/network/zones';
import { allPairs } from '$lib/solver/all-pairs';
import { Meter } from '$lib/solver/rivals/meter';
import { record, RIVALS, talliesOf, tallyOf } from '$lib/solver/rivals/record';
import { solve } from '$lib/solver/solve';
import { trace } from '$lib/solver/trace';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bruteForce, check, gridProblem, matrixOf, problems, rowsOf } from '../helpers';

/** With zones, which may be the ends, and perhaps a closed vertex. */
const posed = (isTwoWay) =>
  fc
    .tuple(problems(), fc.array(fc.nat(6), { maxLength: 2 }), fc.nat(20))
    .map(([{ network, from, to }, zones, closed]) => {
      const whole = withZones(
        isTwoWay ? symmetrised(network) : network,
        zones.filter((zone) => zone < network.size)
      );
      const open = underWhatIfs(whole, closed < network.size ? [{ vertex: closed }] : []);
      return { network: usableFrom(open, from), from, to };
    });

describe.each(RIVALS)('%s', (rival) => {
  test('finds what brute force does, and never holds a bound that is wrong', () =>
    check(
      fc.property(posed(rival === 'kruskal'), (problem) => {
        const { capacity, routes } = bruteForce(problem);
        const run = record(problem, rival);
        expect(run.capacity).toBe(capacity);
        if (capacity && rival !== 'floyd') expect(routes).toContainEqual(run.route);
        else expect(run.route).toEqual([]);
        run.steps.forEach(({ low, high, reads }, at) => {
          const before = run.steps[at - 1] ?? { low: 0, high: Infinity, reads: 0 };
          const rising = [before.low, low, capacity, high, before.high];
          expect(rising).toEqual(rising.toSorted((a, b) => a - b || 0));
          expect(reads).toBeGreaterThanOrEqual(before.reads);
        });
        expect(run.reads).toBe(tallyOf(problem, rival).reads);
      })
    ));
});

test.each([
  ['kotov', 'paper'],
  ['simple', 'simple']
])('%s makes the estimates of the replay by the %s rule', (rival, rule) =>
  check(
    fc.property(problems(6), (problem) => {
      const made = record(problem, rival).steps.filter(
        ({ kind, high }) => high && (kind === 'enter' || kind === 'lower')
      );
      const steps = [...trace(problem.network, problem.from, problem.to, { rule })];
      expect(made.map(({ high }) => high)).toEqual(
        steps.filter(({ kind }) => kind === 'estimate').map(({ value }) => value)
      );
    })
  )
);

test('the count with every branch is that of the rows which the paper’s replay reads', () =>
  check(
    fc.property(problems(6), (problem) => {
      const { network, from, to } = problem;
      const rows = rowsOf(network);
      const arcsIn = (row) => rows[row].filter(Boolean).length;
      let reads = arcsIn(from) + rows.filter((row) => row[to]).length;
      for (const { kind, route, row } of trace(network, from, to)) {
        if (kind === 'threshold') reads += arcsIn(from);
        if (kind === 'expand' && route.at(-1) !== to) reads += arcsIn(route.at(-1));
        if (kind === 'candidate') reads += arcsIn(row);
      }
      expect(talliesOf(problem).branches).toEqual({
        reads,
        sorting: 0,
        routes: bruteForce(problem).routes.length
      });
    })
  ));

test('Floyd–Warshall ends with Table 2', () =>
  check(
    fc.property(problems(), (problem) => {
      expect(record(problem, 'floyd').steps.at(-1).table).toEqual(allPairs(problem.network));
    })
  ));

test('the reads of Example 2 are those that one counts by hand', () => {
  const { kotov, dijkstra, floyd } = talliesOf(onTable1(5, 3));
  // Row 5 and column 3; rows 5 and 2; both again for the way out; row 4.
  expect(kotov).toMatchObject({ reads: 7 * 5, sorting: 0 });
  expect(dijkstra.reads - dijkstra.sorting).toBe(3 * 5);
  // The copy; then for each vertex and each other row, one entry and four pairs of entries.
  expect(floyd.reads).toBe(30 + 6 * 5 * (1 + 4 * 2));
});

test('a sort reads each arc once, and counts at least the comparisons that any sort needs', () =>
  check(
    fc.property(problems(), ({ network }) => {
      const meter = new Meter(network);
      const { cells, widths } = meter.sortedArcs(() => true);
      const arcs = countArcs(network);
      expect([...widths]).toEqual([...network.capacities].filter(Boolean).sort((a, b) => b - a));
      expect(cells.map((cell) => network.capacities[cell])).toEqual(widths);
      expect(meter.reads - meter.sorting).toBe(arcs);
      expect(meter.sorting).toBeGreaterThanOrEqual(arcs - 1);
      expect(meter.sorting).toBeLessThanOrEqual(arcs * Math.ceil(Math.log2(arcs || 1)));
    })
  ));

test('an algorithm that does not apply says why', () => {
  expect(tallyOf(onTable1(5, 3), 'kruskal')).toEqual({ refusal: 'one-way', arc: [0, 1] });
  expect(tallyOf(onTable1(5, 3), 'bisection', 100)).toEqual({ refusal: 'too-long', limit: 100 });
  const large = { network: matrixOf(101, () => 1), from: 0, to: 1 };
  expect(talliesOf(large)).toMatchObject({
    floyd: { refusal: 'too-large' },
    branches: { refusal: 'too-long' }
  });
});

test('on a network with no matrix, a few steps are kept, and the answer is the solver’s', async () => {
  const problem = await gridProblem(70, 60);
  const { capacity } = solve(problem.network, problem.from, problem.to);
  for (const rival of RIVALS.filter((rival) => rival !== 'floyd')) {
    const { route, steps, bounds, ...run } = record(problem, rival);
    expect([run.capacity, routeCapacity(problem.network, route)]).toEqual([capacity, capacity]);
    expect(steps.length).toBeLessThan(70);
    expect(steps.reduce((sum, { skipped }) => sum + 1 + skipped, 0)).toBe(
      tallyOf(problem, rival).steps
    );
    expect(bounds.at(-1)).toMatchObject({ low: capacity, high: capacity });
  }
});
