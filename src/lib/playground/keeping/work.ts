import { isNetwork } from '$lib/network/likeness';
import { countArcs } from '$lib/network/network';
import { once } from '$lib/network/memo';
import { listed } from '$lib/network/wording';
import { newId, type NetworkDocument } from '../document';

/** A line of “My networks”. It is stored apart from its document, so that the list loads no matrix. */
export interface Entry {
  id: string;
  name: string;
  /** Whether the user gave the name. Otherwise it follows the network. */
  isNamed?: boolean;
  vertices: number;
  arcs: number;
  savedAt: number;
  /** It changes with each edit, which is how a tab learns that another has made one. */
  revision: string;
}

export interface Work {
  entry: Entry;
  doc: NetworkDocument;
}

export function nameOf({ title, isUnread, text, network }: NetworkDocument): string {
  const { size, labels } = network;
  if (title) return title;
  if (isUnread && text.trim()) return `${text.trim().slice(0, 30).replace(/\s+/g, ' ')}…`;
  if (!size || isUnread) return 'New network';
  return labels.every((label) => /^\d+$/.test(label))
    ? `${size} × ${size} matrix`
    : listed(labels, 3);
}

const arcCountOf = once(countArcs);

export const workOf = (doc: NetworkDocument, entry: Partial<Entry> = {}): Work => ({
  doc,
  entry: {
    id: doc.id,
    name: nameOf(doc),
    vertices: doc.isUnread ? 0 : doc.network.size,
    arcs: doc.isUnread ? 0 : arcCountOf(doc.network),
    savedAt: Date.now(),
    revision: newId(),
    ...entry
  }
});

/** Whether stored data has the shape of a document. */
export const isDocument = (doc?: NetworkDocument): doc is NetworkDocument =>
  !!doc &&
  isNetwork(doc.network) &&
  [doc.from, doc.to].every((end) => end === 0 || doc.network.labels[end] !== undefined) &&
  typeof doc.text === 'string';
