// Versions 1 and 2 held one open work under `current`, and up to ten others under `earlier`.

import { isMostlyTwoWay } from '$lib/network/likeness';
import { unparcelled } from '$lib/network/parcels';
import { rounded, SHEET, type Point } from '$lib/network/placement';
import { newId, type NetworkDocument } from '../document';
import { putWork, recordIn, storable, transact } from './storage';
import { isDocument, workOf, type Work } from './work';

type DocumentV2 = Omit<NetworkDocument, 'id'>;

/** Version 1 kept only the dragged vertices, in pixels of a 340 × 290 drawing; the rest stood on a ring in numeric order. */
interface DocumentV1 extends Omit<DocumentV2, 'positions' | 'detail'> {
  positions?: (Point | undefined)[];
}

type OldRecord = { version: 1; works: DocumentV1[] } | { version: 2; works: DocumentV2[] };

/** The ring's centre and its two radii, which become the sheet. */
const [CENTRE, RADII] = [
  [170, 143],
  [147, 119]
];

export function fromVersion1({ positions = [], ...doc }: DocumentV1): DocumentV2 {
  if (!positions.some(Boolean)) return doc;
  const { size } = doc.network;
  const points = Array.from({ length: size }, (_, vertex) => {
    const angle = Math.PI * (1 + (2 * vertex) / size);
    const fromCentre = positions[vertex]?.map(
      (value, axis) => (value - CENTRE[axis]) / RADII[axis]
    ) ?? [Math.cos(angle), Math.sin(angle)];
    return rounded(fromCentre.map((share) => (SHEET * (1 + share)) / 2) as Point);
  });
  return { ...doc, positions: { points } };
}

/** Nothing for a work that is damaged. */
async function documentFrom(
  old: DocumentV1 | DocumentV2,
  version: number
): Promise<NetworkDocument[]> {
  try {
    const placed = version === 1 ? fromVersion1(old as DocumentV1) : (old as DocumentV2);
    const doc = { ...(await unparcelled(placed)), id: newId(), isOwn: true };
    return isDocument(doc) ? [{ ...doc, symmetric: isMostlyTwoWay(doc.network) }] : [];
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
    const ready = await Promise.all(works.map(storable));
    await transact('readwrite', async (store) => {
      if (!(await recordIn(store, key))) return;
      store.delete(key);
      if (works.length < docs.length) store.put(record, `damaged:${key}`);
      for (const work of ready) putWork(store, work);
    }).catch(() => unmoved.push(...works));
  }
  return unmoved;
}
