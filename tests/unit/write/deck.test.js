import { batchAt } from '$lib/write/pictures/deck';
import { expect, test } from 'vitest';

test.each([
  [0, 20, 9, [0, 20]],
  [4, 6, 0, [4, 6]],
  [0, 199, 199, [0, 199]],
  [0, 200, 200, [200, 200]],
  [10, 508, 304, [210, 409]],
  [0, 508, 9999, [400, 508]]
])('of steps %i to %i, a file made at %i holds %j', (first, last, cursor, [start, end]) => {
  const batch = batchAt({ first, last }, cursor);
  expect([batch[0], batch.at(-1), batch.length]).toEqual([start, end, end - start + 1]);
});
