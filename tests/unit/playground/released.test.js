// The store's records and the backup in `snapshots` were written by released versions, and never change.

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
    lines.push(`> ${entry.name}`, JSON.stringify({ text, ...tab.screen, positions }), ...notes);
  }
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('snapshots/opened.txt');
}

test('a store of version 4 opens whole', async () => {
  const typed = (key, value) => (key === 'capacities' ? Float64Array.from(value) : value);
  for (const line of released('store-4.jsonl').trim().split('\n')) {
    const [key, record] = JSON.parse(line, typed);
    await transact('readwrite', (store) => void store.put(record, key));
  }
  await expectAllWhole(await Tab.open());
});

test('a backup of version 1 opens whole', async () => {
  const tab = await Tab.open();
  await tab.manager.restore(new File([released('backup-1.txt')], 'my-networks.json'));
  await expectAllWhole(tab);
});
