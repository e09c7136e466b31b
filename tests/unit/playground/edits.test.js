import { fromMatrix } from '$lib/index';
import { addVertex, removeVertex, renameVertex, writeCells } from '$lib/playground/edits';
import { readRoute } from '$lib/playground/result/read-route';
import { documentOf } from '$lib/playground/document';
import { expect, test } from 'vitest';
import { rowsOf } from '../helpers';

const ROWS = [
  [0, 1, 2],
  [3, 0, 4],
  [0, 6, 0]
];
const doc = documentOf({ network: fromMatrix(ROWS, ['a', '4', 'c']), from: 0, to: 2 });

test('a pasted block grows the network and leaves the old one alone', () => {
  const { network } = writeCells([1, 2], [['7', '8,5']])(doc);
  expect(network.labels).toEqual(['a', '4', 'c', '5']);
  expect(rowsOf(network)[1]).toEqual([3, 0, 7, 8.5]);
  expect(rowsOf(doc.network)).toEqual(ROWS);
});

test('a symmetric edit writes both directions', () => {
  expect(rowsOf(writeCells([0, 2], [['9']])({ ...doc, symmetric: true }).network)[2][0]).toBe(9);
});

test('removing a vertex keeps the ends on their vertices, and apart', () => {
  const without = removeVertex(1)(doc);
  expect([rowsOf(without.network), without.from, without.to]).toEqual([
    [
      [0, 2],
      [0, 0]
    ],
    0,
    1
  ]);
  expect(removeVertex(0)({ ...doc, to: 1 })).toMatchObject({ from: 1, to: 0 });
  expect(addVertex(doc).network.size).toBe(4);
});

test('removing a vertex leaves the others in their places', () => {
  const positions = {
    points: [
      [1, 1],
      [2, 2],
      [3, 3]
    ]
  };
  expect(removeVertex(1)({ ...doc, positions }).positions.points).toEqual([
    [1, 1],
    [3, 3]
  ]);
});

test.each([
  [writeCells([0, 1], [['-3']]), /Row “a”, column “4”: “-3” is negative/],
  [renameVertex(0, 'c'), /already the name of row 3/],
  [renameVertex(0, ' '), /needs a name/]
])('a bad edit names its place: %#', (edit, message) => expect(() => edit(doc)).toThrow(message));

test.each([
  ['a → 4 → c', [0, 1, 2]],
  ['a, x, c', 'Stop 2: no vertex is called “x”.'],
  ['a 4', 'The route must begin at a and end at c.'],
  ['a 4 a c', 'Stops 1 and 3 are both a, but a route repeats no vertex.']
])('a typed route: %s', (text, outcome) => expect(readRoute(doc, text)).toEqual(outcome));
