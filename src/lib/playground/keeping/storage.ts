// The records of “My networks”. `docs/links.md` describes them.

import { deserialize, serializeForStore } from '$lib/network/serialize';
import { createStore, promisifyRequest, type UseStore } from 'idb-keyval';
import {
  isDocument,
  partFor,
  suitsSymmetric,
  type NetworkDocument,
  type PartFor
} from '../document/document';
import { isQuestion, type Question } from '../document/question';
import {
  fromVersion1,
  fromVersion3,
  notesIn,
  type DocumentV1,
  type DocumentV3
} from './migrations';
import { savedNetworkOf, soundEntry, type Entry, type SavedNetwork } from './saved-network';

const VERSION = 5;
const KINDS = ['entry', 'work', 'question'];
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

type EntryRecord = { version: number; entry?: Partial<Entry> };
type InputRecord = { version: 3; doc: DocumentV3 } | { version: 4 | 5; doc: PartFor<'input'> };

type QuestionRecord = { version: number; question?: Question };

const questionIn = (record?: QuestionRecord): Question | undefined =>
  record?.question && isQuestion(record.question) ? record.question : undefined;

/** Stands in for a question that is damaged, which must not cost the network. */
const UNASKED: Question = { ends: ['', ''], whatIfs: [], rule: 'paper' };

/** What is stored of a network besides its input. Version 3 kept the question inside the input. */
export interface Summary {
  entry: Entry;
  question?: Question;
}

export async function summaryIn(store: IDBObjectStore, id: string): Promise<Summary | undefined> {
  const [listed, asked] = await Promise.all([
    recordIn<EntryRecord>(store, `entry:${id}`),
    recordIn<QuestionRecord>(store, `question:${id}`)
  ]);
  if (listed === undefined) return undefined;
  return {
    entry: soundEntry(id, listed?.entry),
    question: listed?.version === 3 ? undefined : questionIn(asked)
  };
}

export async function renameEntry(
  store: IDBObjectStore,
  id: string,
  change: Partial<Entry>
): Promise<void> {
  const listed = await recordIn<EntryRecord>(store, `entry:${id}`);
  const entry = { ...soundEntry(id, listed?.entry), ...change };
  if (listed !== undefined)
    store.put({ version: listed?.version ?? VERSION, entry }, `entry:${id}`);
}

export function putQuestion(store: IDBObjectStore, id: string, question: Question): void {
  store.put({ version: VERSION, question: partFor('question', question) }, `question:${id}`);
}

export const storableInput = (doc: NetworkDocument): Promise<PartFor<'input'>> =>
  serializeForStore(partFor('input', doc));

/** The input must have come through `storableInput`. */
export function putNetwork(
  store: IDBObjectStore,
  entry: Entry,
  input: PartFor<'input'>,
  question: Question
): void {
  store.put({ version: VERSION, doc: input }, `work:${entry.id}`);
  store.put({ version: VERSION, entry }, `entry:${entry.id}`);
  putQuestion(store, entry.id, question);
}

/** An entry for every network of which anything is stored, however damaged. */
export async function storedEntries(): Promise<Entry[]> {
  const keys = await transact('readonly', (store) => promisifyRequest(store.getAllKeys()));
  const ids = new Set(keys.flatMap((key) => `${key}`.match(/^(?:entry|work):(.+)/)?.[1] ?? []));
  // A record that the browser cannot read ends its transaction, so each has one of its own.
  const entryRecordOf = (id: string): Promise<EntryRecord | undefined> =>
    transact('readonly', (store) => recordIn<EntryRecord>(store, `entry:${id}`)).catch(
      () => undefined
    );
  return Promise.all([...ids].map(async (id) => soundEntry(id, (await entryRecordOf(id))?.entry)));
}

/** Nothing if it is not there, or is too damaged to open. */
export async function storedNetwork(id: string): Promise<SavedNetwork | undefined> {
  try {
    const [listed, record, asked] = await transact('readonly', (store) =>
      Promise.all([
        recordIn<EntryRecord>(store, `entry:${id}`),
        recordIn<InputRecord>(store, `work:${id}`),
        recordIn<QuestionRecord>(store, `question:${id}`)
      ])
    );
    if (!record || record.version > VERSION) return undefined;
    const stored =
      record.version === 3
        ? fromVersion3(await deserialize(record.doc))
        : { ...(await deserialize(record.doc)), ...(questionIn(asked) ?? UNASKED) };
    const doc = { ...stored, notes: notesIn(stored), id, isOwn: true };
    return isDocument(doc) ? { entry: soundEntry(id, listed?.entry), doc } : undefined;
  } catch {
    return undefined;
  }
}

export const deleteNetwork = (id: string): Promise<void> =>
  transact('readwrite', (store) => {
    for (const kind of KINDS) store.delete(`${kind}:${id}`);
  });

// Versions 1 and 2 held one open document under `current`, and up to ten others under `earlier`.

type OldRecord = { version: 1; works: DocumentV1[] } | { version: 2; works: DocumentV3[] };

/** Nothing for a document that is damaged. */
async function documentFrom(
  old: DocumentV1 | DocumentV3,
  version: number
): Promise<NetworkDocument[]> {
  try {
    const placed = version === 1 ? fromVersion1(old as DocumentV1) : (old as DocumentV3);
    const doc = fromVersion3(await deserialize(placed));
    return isDocument(doc) ? [{ ...doc, symmetric: suitsSymmetric(doc.network) }] : [];
  } catch {
    return [];
  }
}

/**
 * Gives each old document its own records. The old key is deleted in the same transaction, so
 * two tabs cannot both do it. Gives the networks that there was no room to move, which stay where they are.
 */
export async function migrate(): Promise<SavedNetwork[]> {
  const unmoved: SavedNetwork[] = [];
  let savedAt = Date.now();
  for (const key of ['current', 'earlier']) {
    const record = await transact('readonly', (store) => recordIn<OldRecord>(store, key));
    if ((record?.version !== 1 && record?.version !== 2) || !Array.isArray(record.works)) continue;
    const docs = await Promise.all(record.works.map((old) => documentFrom(old, record.version)));
    const networks = docs.flat().map((doc) => savedNetworkOf(doc, { savedAt: --savedAt }));
    const inputs = await Promise.all(networks.map(({ doc }) => storableInput(doc)));
    await transact('readwrite', async (store) => {
      if (!(await recordIn(store, key))) return;
      store.delete(key);
      if (networks.length < docs.length) store.put(record, `damaged:${key}`);
      networks.forEach(({ entry, doc }, at) => putNetwork(store, entry, inputs[at], doc));
    }).catch(() => unmoved.push(...networks));
  }
  return unmoved;
}

let asked: Promise<boolean> | undefined;

/**
 * Asks the browser not to clear this site's storage of its own accord, as Safari does after seven days
 * unused. It asks once for a visit, since Firefox puts the question to the user.
 */
export const askToPersist = (): Promise<boolean> =>
  (asked ??= (async () => !!(await navigator.storage?.persist?.()))().catch(() => false));

export const isPersistent = async (): Promise<boolean> =>
  !!(await navigator.storage?.persisted?.().catch(() => false));
