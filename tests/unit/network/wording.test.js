import { shortNames } from '$lib/network/short-names';
import { brief, exact } from '$lib/network/wording';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LONG_NAMES } from '../../towns';
import { check } from '../helpers';

test.each([
  [25.5, '25.5'],
  [10000, '10,000'],
  [5091.256152, '≈5091'],
  [25900.20064, '≈25.9K'],
  [1e10, '10B'],
  [0.123456, '≈0.123'],
  [1.5e-9, '1.5e-9']
])('a shortened number says when it is rounded: %d', (value, text) =>
  expect(brief(value)).toBe(text)
);

test('an exact number is grouped, and keeps every digit', () =>
  expect([2500, 23403.47319, 2.5e9].map(exact)).toEqual(['2500', '23,403.47319', '2,500,000,000']));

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
