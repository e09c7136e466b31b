// The store's records and the backup in `snapshots` were written by released versions, and never change.

import { textOf } from '$lib/messages/message';
import { isAbout } from '$lib/playground/document/document';
import { readBackup } from '$lib/playground/keeping/backup';
import { transact } from '$lib/playground/keeping/storage';
import { readFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { clearStore, Tab } from './tab';

beforeEach(clearStore);

const released = (name) => readFileSync(new URL(`snapshots/${name}`, import.meta.url), 'utf8');

/** Opens each network in turn. */
async function expectAllWhole(tab) {
  const lines = [];
  for (const entry of tab.library.entries.toSorted((a, b) => a.name.localeCompare(b.name))) {
    await tab.manager.open(entry);
    const { text, notes } = (await tab.settled()).editor.doc;
    const { positions } = tab.editor.problem;
    lines.push(
      `> ${entry.name}`,
      JSON.stringify({ text, ...tab.screen, positions }),
      ...notes.map(textOf)
    );
  }
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('snapshots/opened.txt');
}

async function putVersion(version) {
  const typed = (key, value) => (key === 'capacities' ? Float64Array.from(value) : value);
  for (const line of released(`store-${version}.jsonl`).trim().split('\n')) {
    const [key, record] = JSON.parse(line, typed);
    await transact('readwrite', (store) => void store.put(record, key));
  }
}

test.each([
  // The dragged vertex was in the middle of the drawing, and the other at its right edge.
  [1, [[170, 143]]],
  [
    2,
    {
      points: [
        [500, 500],
        [1000, 500]
      ]
    }
  ]
])('work that was stored at version %i arrives whole', async (version, places) => {
  const work = (start, positions) => ({
    network: { size: 2, labels: [start, 'b'], capacities: Float64Array.of(0, 5, 7, 0) },
    ...{ from: 1, to: 0, rule: 'simple', text: `${start} b 5\nb ${start} 7`, positions },
    ...{ options: {}, notes: [], symmetric: false }
  });
  await transact('readwrite', (store) => {
    store.put({ version, works: [work('a', places)] }, 'current');
    store.put({ version, works: [work('old'), work('older')] }, 'earlier');
  });
  const tab = await Tab.open();
  expect(tab.screen).toMatchObject({ answer: 7, ends: ['b', 'a'] });
  expect(tab.text).toBe('a b 5\nb a 7');
  expect(await tab.link()).toMatch(/rule=simple.*at=500,500;1000,500/);
  const later = await tab.reload();
  const { entries } = later.library;
  expect(entries.map(({ name }) => name)).toEqual(['a and b', 'old and b', 'older and b']);
  await later.manager.open(entries[2]);
  expect((await later.settled()).text).toBe('older b 5\nb older 7');
});

test.each([
  ['a store of version 3', () => putVersion(3)],
  [
    'its backup',
    async () => {
      const file = new File([released('backup-1-fields.txt')], 'my-networks.json');
      await (await Tab.open()).manager.restore(file);
    }
  ]
])('%s opens with its closures, its widened arc and its load', async (_, store) => {
  await store();
  const tab = await Tab.open();
  expect(tab.screen).toMatchObject({ ends: ['Depot', 'Site'], unit: 't', need: 28, answer: 20 });
  expect(tab.screen.tried).toEqual({ Ash: 0, 'Depot>Elm': 20, 'Depot>Yard': 0 });
  expect(await tab.link()).toMatch(/rule=simple.*detail=vertex.*;518.6,500$/);
});

test('a store of version 4 opens whole', async () => {
  await putVersion(4);
  await expectAllWhole(await Tab.open());
});

test('it is whole after a new backup too, which has sentences only where no text was kept', async () => {
  await putVersion(4);
  const backup = await (await (await Tab.open()).manager.backup()).text();
  const withSentences = JSON.parse(backup).networks.filter(({ notes }) => notes.length);
  expect(withSentences.map(({ name }) => name)).toEqual(['3 × 3 matrix, edited', 'long.csv']);
  await clearStore();
  const tab = await Tab.open();
  await tab.manager.restore(new File([backup], 'my-networks.json'));
  await expectAllWhole(tab);
});

test('old sentences keep their topics', async () => {
  await putVersion(4);
  const { library } = await Tab.open();
  const topics = [];
  for (const name of ['long.csv', '3 × 3 matrix, edited']) {
    const { doc } = await library.read(library.entries.find((entry) => entry.name === name).id);
    topics.push(
      doc.notes.map((note) =>
        ['summary', 'parallels', 'places', 'edit'].find((topic) => isAbout(topic)(note))
      )
    );
  }
  expect(topics).toEqual([
    ['summary', 'parallels', undefined, 'places', 'places', 'places'],
    [undefined, 'edit']
  ]);
});

test('a backup of version 1 that was cut short gives what came before the cut', async () => {
  const { networks, damaged } = await readBackup(
    new File([released('backup-1.txt').slice(0, -40)], 'a.json')
  );
  expect([networks.length, damaged.length]).toEqual([3, 1]);
});

test('a backup of version 1 opens whole', async () => {
  const tab = await Tab.open();
  await tab.manager.restore(new File([released('backup-1.txt')], 'my-networks.json'));
  await expectAllWhole(tab);
});
