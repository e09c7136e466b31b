import { withMatrixAsBlob, withMatrixRestored } from '$lib/network/matrix-blobs';
import { isNetwork } from '$lib/network/network';
import { createStore, get, setMany } from 'idb-keyval';
import type { NetworkDocument } from './document';
import { fromVersion1 } from './migration';

const VERSION = 2;
const MOST_EARLIER = 10;

export interface Stored {
  current?: NetworkDocument;
  /** Work that an edited link took the place of, newest first. */
  earlier: NetworkDocument[];
}

const store = (): ReturnType<typeof createStore> => createStore('widest-route', 'playground');
let opened: ReturnType<typeof store> | undefined;

const isDocument = (doc?: NetworkDocument): doc is NetworkDocument =>
  !!doc &&
  isNetwork(doc.network) &&
  doc.network.labels[doc.from] !== undefined &&
  doc.network.labels[doc.to] !== undefined &&
  typeof doc.text === 'string';

async function load(key: keyof Stored): Promise<NetworkDocument[]> {
  try {
    const record = await get(key, (opened ??= store()));
    if (record?.version !== VERSION && record?.version !== 1) return [];
    const works: NetworkDocument[] =
      record.version === 1 ? record.works.map(fromVersion1) : record.works;
    return (await Promise.all(works.map(withMatrixRestored))).filter(isDocument);
  } catch {
    return [];
  }
}

/** Blocked or damaged storage reads as empty. */
export async function loadStored(): Promise<Stored> {
  const [[current], earlier] = await Promise.all([load('current'), load('earlier')]);
  return { current, earlier };
}

let queue: Promise<unknown> = Promise.resolve();

async function write({ current, earlier }: Partial<Stored>): Promise<void> {
  const records: [string, unknown][] = [];
  for (const [key, works] of Object.entries({ current: current && [current], earlier })) {
    const kept = works?.slice(0, MOST_EARLIER).map(withMatrixAsBlob);
    if (kept) records.push([key, { version: VERSION, works: await Promise.all(kept) }]);
  }
  await setMany(records, (opened ??= store()));
}

/** Stores all of the given parts or none, and tells which. A slow save never overtakes a later one. */
export function save(parts: Partial<Stored>): Promise<boolean> {
  const done = queue
    .then(() => write(parts))
    .then(
      () => true,
      () => false
    );
  queue = done;
  return done;
}
