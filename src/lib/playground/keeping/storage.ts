import { parcelled, unparcelled } from '$lib/network/parcels';
import { createStore, promisifyRequest, type UseStore } from 'idb-keyval';
import { isDocument, type Entry, type Work } from './work';

const VERSION = 3;
let opened: UseStore | undefined;

/** Settles once all that `body` asked for is stored, or none of it. `body` may wait only on the store. */
export async function transact<T>(
  mode: IDBTransactionMode,
  body: (store: IDBObjectStore) => T | Promise<T>
): Promise<T> {
  try {
    return await (opened ??= createStore('widest-route', 'playground'))(mode, async (store) => {
      const make = async (): Promise<T> => {
        try {
          return await body(store);
        } catch (error) {
          store.transaction.abort();
          throw error;
        }
      };
      return (await Promise.all([make(), promisifyRequest(store.transaction)]))[0];
    });
  } catch (error) {
    // The connection may be what failed, as when the user clears the site's data.
    opened = undefined;
    throw error;
  }
}

export const recordIn = <T>(store: IDBObjectStore, key: string): Promise<T | undefined> =>
  promisifyRequest(store.get(key));

type EntryRecord = { version: number; entry: Entry };

export const entryIn = async (store: IDBObjectStore, id: string): Promise<Entry | undefined> =>
  (await recordIn<EntryRecord>(store, `entry:${id}`))?.entry;

export function putEntry(store: IDBObjectStore, entry: Entry): void {
  store.put({ version: VERSION, entry }, `entry:${entry.id}`);
}

/** The document must have come through `storable`. */
export function putWork(store: IDBObjectStore, { entry, doc }: Work): void {
  store.put({ version: VERSION, doc: { ...doc, id: entry.id } }, `work:${entry.id}`);
  putEntry(store, entry);
}

export const storable = async ({ entry, doc }: Work): Promise<Work> => ({
  entry,
  doc: await parcelled(doc)
});

export const storedEntries = (): Promise<Entry[]> =>
  transact('readonly', async (store) => {
    const all = store.getAll(IDBKeyRange.bound('entry:', 'entry;'));
    const records = await promisifyRequest<EntryRecord[]>(all);
    return records.flatMap((record) => (record?.version === VERSION && record.entry) || []);
  });

export async function storedWork(id: string): Promise<Work | undefined> {
  const [entry, record] = await transact('readonly', (store) =>
    Promise.all([entryIn(store, id), recordIn<Pick<Work, 'doc'>>(store, `work:${id}`)])
  );
  const doc = await unparcelled(record?.doc);
  return entry && isDocument(doc) ? { entry, doc } : undefined;
}

export const deleteWork = (id: string): Promise<void> =>
  transact('readwrite', (store) => {
    for (const key of [`entry:${id}`, `work:${id}`]) store.delete(key);
  });
