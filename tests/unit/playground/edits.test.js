import { fromMatrix } from '$lib/index';
import { textOf } from '$lib/messages/message';
import { changed } from '$lib/playground/document/actions';
import { documentOf, problemOf } from '$lib/playground/document/document';
import {
  addVertex,
  removeVertex,
  renameVertex,
  setArcs,
  writeCells
} from '$lib/playground/document/edits';
import { arcChanges } from '$lib/playground/draw/sketch.svelte';
import { readRoute } from '$lib/playground/result/TypedRouteCheck.svelte';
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

const TWO_WAY = documentOf({
  network: fromMatrix([
    [0, 5, 2, 0],
    [5, 0, 4, 0],
    [0, 4, 0, 8],
    [0, 0, 8, 0]
  ]),
  from: 0,
  to: 3
});

test('a two-way network stays so under an edit, except where it was made one-way', () => {
  const pairAfter = ([i, j], text) => {
    const rows = rowsOf(writeCells([i, j], [[text]])(TWO_WAY).network);
    return [rows[i][j], rows[j][i]];
  };
  expect(pairAfter([0, 1], '9')).toEqual([9, 9]);
  expect(pairAfter([0, 1], '')).toEqual([0, 0]);
  expect(pairAfter([0, 3], '7')).toEqual([7, 7]);
  expect(pairAfter([0, 2], '9')).toEqual([9, 0]);
});

test.each([
  ['a two-way arc', [0, 1], 'both', 9, [9, 9]],
  ['a two-way arc made one-way', [0, 1], 'there', 5, [5, 0]],
  ['a two-way arc deleted', [0, 1], 'both', 0, [0, 0]],
  ['a one-way arc reversed', [0, 2], 'back', 2, [0, 2]],
  ['a one-way arc made two-way', [0, 2], 'both', 3, [3, 3]],
  ['a way back with a capacity of its own', [2, 0], 'there', 7, [7, 2]]
])('%s', (_, [i, j], way, capacity, pair) => {
  const changes = arcChanges(TWO_WAY.network, [i, j], way, capacity);
  const rows = rowsOf(setArcs(changes)(TWO_WAY).network);
  expect([rows[i][j], rows[j][i]]).toEqual(pair);
});

test('removing a vertex keeps the ends on their vertices, and apart', () => {
  const after = (edit, before = doc) =>
    problemOf(
      changed(before, { kind: 'edit', edited: edit(before), rewritten: { isWhole: true } })
    );
  const without = after(removeVertex(1));
  expect([rowsOf(without.network), without.from, without.to]).toEqual([
    [
      [0, 2],
      [0, 0]
    ],
    0,
    1
  ]);
  expect(after(removeVertex(0), { ...doc, ends: ['a', '4'] })).toMatchObject({ from: 1, to: 0 });
  expect(addVertex()(doc).network.size).toBe(4);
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
  [renameVertex(0, 'c'), /“a” cannot be called “c”: that name is taken/],
  [renameVertex(0, ' '), /needs a name/]
])('a bad edit names its place: %#', (edit, message) => expect(() => edit(doc)).toThrow(message));

test.each([
  ['a → 4 → c', [0, 1, 2]],
  ['a, x, c', 'Stop 2: no vertex is called “x”.'],
  ['a 4', 'The route must begin at a and end at c.'],
  ['a 4 a c', 'Stops 1 and 3 are both a, but a route repeats no vertex.']
])('a typed route: %s', (text, outcome) => {
  const { route, fault } = readRoute(problemOf(doc), text);
  expect(route ?? textOf(fault)).toEqual(outcome);
});
