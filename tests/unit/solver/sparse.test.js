import { allPairs, fromArcs, fromMatrix, optimalRoutes, solve, trace } from '$lib/index';
import { symmetrised, transposed, withCapacities } from '$lib/network/build';
import { enlarged, withoutVertex } from '$lib/network/edits';
import { arcsOf, capacityOf } from '$lib/network/network';
import { routeCapacity } from '$lib/network/route';
import { usableFrom, withZones } from '$lib/network/zones';
import { reach } from '$lib/solver/reach';
import { reachHistoryOf } from '$lib/solver/reach-history';
import { shortRoutes } from '$lib/solver/routes';
import { losses, widenings } from '$lib/solver/sensitivity';
import { fewestToStrengthen } from '$lib/solver/strengthening';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { city } from '../../towns';
import { bruteForce, check, problems, rowsOf } from '../helpers';

const triplesOf = (network) => arcsOf(network).map((arc) => [...arc, capacityOf(network, ...arc)]);

/** The same vertices and arcs in the store of a city. */
function inRows(network) {
  const { size, labels } = network;
  const { starts, ...rows } = fromArcs(4001, triplesOf(network).reverse()).rows;
  return { size, labels, rows: { ...rows, starts: starts.slice(0, size + 1) } };
}

const bothOf = (problem) => [problem, { ...problem, network: inRows(problem.network) }];

test('a row of any length keeps the widest of its parallel arcs, in order', () =>
  check(
    fc.property(
      fc.array(fc.tuple(fc.nat(1), fc.nat(60), fc.nat(9)), { maxLength: 150, size: 'max' }),
      (arcs) => void expect(triplesOf(fromArcs(4001, arcs))).toEqual(triplesOf(fromArcs(61, arcs)))
    ),
    100
  ));

describe('a matrix and its copy in rows', () => {
  test('have the same estimates and cut, and each an optimal route', () =>
    check(
      fc.property(problems(30), ({ network, from, to }) => {
        const [dense, sparse] = [network, inRows(network)].map((copy) => solve(copy, from, to));
        expect({ ...sparse, route: [] }).toEqual({ ...dense, route: [] });
        if (!dense.capacity) return void expect(sparse.route).toEqual([]);
        expect([sparse.route[0], sparse.route.at(-1)]).toEqual([from, to]);
        expect(routeCapacity(network, sparse.route)).toBe(dense.capacity);
      }),
      200
    ));

  test('reach the same sets, by either rule', () =>
    check(
      fc.property(problems(12), fc.constantFrom('paper', 'simple'), (problem, rule) => {
        const [dense, sparse] = bothOf(problem).map((copy) => {
          const { estimates, order, growth } = reachHistoryOf(
            copy,
            solve(copy.network, copy.from, copy.to),
            rule
          );
          return {
            estimates,
            growth,
            sets: growth.map(({ reached }) => new Set(order.slice(0, reached)))
          };
        });
        expect(sparse).toEqual(dense);
      }),
      150
    ));

  test('have the same steps, routes and explanations', () =>
    check(
      fc.property(problems(6), (problem) => {
        const [dense, sparse] = bothOf(problem).map((copy) => [
          [...trace(copy.network, copy.from, copy.to)],
          [...optimalRoutes(copy.network, copy.from, copy.to)],
          [...widenings(copy)],
          losses(copy),
          fewestToStrengthen(copy, 20)
        ]);
        expect(sparse).toEqual(dense);
      }),
      150
    ));

  test('are edited alike', () =>
    check(
      fc.property(problems(6), fc.nat(9), ({ network, from, to }, capacity) => {
        const large = fromArcs(4002, triplesOf(network));
        const edits = [
          transposed,
          symmetrised,
          (copy) => withoutVertex(copy, from),
          (copy) => enlarged(copy, copy.size + 1),
          (copy) => withCapacities(copy, [{ arc: [from, to], capacity }])
        ];
        for (const edit of edits) expect(triplesOf(edit(large))).toEqual(triplesOf(edit(network)));
      }),
      30
    ));

  test('agree on a town of 900 junctions', () => {
    const { size, arcs } = city(900);
    const network = fromArcs(size, arcs);
    for (let from = 0; from < 890; from += 37) {
      const [dense, sparse] = [network, inRows(network)].map((copy) => solve(copy, from, 899));
      expect([sparse.estimates, sparse.cut]).toEqual([dense.estimates, dense.cut]);
    }
  });
});

describe('fromArcs', () => {
  test('keeps the widest of parallel arcs, and drops loops and zeros', () => {
    function* arcs() {
      yield* [
        [0, 1, 3],
        [0, 1, 8],
        [0, 1, 5],
        [1, 1, 9],
        [1, 2, 0],
        [2, 0, 4]
      ];
    }
    const rows = [
      [0, 8, 0],
      [0, 0, 0],
      [4, 0, 0]
    ];
    expect(fromArcs(3, arcs(), ['a', 'b', 'c'])).toEqual(fromMatrix(rows, ['a', 'b', 'c']));
    expect(triplesOf(fromArcs(5000, arcs()))).toEqual([
      [0, 1, 8],
      [2, 0, 4]
    ]);
  });

  test('gives up to 4,000 vertices a matrix that a program may change', () => {
    const network = fromArcs(4000, [[0, 1, 3]]);
    network.capacities[3999] = 7;
    expect(solve({ ...network }, 0, 3999).capacity).toBe(7);
  });

  test('past that, says why there is no matrix, and can still be copied', () => {
    const network = fromArcs(4001, [[0, 4000, 3]]);
    expect(() => network.capacities).toThrow(/4,001 vertices.*limit of 4,000/);
    expect(() => allPairs(network)).toThrow(/all pairs.*4,000/);
    for (const copy of [{ ...network }, structuredClone(network)])
      expect(solve(copy, 0, 4000).capacity).toBe(3);
  });

  function* endless() {
    for (;;) yield [0, 1, 1];
  }

  test.each([
    [[2, [[0, 2, 1]]], /"to" of arcs\[0\] is out of range: 2/],
    [
      [
        2,
        [
          [0, 1, 1],
          [0.5, 1, 1]
        ]
      ],
      /"from" of arcs\[1\]/
    ],
    [[2, [null]], /"from" of arcs\[0\]/],
    [[2, [[0, 1, -1]]], /arcs\[0\] is negative/],
    [[2, [[0, 1, Infinity]]], /not a finite number/],
    [[2, [[0, 1, '5']]], /not a finite number/],
    [[2, [], ['a']], /1 labels for 2/],
    [[2, [], ['a', 'a']], /two vertices/],
    [[1.5, []], /whole number/],
    [[250_001, []], /250,000/],
    [[2, endless()], /2,000,000 arcs/]
  ])('refuses %#', (args, message) => {
    expect(() => fromArcs(...args)).toThrow(
      expect.objectContaining({ name: 'RangeError', message: expect.stringMatching(message) })
    );
  });

  test('a chain of 250,000 overflows no stack', () => {
    const size = 250_000;
    const network = fromArcs(
      size,
      Array.from({ length: size - 1 }, (_, i) => [i, i + 1, size - i])
    );
    const [route] = optimalRoutes(network, 0, size - 1);
    expect([route.length, routeCapacity(network, route)]).toEqual([size, 2]);
  });
});

describe('zones', () => {
  const zoned = fc
    .tuple(problems(6), fc.array(fc.nat(5), { minLength: 1 }))
    .map(([problem, zones]) => ({
      ...problem,
      network: withZones(
        problem.network,
        zones.map((zone) => zone % problem.network.size)
      )
    }));

  /** Takes the zones out altogether, which is not how the solver goes about it. */
  function expected({ network, from, to }) {
    const isShut = (vertex) => network.zones.includes(vertex) && vertex !== from && vertex !== to;
    const rows = rowsOf(network).map((row, i) =>
      row.map((entry, j) => (isShut(i) || isShut(j) ? 0 : entry))
    );
    return bruteForce({ network: fromMatrix(rows), from, to });
  }

  test('no answer, route or step passes through one', () =>
    check(
      fc.property(zoned, (problem) => {
        const [{ from, to }, { capacity, routes }] = [problem, expected(problem)];
        for (const network of [
          problem.network,
          { ...inRows(problem.network), zones: problem.network.zones }
        ]) {
          const solution = solve(network, from, to);
          expect(solution.capacity).toBe(capacity);
          expect([...optimalRoutes(network, from, to)]).toEqual(routes);
          expect([...trace(network, from, to)].at(-1).capacity ?? 0).toBe(capacity);
          const usable = usableFrom(network, from);
          const leaving = arcsOf(usable).filter(
            ([i, j]) => solution.cut.includes(i) && !solution.cut.includes(j)
          );
          expect(Math.max(0, ...leaving.map((arc) => capacityOf(usable, ...arc)))).toBe(capacity);
        }
      })
    ));

  test('nor does the table of all pairs', () =>
    check(
      fc.property(zoned, ({ network }) => {
        const { size } = network;
        expect([...allPairs(network)]).toEqual(
          Array.from({ length: size * size }, (_, cell) => {
            const [from, to] = [Math.floor(cell / size), cell % size];
            return from === to ? 0 : expected({ network, from, to }).capacity;
          })
        );
      })
    ));
});

describe('the routes that are shown', () => {
  test('are all the optimal ones, the fewest arcs first', () =>
    check(
      fc.property(problems(7), (problem) => {
        const { capacity, routes } = bruteForce(problem);
        const items = routes.toSorted((a, b) => a.length - b.length);
        expect(shortRoutes(problem, capacity, 1000)).toEqual({ items, more: false });
      })
    ));

  test('begin with the shortest in a city too, where there are too many to list', () => {
    const { size, arcs } = city(6000);
    const problem = { network: fromArcs(size, arcs), from: 0, to: size - 1 };
    const { capacity } = solve(problem.network, 0, size - 1);
    const { items, more } = shortRoutes(problem, capacity, 20);
    expect([items.length, more]).toEqual([20, true]);
    expect(items[0]).toHaveLength(reach(problem.network, 0, size - 1, capacity).route.length);
    expect(items.map((route) => routeCapacity(problem.network, route))).toEqual(
      items.map(() => capacity)
    );
  });
});
