import { readNetwork } from '$lib/index';
import { carriedDrawing } from '$lib/playground/document/actions';
import { fromVersion1 } from '$lib/playground/keeping/migrations';
import { expect, test } from 'vitest';
import { matrixOf } from '../helpers';

const read = async (text) =>
  (await readNetwork(`from to capacity;${text}`.replaceAll(';', '\n'))).network;
const [A, B, C] = [
  [0, 0],
  [500, 900],
  [1000, 100]
];

test.each([
  ['a changed capacity', 'a b 9;b c 7', [A, B, C]],
  ['another order', 'b c 7;a b 5', [B, C, A]],
  ['a new vertex', 'a b 5;b c 7;c d 1', [A, B, C, undefined]],
  ['a changed name', 'a bb 5;bb c 7', [A, B, C]],
  ['another network', 'x y 5;y z 7', undefined]
])('the drawing after %s', async (_, text, points) =>
  expect(
    carriedDrawing(await read('a b 5;b c 7'), { points: [A, B, C] }, await read(text))?.points
  ).toEqual(points)
);

test('version 1 keeps its dragged vertices, and the ring that the others stood on', () => {
  const work = { network: matrixOf(4, () => 1), from: 0, to: 3, text: 'typed' };
  expect(fromVersion1({ ...work, positions: [] })).toEqual(work);
  expect(fromVersion1({ ...work, positions: [undefined, [170, 143]] })).toEqual({
    ...work,
    positions: {
      points: [
        [0, 500],
        [500, 500],
        [1000, 500],
        [500, 1000]
      ]
    }
  });
});
