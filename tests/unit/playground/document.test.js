import { chooseRun } from '$lib/algorithms/kotov/run';
import { textOf } from '$lib/messages/message';
import { blankDocument } from '$lib/playground/document/document';
import {
  addVertex,
  removeVertex,
  renameVertex,
  setArcs,
  writeCells
} from '$lib/playground/document/edits';
import { presetDocument, presets } from '$lib/playground/presets';
import { AT_ANSWER } from '$lib/timeline/timeline';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { runsFor } from '../helpers';
import { clearStore, Tab } from './tab';

const ROADS = 'Depot -- Ash 44 t\nDepot -- Elm 17 t\nElm -- Site 31 t\nAsh -- Site 26 t';
const CLOSED = { 'Ash>Site': 0, 'Site>Ash': 0 };
let tab;

beforeEach(async () => {
  await clearStore();
  tab = await Tab.open();
});

const namesOf = async () => (await Tab.open()).library.entries.map(({ name }) => name).sort();
const stored = async (id) => (await Tab.open('', id, true)).screen;

describe('a new network', () => {
  test.each([
    ['pasted', (text) => tab.paste(text)],
    ['typed', (text) => tab.erase(tab.text.length).then(() => tab.type(text))]
  ])('is asked from its first vertex to its last when it is %s', async (_, enter) => {
    await enter('0 8 6 0\n0 0 7 5\n0 9 0 6\n1 0 0 0');
    expect(tab.screen).toMatchObject({ ends: ['1', '4'], answer: 6 });
    expect(tab.editor.step).toBe(AT_ANSWER);
    expect(await namesOf()).toEqual(['4 × 4 matrix']);
  });

  test('keeps its ends once it has come whole', async () => {
    await tab.paste(ROADS);
    await tab.type('\nSite -- Yard 9 t');
    await tab.edit(addVertex());
    expect(tab.screen.ends).toEqual(['Depot', 'Site']);
  });

  test.each([3, 0])('is not symmetric in the grid, begun with %d vertices', async (size) => {
    await tab.do({ kind: 'open', doc: blankDocument(size) });
    for (let added = size; added < 3; added++) await tab.edit(addVertex());
    for (const [row, cells] of ['052', '704', '190'].entries())
      for (const [column, text] of [...cells].entries())
        await tab.edit(writeCells([row, column], [[text]]), `${row},${column}`);
    expect(Object.values(tab.screen.arcs)).toEqual([5, 2, 7, 4, 1, 9]);
    expect(tab.screen.answer).toBe(4);
  });
});

describe('a what-if', () => {
  beforeEach(() => tab.paste(ROADS).then(() => tab.try('Ash', 'Site')));

  test('outlasts the retyping of its capacity, its line and its name', async () => {
    for (const [count, keys] of [
      [4, '30 t'],
      [16, 'Ash -- Site 30 t']
    ]) {
      await tab.erase(count);
      await tab.type(keys);
      expect(tab.screen).toMatchObject({ tried: CLOSED, answer: 17 });
    }
    await tab.edit(renameVertex(tab.vertices('Site')[0], 'Yard'));
    expect(tab.screen).toMatchObject({ tried: { 'Ash>Yard': 0 }, ends: ['Depot', 'Yard'] });
  });

  test('goes with a vertex that is deleted, and comes back with undo', async () => {
    await tab.edit(removeVertex(tab.vertices('Ash')[0]));
    expect(tab.editor.doc.whatIfs).toEqual([]);
    expect((await tab.do({ kind: 'undo' })).screen.tried).toEqual(CLOSED);
  });

  test('that another tab made outlasts a change and its undo here', async () => {
    const other = await Tab.open();
    await other.ask('Depot', 'Elm');
    await tab.try('Depot', 'Elm');
    await other.focus();
    await other.do({ kind: 'undo' });
    expect((await tab.reload()).screen).toMatchObject({ ends: ['Depot', 'Site'], answer: 0 });
  });

  test('outlasts the opening of an earlier link, which shows what it says', async () => {
    const link = await tab.link();
    await tab.try('Depot', 'Elm');
    expect((await Tab.open(link, tab.id)).screen).toMatchObject({ answer: 17 });
    expect(await stored(tab.id)).toMatchObject({ answer: 0 });
  });

  test('covers both ways of an arc that is made two-way', async () => {
    await tab.paste('from,to,limit\na,b,5\nb,c,7');
    await tab.try('a', 'b');
    expect((await tab.choose({ undirected: true })).screen.tried).toEqual({ 'a>b': 0, 'b>a': 0 });
  });
});

test('a link’s zones outlast a change to its text, and a file’s go with their line', async () => {
  tab = await Tab.open('#matrix=0,28,9,0;0,0,0,28;0,0,0,9;0,0,0,0&zones=1-2');
  await tab.choose({ unit: 't' });
  expect((await tab.reload()).screen).toMatchObject({ unit: 't', answer: 9 });
  const line = '\n<FIRST THRU NODE> 3';
  await tab.paste(`<NUMBER OF NODES> 4${line}\n1 2 28;\n2 4 28;\n1 3 9;\n3 4 9;`);
  await tab.erase(line.length, tab.text.indexOf(line) + line.length);
  expect(tab.screen.answer).toBe(28);
});

test('an ambiguous input is settled by one choice, for that input only', async () => {
  await tab.paste('1 2 5\n2 3 7\n1 3 4');
  expect((await tab.choose({ format: 'edges' })).screen).toMatchObject({
    answer: 5,
    ends: ['1', '3']
  });
  expect((await tab.paste('0 1 9\n1 0 1\n1 1 0')).screen.answer).toBe(9);
});

describe('the replay of a link', () => {
  async function replayAt(hash) {
    const { problem, step } = (await Tab.open(hash)).editor;
    const run = chooseRun(runsFor(problem, problem.rule), problem.detail);
    return { detail: run.detail, said: textOf(run.frameAt(step).narration) };
  }

  test('that was released, to 13 vertices, still counts its steps in iterations', async () => {
    const rows = Array.from({ length: 13 }, (_, i) =>
      Array.from({ length: 13 }, (_, j) => (j === i + 1 ? (j < 12 ? 50 - j : 99) : 0))
    );
    const { detail, said } = await replayAt(`#matrix=${rows.join(';')}&step=3&v=1`);
    expect(said).toContain('47 or more, the reached set I');
    expect(detail).toBe('iteration');
  });

  test('shortens a tree of over 2,000 branches, and says so', async () => {
    const { said } = await replayAt(`#matrix=${Array(9).fill(Array(9).fill(5)).join(';')}&step=5`);
    expect(said).toContain('more than 2,000 branches');
  });
});

describe('another unit', () => {
  test.each([
    ['is chosen', ROADS, () => tab.choose({ unit: 'kg' }), 1000],
    ['is typed', ROADS, () => tab.type('\nAsh -- Elm 500 kg'), 1000],
    [
      'is dropped',
      ROADS,
      () => tab.choose({ unit: 'kg' }).then(() => tab.choose({ unit: 'none' })),
      1
    ],
    [
      'only names bare numbers',
      ROADS.replaceAll(' t', ''),
      () => tab.choose({ unit: 't' }).then(() => tab.choose({ unit: 'kg' })),
      1
    ]
  ])('takes the load and the widenings along when it %s', async (_, text, change, factor) => {
    await tab.paste(text);
    await tab.try('Ash', 'Site', 40);
    await tab.do({ kind: 'need', need: 20 });
    await change();
    expect(tab.screen).toMatchObject({ need: 20 * factor, answer: 40 * factor });
  });

  test('is not given in silence to a number that lacks the text’s own', async () => {
    await tab.paste(ROADS);
    await tab.choose({ unit: 'kg' });
    expect(tab.editor.findings.cautions).toEqual([]);
    await tab.erase(2);
    expect(tab.editor.findings.cautions.map(({ note }) => textOf(note))).toEqual([
      'Line 4: “26” has no unit, so it was taken to be in kg.'
    ]);
  });

  test.each([
    ['a text', (text) => tab.paste(text)],
    ['a file', (text) => tab.openFile([text], 'arcs.txt')]
  ])('takes the default capacity of %s along', async (_, enter) => {
    await enter('a -> b 9 t\nb -> c');
    await tab.choose({ missing: '6' });
    expect((await tab.choose({ unit: 'kg' })).screen.answer).toBe(6000);
  });
});

describe('a saved network', () => {
  test.each([
    ['all', 0],
    ['nearly all', 5]
  ])('is whole after %s of its text is erased for another', async (_, left) => {
    await tab.paste(ROADS);
    await tab.try('Ash', 'Site');
    const { id, screen } = tab;
    await tab.erase(ROADS.length - left);
    await tab.type(`${'Depot'.slice(left)} -> Quay 5`);
    expect(tab.screen).toMatchObject({ ends: ['Depot', 'Quay'], tried: {}, answer: 5 });
    expect(await stored(id)).toEqual(screen);
    expect(await namesOf()).toEqual(['Depot and Quay', 'Depot, Ash, Elm and Site']);
  });

  test('is replaced by no preset, file, link or new text', async () => {
    // The list is in order of time, and these saves may fall within one millisecond.
    let now = Date.now();
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => ++now);
    onTestFinished(() => clock.mockRestore());
    const listOf = (start, limit) => `from,to,limit\n${start},Quay,${limit}\nQuay,Ford,50`;
    await tab.paste(listOf('Alder', 41));
    expect((await tab.choose({ unit: 't' })).screen).toMatchObject({ answer: 41, unit: 't' });
    await tab.ask('Quay', 'Ford');
    await tab.do({
      kind: 'open',
      doc: presetDocument(presets.find(({ name }) => name === 'Many ties'))
    });
    expect((await tab.paste(listOf('Birch', 43))).screen).toMatchObject({
      answer: 43,
      ends: ['Birch', 'Ford']
    });
    await tab.openFile([listOf('Cedar', 47)], 'cedar.csv');
    expect((await stored(tab.id)).arcs['Cedar>Quay']).toBe(47);
    tab = await (await Tab.open('#matrix=0,5;0,0', tab.id)).reload();
    expect(tab.screen.answer).toBe(5);
    const { entries } = tab.library;
    expect(entries.map(({ name }) => name)).toEqual([
      'cedar.csv',
      'Birch, Quay and Ford',
      'Alder, Quay and Ford'
    ]);
    await tab.manager.open(entries[2]);
    expect((await tab.settled()).screen).toMatchObject({
      answer: 50,
      unit: 't',
      ends: ['Quay', 'Ford']
    });
    expect(tab.text).toBe(listOf('Alder', 41));
  });

  test('comes back whole with one undo of its erasing', async () => {
    await tab.paste(ROADS);
    await tab.erase(ROADS.length);
    expect((await tab.do({ kind: 'undo' })).text).toBe(ROADS);
    expect(await namesOf()).toHaveLength(1);
  });

  test.each([
    ['over it', () => {}],
    ['after erasing it', () => tab.erase(tab.text.length)]
  ])(
    'hands its choices to a corrected list that is pasted %s, and to no other',
    async (_, clear) => {
      const list = 'from,to,limit\nQuay,Mill,5\nQuay,Ford,7\nFord,Weir,8';
      await tab.paste(list);
      await tab.choose({ undirected: true });
      await tab.ask('Mill', 'Weir');
      await clear();
      expect((await tab.paste(list.replace('5', '6'))).screen.answer).toBe(6);
      expect((await tab.paste('from,to,limit\nb,a,5\nb,c,7')).editor.doc.options).toEqual({});
    }
  );

  test('stays one network under a small correction, and two under other numbers', async () => {
    await tab.paste(ROADS);
    await tab.paste(ROADS.replace('26', '28'));
    expect(await namesOf()).toHaveLength(1);
    await tab.paste(ROADS.replace(/\d+/g, '9'));
    expect(await namesOf()).toHaveLength(2);
  });

  test('that two tabs edit ends as both versions', async () => {
    await tab.paste(ROADS);
    const other = await Tab.open();
    await tab.type('\nDepot -- Site 50 t');
    await other.edit(setArcs([{ arc: other.vertices('Ash', 'Site'), capacity: 28 }]));
    expect(other.library.forkName).toMatch(/second tab/);
    expect([(await stored(tab.id)).answer, (await stored(other.id)).answer]).toEqual([50, 28]);
  });
});
