import { table1 } from '$lib/network/table1';
import { cleanLabel } from '$lib/network/names';
import { readLink, writeLink } from '$lib/links/link';
import { randomNetwork, seeded } from '$lib/network/random';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, problems, rowsOf } from '../helpers';

const state = (network) => ({ network, from: 0, to: 1, rule: 'paper', step: 0 });

test('a hand-written link', async () => {
  const { network, ...rest } = await readLink('#matrix=0,5,2;0,0,4;0,0,0&from=1&to=3&step=4');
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
  expect(await readLink(link)).toEqual({ network, from: 1, to: 0, rule: 'simple', step: 3 });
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
        expect(await readLink(new URL(`http://127.0.0.1/#${await writeLink(put)}`).hash)).toEqual(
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
    expect((await readLink(`matrix=${matrix}${fields}`)).detail).toBe(detail);
  }
);

test('a small network stays readable, and a large one has no link', async () => {
  expect(await writeLink(state(table1))).toMatch(/^matrix=0,1,16,5,22,9;12,/);
  expect(
    await writeLink(state(randomNetwork({ size: 170, completeness: 1, largest: 1e6 }, seeded(1))))
  ).toBeUndefined();
});

test.each([
  ['matrix=0,5;2', /row 2 has 1 of its 2/],
  ['matrix=0,x;2,0', /row 1, column 2 is “x”/],
  ['matrix=0,5;2,0&from=9', /from is “9”/],
  ['matrix=0,5;2,0&step=-1', /step/],
  ['matrix=0,5;2,0&labels=%E0%A4', /cut short/],
  ['matrix=0,5;2,0&v=2', /newer version/],
  ['matrix=0,5;2,0&detail=all', /detail is “all”/],
  ['matrix=0,5;2,0&at=1,2;x', /place 2 of at is “x”/],
  ['matrix=0,5;2,0&at=1,2;3,4;5,6', /3 places for 2 vertices/],
  ['matrix=0,5;2,0&at=1,2&aspect=0', /aspect is “0”/],
  ['z=AAAA', /damaged/]
])('a broken link says why: %s', (link, message) =>
  expect(readLink(link)).rejects.toThrow(message)
);

test('any link gives a state or a clear error', () => {
  const unit = fc.constantFrom(
    'matrix=',
    'z=',
    '&from=',
    '&labels=',
    '&step=',
    '&at=',
    '0,1;1,0',
    ...'0123,;%&=-eAz_'
  );
  return check(
    fc.asyncProperty(fc.string({ unit }), async (link) => {
      const outcome = await readLink(link).catch((error) => error);
      if (outcome instanceof Error) expect(outcome.name).toBe('InputError');
      else if (outcome) expect(outcome.network.labels[outcome.to]).toBeTypeOf('string');
    }),
    2000
  );
});
