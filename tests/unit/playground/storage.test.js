import { fromMatrix } from '$lib/index';
import { textOf } from '$lib/messages/message';
import { recordIn, transact } from '$lib/playground/keeping/storage';
import { beforeEach, expect, test } from 'vitest';
import { clearStore, Tab } from './tab';

beforeEach(clearStore);

const put = (key, record) => transact('readwrite', (store) => void store.put(record, key));
const get = (key) => transact('readonly', (store) => recordIn(store, key));

async function saved(text) {
  const tab = await Tab.open();
  return tab.paste(text);
}

test.each([
  ['a list of numbers', (capacities) => capacities],
  ['a Blob', (capacities) => new Blob([capacities])]
])('work of version 3, with %s, opens whole and takes a change', async (_, stored) => {
  const { size, labels, capacities } = fromMatrix(
    [
      [0, 5, 2],
      [0, 0, 4],
      [0, 0, 0]
    ],
    ['a', 'b', 'c']
  );
  const doc = {
    ...{ id: 'old', isOwn: true, from: 0, to: 2, rule: 'simple', detail: 'vertex', need: 9 },
    network: { size, labels, capacities: stored(capacities), unit: 't' },
    ...{ text: 'a -> b 5 t\nb -> c 4 t\na -> c 2 t', options: {}, notes: [], symmetric: false },
    trials: [{ town: 1 }, { arc: [0, 2], twoWay: false, capacity: 3 }],
    positions: { points: [[1, 2], undefined, [5, 6]] }
  };
  const entry = {
    id: 'old',
    name: 'Ours',
    isNamed: true,
    vertices: 3,
    arcs: 3,
    savedAt: 1,
    revision: 'r'
  };
  await put('work:old', { version: 3, doc });
  await put('entry:old', { version: 3, entry });

  const [tab, other] = [await Tab.open(), await Tab.open()];
  expect(tab.screen).toMatchObject({ tried: { b: 0, 'a>c': 3 }, need: 9, unit: 't', answer: 3 });
  expect(tab.editor.doc).toMatchObject({
    rule: 'simple',
    detail: 'vertex',
    text: doc.text,
    positions: doc.positions
  });
  await tab.do({ kind: 'need', need: 7 });
  await other.ask('a', 'b');
  const later = await Tab.open();
  expect(later.screen).toMatchObject({ need: 7, ends: ['a', 'b'], tried: { b: 0 } });
  expect(later.library.entries).toEqual([entry]);
});

test('a large matrix is stored as a typed array, which a private window takes', async () => {
  const tab = await Tab.open();
  await tab.openFile([`${'7,'.repeat(599)}7\n`.repeat(600)], 'large.csv');
  expect((await get(`work:${tab.id}`)).doc.network.capacities).toBeInstanceOf(Float64Array);
});

test.each([null, 'text', { version: 4 }, { version: 4, entry: { name: 5, savedAt: 1e99 } }])(
  'a network whose line is %j is still listed, and opens',
  async (record) => {
    const { id } = await saved('a -> b 5');
    await put(`entry:${id}`, record);
    const tab = await Tab.open();
    expect(tab.library.entries).toMatchObject([{ id, name: 'Network with no name', savedAt: 0 }]);
    expect(tab.screen.answer).toBe(5);
  }
);

test.each([
  null,
  { version: 4, doc: { text: 5 } },
  { version: 3, doc: {} },
  { version: 5 },
  { version: 6 }
])(
  'a network whose record is %j is named when it is opened, and when the rest are saved',
  async (record) => {
    await saved('a -> b 5');
    const { id } = await saved('x -> y 7');
    await put(`work:${id}`, record);
    const { manager, library } = await Tab.open();
    await manager.open(library.entryOf(id));
    expect(textOf(manager.message)).toBe('“x and y” cannot be opened: its record is damaged.');
    const { networks } = JSON.parse(await (await manager.backup()).text());
    expect(networks).toMatchObject([{ name: 'a and b' }]);
    expect(textOf(manager.message)).toBe(
      'Too damaged to save, and left out of the file: “x and y”.'
    );
  }
);

test('a backup restores a network that differs only in its closures, once', async () => {
  const tab = await saved('a -> b 5\nb -> c 4\na -> c 2');
  await tab.try('a', 'b');
  const file = new File([await tab.manager.backup()], 'my-networks.json');
  await tab.do({ kind: 'try', whatIfs: [] });
  for (const said of ['Restored 1 network', '1 was here already']) {
    await tab.manager.restore(file);
    expect(textOf(tab.manager.message)).toContain(said);
  }
  await tab.manager.open(tab.library.entries.find(({ name }) => name.endsWith('(restored)')));
  expect(tab.screen.answer).toBe(2);
});

test('notes are stored as data, and one that is unknown or damaged costs only itself', async () => {
  const { id } = await saved('a -> b 5\na -> a 2');
  const record = await get(`work:${id}`);
  const { notes } = record.doc;
  expect([record.version, ...notes.map(({ kind }) => kind)]).toEqual([
    5,
    'readSummary.list',
    'readNote.loops'
  ]);
  const damaged = [
    null,
    7,
    [],
    { kind: 'readNote.future' },
    { kind: 'readNote.loops', values: 3 },
    { kind: 'documentNote.legacy' }
  ];
  await put(`work:${id}`, { ...record, doc: { ...record.doc, notes: [...damaged, ...notes] } });
  const { library } = await Tab.open();
  expect((await library.read(id)).doc.notes).toEqual(notes);
});
