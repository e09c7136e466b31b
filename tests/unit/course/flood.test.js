import { crossingOf, floodAt, floodOfIteration } from '$lib/course/flood/crossing';
import { COLUMNS, landscapeOf, OPENING } from '$lib/course/flood/landscape';
import { pointSeenAt, projected, reliefOf } from '$lib/course/flood/relief';
import { textOf } from '$lib/messages/message';
import { expect, test } from 'vitest';

const landscape = landscapeOf(OPENING.seed);
const { heights } = landscape;
const crossing = crossingOf(landscape, OPENING.from, OPENING.to);

/** A flood fill on the heights, sharing nothing with the network or the solver. */
function dryFrom(start, water) {
  const seen = new Set([start]);
  for (const point of seen) {
    for (const [east, south] of [
      [1, 0],
      [0, 1],
      [1, 1],
      [-1, 0],
      [0, -1],
      [-1, -1]
    ]) {
      const [column, next] = [(point % COLUMNS) + east, point + east + south * COLUMNS];
      if (column >= 0 && column < COLUMNS && heights[next] >= water) seen.add(next);
    }
  }
  return seen;
}

test('a seed always gives the same landscape, and the next another', () => {
  expect(landscapeOf(OPENING.seed).heights).toEqual(heights);
  expect(landscapeOf(OPENING.seed + 1).heights).not.toEqual(heights);
});

test('the answer is the highest water at which the villages are joined', () => {
  const { capacity, pass, to, from } = crossing;
  expect([capacity, capacity + 0.05].map((water) => dryFrom(from, water).has(to))).toEqual([
    true,
    false
  ]);
  expect(heights[pass]).toBe(capacity);
});

test('each iteration shows the dry land within reach, and pins the next level', () => {
  crossing.estimates.slice(0, -1).forEach((estimate, t) => {
    const { reached, pin } = floodOfIteration(crossing, t + 1);
    expect(new Set(reached)).toEqual(dryFrom(crossing.from, estimate));
    expect(heights[pin.point]).toBe(crossing.estimates[t + 1]);
  });
});

test('land beyond a village that stands on the pass is still within reach', () => {
  const onPass = crossingOf(landscape, OPENING.from, crossing.pass);
  const dry = dryFrom(OPENING.from, crossing.capacity);
  expect(new Set(floodAt(onPass, crossing.capacity).reached)).toEqual(dry);
  expect(new Set(floodOfIteration(onPass, onPass.estimates.length).reached)).toEqual(dry);
});

test('the simple rule tries the height of every point but a summit, between the first level and the answer', () => {
  const between = heights.filter(
    (height, point) =>
      height >= crossing.capacity &&
      height <= crossing.estimates[0] &&
      [1, COLUMNS, COLUMNS + 1].some(
        (step) => heights[point + step] >= height || heights[point - step] >= height
      )
  );
  expect(new Set(crossing.levels)).toEqual(new Set(between));
});

test('the words follow the water', () => {
  const told = [OPENING.water, 755, 764, 770, 900, 1400].map((water) =>
    textOf(floodAt(crossing, water).narration)
  );
  expect(told).toEqual(
    [
      /still walk/,
      /very close/,
      /as high as the water can go.*764.1/,
      /just a little/,
      /not on it/,
      /Upton itself/
    ].map((words) => expect.stringMatching(words))
  );
});

test('a village is dropped where the pointer is, and land is painted by a corner that is no lower', () => {
  for (const point of [OPENING.from, OPENING.to])
    expect(pointSeenAt(projected(point, heights[point]), heights, 0)).toBe(point);
  const { ground, corner } = reliefOf(heights, [200, 120]);
  expect(ground.filter((height, at) => height > heights[corner[at]] + 0.01)).toHaveLength(0);
});
