import { placeAmongNeighbours } from '$lib/layout/among-neighbours';
import { distance } from '$lib/layout/geometry';
import { layOut } from '$lib/layout/graphviz';
import { countCrossings, pairsOf, skeletonOf, widthOf } from '$lib/layout/pairs';
import { ringOf, suitsRing } from '$lib/layout/ring';
import { table1 } from '$lib/network/examples';
import { randomNetwork, seeded } from '$lib/network/random';
import { instance } from '@viz-js/viz';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, gridProblem, matrixOf, networks } from '../helpers';

test('Table 1 goes round the ring as 1, 5, 2, 4, 6, 3, where its wide arcs cross nowhere', () => {
  const { points } = ringOf(table1);
  const angleOf = (vertex) =>
    (Math.atan2(points[vertex][1] - 500, points[vertex][0] - 500) + 1.5 * Math.PI) % (2 * Math.PI);
  const clockwise = [...points.keys()].sort((a, b) => angleOf(a) - angleOf(b));
  expect(suitsRing(table1)).toBe(true);
  expect(clockwise.map((vertex) => vertex + 1)).toEqual([1, 5, 2, 4, 6, 3]);
  const wide = pairsOf(table1).pairs.filter((pair) => widthOf(table1, pair) >= 22);
  expect(countCrossings(points, wide)).toBe(0);
});

test('a grid of roads is drawn with no crossing, and the same every time', async () => {
  const [one, other] = [await gridProblem(6, 4), await gridProblem(6, 4)];
  const placement = await layOut(one.network);
  expect(suitsRing(one.network)).toBe(false);
  expect(countCrossings(placement.points, pairsOf(one.network).pairs)).toBe(0);
  expect(await layOut(other.network)).toEqual(placement);
});

test.each([1, 2, 3, 4])(
  'a layout crosses no more than neato’s or sfdp’s: seed %d',
  async (seed) => {
    const network = randomNetwork(
      { size: 10 + 5 * seed, completeness: 0.2 / Math.sqrt(seed), largest: 99 },
      seeded(seed)
    );
    const { pairs } = pairsOf(network);
    const dot = `graph{${[...network.labels.keys()].join(';')};${pairs.map((pair) => pair.join('--')).join(';')}}`;
    const ours = countCrossings((await layOut(network)).points, pairs);
    expect(pairs.length).toBeGreaterThan(network.size);
    for (const engine of ['neato', 'sfdp']) {
      const { objects } = (await instance()).renderJSON(dot, { engine });
      expect(ours).toBeLessThanOrEqual(
        countCrossings(
          objects.map(({ pos }) => pos.split(',').map(Number)),
          pairs
        )
      );
    }
  }
);

test('a dense network is laid out by its wide arcs, which leave no vertex out', () => {
  const network = randomNetwork({ size: 25, completeness: 1, largest: 999 }, seeded(1));
  const skeleton = skeletonOf(network);
  expect(skeleton.length).toBeLessThan(4 * 25);
  expect(new Set(skeleton.flat()).size).toBe(25);
});

test('a vertex with no place gets one of its own, and no other moves', () =>
  check(
    fc.property(networks(12), fc.nat(4095), (network, mask) => {
      const given = ringOf(network).points.map((point, vertex) =>
        (mask >> vertex) & 1 ? point : undefined
      );
      const { points } = placeAmongNeighbours(network, { points: given });
      expect(points).toEqual(
        given.map((point) => point ?? [expect.any(Number), expect.any(Number)])
      );
      expect(new Set(points.map(String)).size).toBe(network.size);
    }),
    100
  ));

test('that place is among its neighbours', () => {
  const network = matrixOf(5, (i, j) => Number(i === 4 && j < 2));
  const { points } = placeAmongNeighbours(network, {
    points: [
      [0, 0],
      [400, 0],
      [0, 1000],
      [1000, 1000]
    ]
  });
  expect(distance(points[4], [200, 0])).toBeLessThan(300);
});
