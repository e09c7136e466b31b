import { openLink } from '$lib/links/link-fields';
import { writeLink } from '$lib/links/write-link';
import { onTable1, table1 } from '$lib/network/examples';
import { cleanLabel } from '$lib/network/names';
import { randomNetwork, seeded } from '$lib/network/random';
import { readEmbedding, withExample } from '$lib/playground/embedding';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, gridProblem, linked, problems, rowsOf } from '../helpers';

const state = (network) => ({ network, from: 0, to: 1, rule: 'paper', step: 0 });

test('a hand-written link', async () => {
  const { network, ...rest } = await linked('#matrix=0,5,2;0,0,4;0,0,0&from=1&to=3&step=4');
  expect(rowsOf(network)).toEqual([
    [0, 5, 2],
    [0, 0, 4],
    [0, 0, 0]
  ]);
  expect(rest).toEqual({ from: 0, to: 2, rule: 'paper', step: 4 });
});

// People hold links like these, so they must open in every release.
test.each([
  'matrix=0,5;2.5,0&labels=Old%20Mill,a%2Cb&from=a%2Cb&to=Old%20Mill&rule=simple&step=3&v=1',
  'z=i45W8s9JUfDNzMlR0lFK1ElSitWJNtQxBJKmOkZ6prGxAA&from=a%2Cb&to=Old%20Mill&rule=simple&step=3&v=1'
])('a link of version 1 opens: %#', async (link) => {
  const network = {
    size: 2,
    labels: ['Old Mill', 'a,b'],
    capacities: Float64Array.of(0, 5, 2.5, 0)
  };
  expect(await linked(link)).toEqual({ network, from: 1, to: 0, rule: 'simple', step: 3 });
});

test('a link gives back what was put in, plain or packed', () => {
  const names = fc.uniqueArray(fc.string({ unit: 'binary' }).map(cleanLabel).filter(Boolean), {
    minLength: 20,
    maxLength: 20
  });
  const details = fc.constantFrom('branch', 'vertex', 'iteration');
  const along = fc.integer({ min: -5000, max: 20_000 }).map((tenths) => tenths / 10);
  const placements = fc.option(
    fc.record({
      points: fc.array(fc.option(fc.tuple(along, along), { nil: undefined }), {
        minLength: 20,
        maxLength: 20
      }),
      aspect: fc.constantFrom(undefined, 1.234)
    }),
    { nil: undefined }
  );
  return check(
    fc.asyncProperty(
      problems(20),
      names,
      fc.nat(),
      details,
      placements,
      async (problem, labels, step, detail, drawn) => {
        const network = { ...problem.network, labels: labels.slice(0, problem.network.size) };
        const positions = drawn && { ...drawn, points: drawn.points.slice(0, network.size) };
        const put = { ...problem, network, rule: 'simple', step, detail, positions };
        expect(await linked(new URL(`http://127.0.0.1/#${await writeLink(put)}`).hash)).toEqual(
          put
        );
      }
    ),
    100
  );
});

test.each([
  [12, '&step=2', undefined],
  [13, '&step=2', 'iteration'],
  [13, '&first=1', 'iteration'],
  [13, '', undefined],
  [13, '&step=2&detail=vertex', 'vertex']
])(
  'a step without a detail counts as it was released: %d vertices, “%s”',
  async (size, fields, detail) => {
    const matrix = Array(size).fill(Array(size).fill(1)).join(';');
    expect((await linked(`matrix=${matrix}${fields}`)).detail).toBe(detail);
  }
);

test('a small network stays readable, and a large one has no link', async () => {
  expect(await writeLink(state(table1))).toMatch(/&matrix=0,1,16,5,22,9;12,/);
  expect(
    await writeLink(state(randomNetwork({ size: 170, completeness: 1, largest: 1e6 }, seeded(1))))
  ).toBeUndefined();
});

test('a link holds closures, widenings and a load', async () => {
  const { network } = await linked('matrix=0,5,2;5,0,4;0,0,0');
  const asked = {
    whatIfs: [
      { arc: [1, 2], twoWay: false, capacity: 1e21 },
      { arc: [0, 1], twoWay: true, capacity: 0 },
      { vertex: 2 }
    ],
    need: 7.5
  };
  const link = await writeLink({ ...state(network), ...asked });
  expect(link).toContain('&closed=1-2,2-1,3&widened=2-3:1e21&need=7.5&');
  expect(await linked(link)).toMatchObject(asked);
});

test('an embed’s link with only settings shows Example 2, and one that has lost its matrix is refused', async () => {
  const opened = (fields) => openLink(withExample(fields), readEmbedding);
  const { state, faults } = await opened('views=matrix,tree&step=4');
  expect([state, faults]).toMatchObject([
    { ...onTable1(5, 3), views: ['matrix', 'tree'], step: 4 },
    []
  ]);
  expect((await opened('views=matrix&from=1&to=4')).state).toBeUndefined();
});

test('a comparison keeps its algorithms, its rule and its step, and names no detail', async () => {
  const state = { ...(await gridProblem(5, 4)), rule: 'simple', step: 7 };
  for (const compare of [['kotov', 'dijkstra'], ['floyd'], ['kotov', 'kotov']])
    expect(await linked(await writeLink({ ...state, compare }))).toEqual({ ...state, compare });
});
