import { readNetwork } from '$lib/index';
import { blankDocument, documentOf } from '$lib/playground/document/document';
import { backupOf, readBackup } from '$lib/playground/keeping/backup';
import { savedNetworkOf } from '$lib/playground/keeping/saved-network';
import { readNote } from '$lib/read/messages';
import { expect, test } from 'vitest';

const TEXT = 'Mill -- <b>Quay</b> 7.5 t\n<b>Quay</b> -> Ford\nFord -> Mill 3 t';
const { network } = await readNetwork(TEXT);
const networks = [
  savedNetworkOf(
    {
      ...documentOf({
        network,
        from: 2,
        to: 1,
        rule: 'simple',
        detail: 'vertex',
        need: 9,
        whatIfs: [{ arc: [0, 1], twoWay: true, capacity: 0 }]
      }),
      ...{
        text: TEXT,
        options: { unit: 't' },
        notes: [readNote.loops({ items: [{ ends: ['a', 'a'] }], count: 1 })],
        isOwn: true
      },
      positions: { points: [[1, 2], undefined, [900, -4.5]], aspect: 1.5 }
    },
    { name: 'Ours', isNamed: true }
  ),
  savedNetworkOf(
    { ...blankDocument(), text: 'not read yet', isDraft: undefined, unread: 'all', isOwn: true },
    { isNamed: false }
  )
];
const withoutIds = ({ entry, doc }) => ({ entry: { ...entry, id: '' }, doc: { ...doc, id: '' } });

test('a backup gives every network back whole', async () => {
  const restored = await readBackup(await backupOf(networks));
  expect(restored.damaged).toEqual([]);
  expect(restored.networks.map(withoutIds)).toEqual(networks.map(withoutIds));
});

test('a backup that is cut or damaged gives the networks that are whole, and names the rest', async () => {
  const text = await (await backupOf(networks)).text();
  const outcome = async (changed) => {
    const { networks, damaged } = await readBackup(new File([changed], 'a.json'));
    return [networks.length, ...damaged];
  };
  expect(await outcome(text.slice(0, -40))).toEqual([1, 'not read yet…']);
  expect(await outcome(text.replace('"from":2', '"from":7'))).toEqual([1, 'Ours']);
  await expect(outcome(text.replace('"version":2', '"version":3'))).rejects.toThrow(/newer/);
  await expect(outcome('a,b,5')).rejects.toThrow(/not saved from My networks/);
});

test('a backup whose records have no `question` gives it from their fields', async () => {
  const file = JSON.parse(await (await backupOf(networks)).text());
  for (const record of file.networks) delete record.question;
  const restored = await readBackup(new Blob([JSON.stringify(file)]));
  expect(restored.networks.map(withoutIds)).toEqual(networks.map(withoutIds));
});
