import { NumberList } from '$lib/network/number-list';
import { expect, test } from 'vitest';

test('a list keeps its numbers as it grows, and again after it is released', () => {
  const list = new NumberList(Float64Array);
  for (const length of [300_000, 1025, 3]) {
    const numbers = Array.from({ length }, (_, i) => i + 0.5);
    for (const number of numbers) list.push(number);
    expect(list.length).toBe(length);
    expect(numbers.findIndex((number, i) => list.at(i) !== number)).toBe(-1);
    list.release();
  }
});
