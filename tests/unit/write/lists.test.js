import { readNetwork } from '$lib/index';
import { isSameByNames } from '$lib/network/likeness';
import { capacityOf, countArcs } from '$lib/network/network';
import { documentOf } from '$lib/playground/document/document';
import { addVertex, removeVertex, renameVertex, setArcs } from '$lib/playground/document/edits';
import { rewrite } from '$lib/write/lists/rewrite';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../helpers';

const both = (i, j, capacity) =>
  setArcs([
    { arc: [i, j], capacity },
    { arc: [j, i], capacity }
  ]);
const one = (i, j, capacity) => setArcs([{ arc: [i, j], capacity }]);

async function edited({ network, ...source }, edit) {
  const after = edit(documentOf({ network, from: 0, to: 1 })).network;
  const rewritten = await rewrite(after, network.labels, source);
  return { after: rewritten.uncovered?.network ?? after, ...rewritten };
}

const start = async (text, options = {}) => ({
  text,
  options,
  network: (await readNetwork(text, options)).network
});

const ROADS = 'road,from,to,limit,km\nA1,Mill,Quay,40,12\nB2,Ford,Mill,7.5,3\nC3,Quay,Ford,26,8';
const COMMAS = 'Mill, Quay, 7,5 t\nQuay, Ford, 9 t\nFord, Mill, 12,25 t';
const TYPED = '# by the river\nMill -- Quay 40 t\nFord -> Mill 7.5 t';

test.each([
  ['a limit', ROADS, one(2, 0, 18), ROADS.replace('7.5', '18')],
  ['a deletion', ROADS, one(2, 0, 0), ROADS.replace('B2,Ford,Mill,7.5,3\n', '')],
  ['a new arc', ROADS, one(0, 2, 9), `${ROADS}\n,Mill,Ford,9,`],
  ['a name', ROADS, renameVertex(0, 'Mill, Old'), ROADS.replaceAll('Mill', '"Mill, Old"')],
  ['a removed town', ROADS, removeVertex(2), 'road,from,to,limit,km\nA1,Mill,Quay,40,12'],
  ['a limit with a comma', COMMAS, one(1, 2, 8.5), COMMAS.replace('9', '8,5')],
  ['a two-way limit', TYPED, both(0, 1, 18), TYPED.replace('40', '18')],
  ['a new two-way bridge', TYPED, both(1, 2, 9), `${TYPED}\nQuay -- Ford 9 t`],
  ['one direction closed', TYPED, one(1, 0, 0), TYPED.replace('--', '->')]
])('a list keeps its columns and its order after %s', async (_, text, edit, wanted) => {
  const { source, isWhole } = await edited(await start(text), edit);
  expect([source.text, isWhole]).toEqual([wanted, true]);
});

const PARALLEL = 'road,from,to,limit\nA63,Leeds,Selby,40\nold,Leeds,Selby,7.5\nM62,Selby,Hull,38';

test.each([
  [3, PARALLEL.replace('40', '3'), 7.5],
  [0, PARALLEL.replace('A63,Leeds,Selby,40\n', ''), 7.5],
  [20, PARALLEL.replace('40', '20'), 20]
])('of parallel roads only the one on show is set to %d', async (limit, text, widest) => {
  const { source, after } = await edited(await start(PARALLEL), one(0, 1, limit));
  expect([source.text, capacityOf(after, 0, 1)]).toEqual([text, widest]);
});

test('closing one way of a road with no capacity leaves the other', async () => {
  const { source } = await edited(await start('a -- b 5\nb -- c'), one(1, 2, 0));
  expect(source.text).toBe('a -- b 5\nc -> b');
});

test('a two-way table gains a column for a one-way road, and needs no copy', async () => {
  const { source, isWhole } = await edited(await start(ROADS, { undirected: true }), one(1, 0, 0));
  expect(isWhole).toBe(true);
  expect(source.text).toContain(
    'km,direction\nA1,Mill,Quay,40,12,one-way\nB2,Ford,Mill,7.5,3,two-way'
  );
});

test('a list with no unit takes one that is typed with a limit', async () => {
  const edit = setArcs([{ arc: [0, 1], capacity: 32 }], 't');
  const { source, isWhole } = await edited(await start(ROADS), edit);
  expect([source.text, source.options.unit, isWhole]).toEqual([
    ROADS.replace('40', '32'),
    't',
    true
  ]);
});

const LISTS = [
  [PARALLEL, { undirected: true }],
  [
    'Road\tFrom\tTo\tLimit (t)\tNotes\nA1 old\tLeeds\tYork\t44\tweak arch, inspect\nM62\tYork\tHull\t38\t"Ouse" bridge'
  ],
  [ROADS],
  [ROADS, { undirected: true }],
  [TYPED],
  ['a b 5\nb c 7\nc d 2\nd a 9'],
  [COMMAS],
  ['from;to;limit;note\na;b;7,5;old\nb;c;12;"x; y"\na;b;3;ford'],
  ['from\tto\tcapacity\toneway\na\tb\t5\tyes\nb\tc\t7\tno\nc\td\t\tno'],
  ['| from | to | capacity |\n|---|---|---|\n| a | b | 5 |\n| b | c | 7 |'],
  ['4 3\n1 2 5\n2 3 7\n3 4 1'],
  ['graph { a -- b [capacity=5, km=2]; b -- c [capacity=7, km=4] }'],
  ['[{"from":"a","to":"b","capacity":5,"km":2},{"from":"b","to":"c","capacity":7,"km":1}]']
];

const editFor = ({ size }, [kind, a, b, capacity], turn) => {
  const [i, j] = [a % size, ((a % size) + 1 + (b % (size - 1))) % size];
  return [
    one(i, j, capacity),
    both(i, j, capacity),
    addVertex(),
    size > 2 ? removeVertex(i) : addVertex(),
    renameVertex(i, ['New Town ', 'x,y', 'Q', '"q" '][b % 4] + turn)
  ][kind];
};

test.each(LISTS)(
  'after any edits, a list is a list that gives the edited network: %#',
  (...list) => {
    const steps = fc.tuple(fc.nat(4), fc.nat(9), fc.nat(9), fc.constantFrom(0, 3, 2.5, 1200));
    return check(
      fc.asyncProperty(fc.array(steps, { minLength: 1, maxLength: 4 }), async (edits) => {
        let state = await start(list[0], typeof list[1] === 'object' ? list[1] : {});
        for (const [turn, step] of edits.entries()) {
          const { after, source, isWhole } = await edited(
            state,
            editFor(state.network, step, turn)
          );
          // A list with no capacity left cannot be read, so the edit goes into a copy.
          if (!source && !countArcs(after)) return void expect(isWhole).toBe(false);
          expect(source, state.text).toBeDefined();
          const { network } = await readNetwork(source.text, source.options);
          expect(isSameByNames(network, after), source.text).toBe(true);
          state = { text: source.text, options: source.options, network: after };
        }
      }),
      40
    );
  }
);
