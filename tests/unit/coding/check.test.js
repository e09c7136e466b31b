import { rightAnswer } from '$lib/coding/checking/answers';
import { allCases, problemOf } from '$lib/coding/checking/cases';
import { check } from '$lib/coding/checking/check';
import { growthOf, SIZES } from '$lib/coding/checking/growth';
import { proofOf } from '$lib/coding/checking/proofs';
import { tryOn } from '$lib/coding/checking/trial';
import { stubOf } from '$lib/coding/starters';
import { modelAnswer, TASKS } from '$lib/coding/tasks';
import { textOf } from '$lib/messages/message';
import { LANGUAGES } from '$lib/runtime/call';
import { runnerOf } from '$lib/runtime/in-process.server';
import { joined, listingOf } from '$lib/runtime/listings';
import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { bruteForce } from '../helpers';
import { methodWith, right, wrong } from './programs';

const checked = (language, source, task = 'widest') =>
  check(runnerOf(language), { task, language, source });
const cases = allCases();

test('the networks never change, since downloaded tests and a class’s marks rest on them', () => {
  expect(cases).toHaveLength(300);
  expect(
    createHash('sha256').update(JSON.stringify(cases)).digest('hex').slice(0, 16)
  ).toMatchInlineSnapshot(`"9bab1634f05f47ca"`);
});

test('the right answers are those of brute force, and each kind of network is what it says', () => {
  for (const given of cases) {
    const { capacity, routes } = bruteForce(problemOf(given));
    const { matrix, kind, reached } = given;
    expect(rightAnswer('widest', given)).toBe(capacity);
    expect(capacity ? routes : [[]]).toContainEqual(rightAnswer('route', given));
    const out = reached.flatMap((i) => matrix[i].filter((_, j) => !reached.includes(j)));
    expect(rightAnswer('way-out', given)).toBe(Math.max(0, ...out));
    const pairs = matrix.flatMap((row, i) => row.map((entry, j) => [entry, matrix[j][i]]));
    if (kind === 'noRoute') expect(capacity).toBe(0);
    if (kind === 'oneWay') expect(pairs.filter(([a, b]) => a && b)).toEqual([]);
    if (kind === 'twoWay') expect(pairs.filter(([a, b]) => a !== b)).toEqual([]);
    if (kind === 'long') expect(routes[0]).toHaveLength(matrix.length);
  }
});

describe.each(LANGUAGES)('in %s', (language) => {
  test.each(TASKS)(
    'the model answer to %s passes, and its starter runs but fails',
    async (task) => {
      const assignment = { task, language };
      expect(await checked(language, modelAnswer(assignment), task)).toMatchObject({
        verdict: 'pass',
        count: 300
      });
      const { verdict, mistake, failure } = await checked(language, stubOf(assignment), task);
      expect([verdict, mistake, failure.given.matrix.length]).toEqual(['fail', undefined, 2]);
    }
  );

  test('the lesson’s listings agree with the solver', async () => {
    const [method, squared, route] = ['method', 'squared', 'route'].map((name) =>
      listingOf(name, language)
    );
    for (const [source, task] of [
      [method],
      [squared],
      [joined([route, squared], language), 'route']
    ])
      expect(await checked(language, source, task)).toMatchObject({ verdict: 'pass', count: 300 });
  });

  test('the first listing reads about n³ entries at worst, and the second at most n²', async () => {
    const [cubic, square] = await Promise.all(
      ['method', 'squared'].map(async (name) => {
        const { points } = await growthOf(runnerOf(language), {
          task: 'widest',
          language,
          source: listingOf(name, language)
        });
        expect(points.map(({ size }) => size)).toEqual(SIZES);
        return points.map(({ reads }) => reads);
      })
    );
    expect(Math.round(Math.log2(cubic[4] / cubic[3]))).toBe(3);
    // Two lines of the matrix for the first estimate, and each later row's entries for the vertices outside.
    expect(square).toEqual(SIZES.map((n) => 2 * n + ((n - 1) * (n - 2)) / 2));
  });
});

test.each(Object.entries(right))('%s passes', async (_, [language, source]) =>
  expect(await checked(language, source)).toMatchObject({ verdict: 'pass', wrong: 0, count: 300 })
);

test('a right program that is too slow for the largest networks passes without them', async () => {
  const source = methodWith('javascript', [
    'let p',
    'for (let k = 0; k < 4 ** c.length; k++);\nlet p'
  ]);
  expect(await checked('javascript', source)).toMatchObject({
    verdict: 'pass',
    leftOut: { count: 6 }
  });
  const { points, end } = await growthOf(runnerOf('javascript'), {
    task: 'widest',
    language: 'javascript',
    source
  });
  expect([points.length, end]).toEqual([2, { size: 16, verdict: 'stopped' }]);
});

test.each(Object.entries(wrong))(
  '%s fails on a small network',
  async (_, [language, source, verdict, mistake]) => {
    const report = await checked(language, source);
    expect([report.verdict, report.mistake]).toEqual([verdict, mistake]);
    const { given } = report.failure;
    expect(given.matrix.length).toBeLessThanOrEqual(5);
    expect(
      (await tryOn(runnerOf(language), { task: 'widest', language, source }, given)).verdict
    ).toBe(verdict);
  }
);

test.each([
  ['first-estimate', 'Math.min(out', 'Math.max(out', 'larger'],
  ['first-estimate', 'Math.min(out, into)', 'out + into', 'sums'],
  ['reached-set', '>= p', '> p', 'strict'],
  ['reached-set', 'todo.push(j);', '', 'oneStep'],
  ['reached-set', 'c[i][j] >=', 'Math.max(c[i][j], c[j][i]) >=', 'twoWay'],
  ['way-out', 'if (!reached.has(j))', '', 'insideArcs'],
  ['way-out', 'best, c[i][j]', 'best, c[i][j], c[j][i]', 'twoWay']
])('%s, with “%s” made “%s”, is asked about %s', async (task, old, other, mistake) => {
  const source = listingOf(task, 'javascript').replace(old, other);
  expect(await checked('javascript', source, task)).toMatchObject({ verdict: 'fail', mistake });
});

describe('a failure is proved', () => {
  const given = {
    matrix: [
      [0, 30, 10, 0],
      [0, 0, 20, 0],
      [0, 0, 0, 40],
      [0, 0, 0, 0]
    ],
    start: 0,
    target: 3,
    p: 20,
    reached: [0]
  };
  const proved = (task, value) =>
    textOf(proofOf(task, given, { text: '', ...value }).sentences).replaceAll('\u00a0', ' ');
  const ROUTE = 'The route 0 → 1 → 2 → 3 carries 20.';

  test('by a route if the answer is too low, and by a cut if it is too high', () => {
    expect(proved('widest', { number: 10 })).toBe(ROUTE);
    expect(proved('widest', { number: 30 })).toBe(
      'Every route has to leave {0, 1}, and the widest way out, 1 → 2, carries only 20.'
    );
    expect(proved('reached-set', { shape: 'set', items: [0, 1] })).toBe(
      'The route 0 → 1 → 2 reaches 2 over arcs of 20 or more.'
    );
  });

  test.each([
    [[0, 2, 3], 'Your route carries only 10.'],
    [[3, 2, 1, 0], 'Your route is written backwards, from the target to the start.'],
    [[1, 2, 3], 'Your route does not begin at the start, 0.'],
    [[0, 1, 2], 'Your route does not end at the target, 3.'],
    [[0, 1, 3], 'There is no arc 1 → 3.'],
    [[1, 2, 3, 4], 'There is no vertex 4.']
  ])('against the route %j', (items, fault) =>
    expect(proved('route', { shape: 'list', items })).toBe(`${fault} ${ROUTE}`)
  );
});

test('a way out is also asked of a set that holds every vertex', async () => {
  const source =
    'def way_out(c, reached):\n    return max(c[i][j] for i in reached for j in range(len(c)) if j not in reached)';
  expect((await checked('python', source, 'way-out')).failure.given.reached).toEqual([0, 1]);
});

test('any optimal route passes', async () => {
  const last = modelAnswer({ task: 'route', language: 'javascript' })
    .replace('todo.shift()', 'todo.pop()')
    .replace('of c.keys()', 'of [...c.keys()].reverse()');
  expect((await checked('javascript', last, 'route')).verdict).toBe('pass');
});
