// Versions 1 and 2 held one open work under `current`, and up to ten others under `earlier`.

import { unparcelled } from '$lib/network/parcels';
import { isDocument, suitsSymmetric, type NetworkDocument } from '../document/document';
import { fromVersion1, fromVersion3, type DocumentV1, type DocumentV3 } from './old-documents';
import { putWork, recordIn, storableInput, transact } from './storage';
import { workOf, type Work } from './work';

type OldRecord = { version: 1; works: DocumentV1[] } | { version: 2; works: DocumentV3[] };

/** Nothing for a work that is damaged. */
async function documentFrom(
  old: DocumentV1 | DocumentV3,
  version: number
): Promise<NetworkDocument[]> {
  try {
    const placed = version === 1 ? fromVersion1(old as DocumentV1) : (old as DocumentV3);
    const doc = fromVersion3(await unparcelled(placed));
    return isDocument(doc) ? [{ ...doc, symmetric: suitsSymmetric(doc.network) }] : [];
  } catch {
    return [];
  }
}

/**
 * Makes each old work a network of its own. A key goes in the same transaction as its works arrive, so
 * two tabs cannot both do it. Gives the works that there was no room to move, which stay where they are.
 */
export async function migrate(): Promise<Work[]> {
  const unmoved: Work[] = [];
  let savedAt = Date.now();
  for (const key of ['current', 'earlier']) {
    const record = await transact('readonly', (store) => recordIn<OldRecord>(store, key));
    if ((record?.version !== 1 && record?.version !== 2) || !Array.isArray(record.works)) continue;
    const docs = await Promise.all(record.works.map((old) => documentFrom(old, record.version)));
    const works = docs.flat().map((doc) => workOf(doc, { savedAt: --savedAt }));
    const inputs = await Promise.all(works.map(({ doc }) => storableInput(doc)));
    await transact('readwrite', async (store) => {
      if (!(await recordIn(store, key))) return;
      store.delete(key);
      if (works.length < docs.length) store.put(record, `damaged:${key}`);
      works.forEach(({ entry, doc }, at) => putWork(store, entry, inputs[at], doc));
    }).catch(() => unmoved.push(...works));
  }
  return unmoved;
}
