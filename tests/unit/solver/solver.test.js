import { randomNetwork, randomPair, seeded } from '$lib/network/random';
import { routeCapacity } from '$lib/network/route';
import * as library from '$lib/index';
import { worstCase } from '$lib/playground/presets';
import { reachHistoryOf } from '$lib/solver/reach-history';
import { firstOf } from '$lib/network/first-of';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bruteForce, check, matrixOf, networks, problems, rowsOf } from '../helpers';

const { allPairs, fromMatrix, optimalRoutes, solve, trace } = library;
const ofKind = (steps, kind) => steps.filter((step) => step.kind === kind);

test('the library exports these and nothing more', () => {
  expect(Object.keys(library).sort()).toEqual([
    'allPairs',
    'fromArcs',
    'fromMatrix',
    'optimalRoutes',
    'readNetwork',
    'solve',
    'trace'
  ]);
});

describe('against brute force', () => {
  test('solve gives the capacity, an optimal route and a cut that proves it', () =>
    check(
      fc.property(problems(), (problem) => {
        const { network, from, to } = problem;
        const { capacity, route, cut } = solve(network, from, to);
        const right = bruteForce(problem);
        expect(capacity).toBe(right.capacity);
        expect(capacity ? right.routes : [[]]).toContainEqual(route);
        expect([cut.includes(from), cut.includes(to)]).toEqual([true, false]);
        const leaving = cut.flatMap((i) => rowsOf(network)[i].filter((_, j) => !cut.includes(j)));
        expect(Math.max(...leaving)).toBe(capacity);
      }),
      1000
    ));

  test('optimalRoutes lists every optimal route once', () =>
    check(
      fc.property(problems(), (problem) => {
        expect([...optimalRoutes(problem.network, problem.from, problem.to)]).toEqual(
          bruteForce(problem).routes
        );
      })
    ));

  test.each(['paper', 'simple'])('trace and its outline agree under the %s rule', (rule) =>
    check(
      fc.property(problems(), (problem) => {
        const steps = [...trace(problem.network, problem.from, problem.to, { rule })];
        const { capacity, routes } = bruteForce(problem);
        const end = steps.at(-1);
        expect(end.kind).toBe(capacity ? 'found' : 'no-route');
        expect(end.routes?.map(({ vertices }) => vertices) ?? []).toEqual(routes);
        expect(JSON.parse(JSON.stringify(steps))).toEqual(steps);

        const { estimates, order, growth } = reachHistoryOf(
          problem,
          solve(problem.network, problem.from, problem.to),
          rule
        );
        expect([...estimates]).toEqual(ofKind(steps, 'estimate').map(({ value }) => value));
        ofKind(steps, 'reached').forEach(({ vertices }, t) => {
          const { reached } = growth.findLast(({ iteration }) => iteration <= t);
          expect(order.slice(0, reached).sort()).toEqual(vertices);
        });
      })
    )
  );

  test('allPairs', () =>
    check(
      fc.property(networks(6), (network) => {
        const best = matrixOf(network.size, (from, to) =>
          from === to ? 0 : bruteForce({ network, from, to }).capacity
        );
        expect(allPairs(network)).toEqual(best.capacities);
      })
    ));
});

test('allPairs agrees with solve across several words of its bit sets', () => {
  const network = matrixOf(90, (i, j) => ((i * 7919 + j * 104729) % 997) * Number((i + j) % 3 > 0));
  const best = matrixOf(90, (i, j) => (i === j ? 0 : solve(network, i, j).capacity));
  expect(allPairs(network)).toEqual(best.capacities);
});

describe('large networks', () => {
  test('the backward search changes no answer, and completes a real route', () => {
    const random = seeded(3);
    for (const completeness of [0.01, 0.05, 1]) {
      const network = randomNetwork({ size: 300, completeness, largest: 5000 }, random);
      const best = allPairs(network);
      for (let pair = 0; pair < 100; pair++) {
        const { from, to } = randomPair(300, random);
        const { capacity, route } = solve(network, from, to);
        expect(capacity).toBe(best[from * 300 + to]);
        if (!capacity) continue;
        expect([route[0], route.at(-1), new Set(route).size]).toEqual([from, to, route.length]);
        expect(routeCapacity(network, route)).toBe(capacity);
      }
    }
  });

  test('the worst case takes n − 2 estimates', () => {
    expect(solve(worstCase(50), 0, 49).estimates).toHaveLength(48);
  });

  test('a chain of 4,000 overflows no stack', () => {
    const chain = matrixOf(4000, (i, j) => (j === i + 1 ? 7 : 0));
    expect(solve(chain, 0, 3999).route).toHaveLength(4000);
    expect([...optimalRoutes(chain, 0, 3999)]).toHaveLength(1);
    let last;
    for (last of trace(chain, 0, 3999));
    expect(last.capacity).toBe(7);
  });

  test('a huge tree is shortened, and its routes come lazily', () => {
    const level = matrixOf(30, () => 5);
    const steps = [...trace(level, 0, 29)];
    expect(ofKind(steps, 'shorten')).toHaveLength(1);
    expect(ofKind(steps, 'expand')).toHaveLength(29);
    expect(steps.at(-1)).toMatchObject({ capacity: 5, moreRoutes: true });
    expect(firstOf(optimalRoutes(level, 0, 29), 10).more).toBe(true);
  });

  test('routes are not sought in a clique that leads nowhere', () => {
    const trap = matrixOf(40, (i, j) => Number(j < 39 || i === 0));
    expect([...optimalRoutes(trap, 0, 39)]).toEqual([[0, 39]]);
  });
});

test.each([
  [
    () =>
      fromMatrix([
        [0, -1],
        [1, 0]
      ]),
    /rows\[0\]\[1\] is negative/
  ],
  [
    () =>
      fromMatrix([
        [0, 1],
        [NaN, 0]
      ]),
    /rows\[1\]\[0\] is not a finite/
  ],
  [() => fromMatrix([[0, 1], [1]]), /square/],
  [
    () =>
      solve(
        matrixOf(2, () => 1),
        1,
        1
      ),
    /same vertex/
  ],
  [
    () =>
      trace(
        matrixOf(2, () => 1),
        0,
        2
      ),
    /"to" is out of range/
  ]
])('bad arguments say what is wrong: %#', (call, message) => expect(call).toThrow(message));
