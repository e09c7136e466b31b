import { readNetwork } from '$lib/index';
import { textOf } from '$lib/messages/message';
import { shortNames } from '$lib/network/names';
import { capacityText, exact } from '$lib/network/number-style';
import { whatIfsText } from '$lib/network/what-if';
import { routeText, unratedNames } from '$lib/network/wording';
import { readRoute } from '$lib/playground/result/TypedRouteCheck.svelte';
import { latexOf } from '$lib/write/solution/latex';
import { markdownOf } from '$lib/write/solution/markdown';
import { solutionOf } from '$lib/write/solution/solution';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LONG_NAMES } from '../../towns';
import { check, cursorsOf, matrixOf, runsFor } from '../helpers';

const textsOf = (values) => {
  const network = matrixOf(values.length + 1, (i, j) => (i ? 0 : (values[j - 1] ?? 0)));
  return values.map((value) => capacityText(network, value));
};

test.each([
  [[25.5, 7, 2500], '25.5 7 2500'],
  [[23403.47319, 10000, 5091.256152], '≈23,403 10,000 ≈5,091'],
  [[5091.256152, 5091.3, 12], '≈5091.26 5091.3 12'],
  [[1e10, 2.5e9, 1.55e8], '10B 2.5B 0.155B'],
  [[1e10, 45e6], '10,000M 45M'],
  [[0.123456, 1.5e-9, 1e30], '≈0.1235 1.5e-9 1e30']
])('the numbers of one network are written in one way: %j', (values, texts) =>
  expect(textsOf(values).join(' ')).toBe(texts)
);

test('different capacities never look alike, and only a rounded one has ≈', () => {
  const any = fc.oneof(
    fc.double({ min: Number.MIN_VALUE, max: Number.MAX_VALUE, noNaN: true }),
    fc.nat(1e6).map((n) => 5000 + n / 1e6),
    fc.integer({ min: 1, max: 1e5 }).map((n) => n * 1e6)
  );
  const valueOf = (text) =>
    Number(text.replaceAll(',', '').replace(/[MBT]/, (m) => ({ M: 'e6', B: 'e9', T: 'e12' })[m]));
  return check(
    fc.property(fc.uniqueArray(any, { minLength: 1, maxLength: 12 }), (values) => {
      const texts = textsOf(values);
      expect(new Set(texts.map((text) => text.replace('≈', ''))).size).toBe(values.length);
      texts.forEach((text, i) => {
        const shown = valueOf(text.replace('≈', ''));
        expect(text[0] === '≈').toBe(shown !== values[i]);
        expect(Math.abs(shown / values[i] - 1)).toBeLessThan(1e-3);
      });
    })
  );
});

test('an exact number is grouped, and keeps every digit', () =>
  expect([2500, 23403.47319, 2.5e9].map((value) => exact(value))).toEqual([
    '2500',
    '23,403.47319',
    '2,500,000,000'
  ]));

test('a step’s title, sentence and picture write its estimate alike', () => {
  const network = matrixOf(3, (i, j) => (j === i + 1 ? [23403.47319, 5091.256152][i] : 0));
  const { title, narration } = runsFor({ network, from: 0, to: 2 }).branch.frameAt(3);
  expect(textOf(title)).toBe('Iteration 1 · p₁ ≈ 5,091');
  expect(textOf(narration)).toContain('p₁ = min{≈23,403; ≈5,091} ≈ 5,091.');
});

test('no sentence has two right-to-left names that are not set apart', async () => {
  const { network } = await readNetwork(
    'חיפה -> עכו 9\nעכו -> القدس 5\nחיפה -> القدس 2\nעכו -> חיפה'
  );
  const runs = runsFor({ network, from: 0, to: 2 });
  const sentences = [
    ...Object.values(runs).flatMap((run) =>
      cursorsOf(run).map((at) => textOf(run.frameAt(at).narration))
    ),
    ...unratedNames(network),
    whatIfsText(network, [{ vertex: 0 }, { arc: [1, 2], twoWay: false, capacity: 7 }]),
    markdownOf(solutionOf(runs.branch))
  ];
  expect(sentences.join(' ').replace(/\u2068.*?\u2069/g, '')).not.toMatch(/[\u0590-\u06ff]/);
  expect(latexOf(solutionOf(runs.branch))).not.toMatch(/[\u2068\u2069]/);
  const copied = routeText(network, [0, 1, 2]);
  expect(readRoute({ network, from: 0, to: 2 }, copied).route).toEqual([0, 1, 2]);
});

test('two Newcastles are told apart', () =>
  expect(shortNames(['Newcastle upon Tyne', 'Newcastle-under-Lyme', 'Hull'], 8)).toEqual([
    'New…Tyne',
    'New…Lyme',
    'Hull'
  ]));

test('no two vertices get the same short name', () => {
  const alike = fc.string({
    unit: fc.constantFrom('a', 'ab', ' ', '-', '1', '…', '.', '#', '😀'),
    minLength: 1
  });
  const labels = fc.uniqueArray(fc.oneof(alike, fc.constantFrom(...LONG_NAMES)), {
    maxLength: 40,
    size: 'max'
  });
  return check(
    fc.property(labels, fc.integer({ min: 3, max: 24 }), (names, length) => {
      expect(new Set(shortNames(names, length)).size).toBe(names.length);
    })
  );
});
