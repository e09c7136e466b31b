import { textOf } from '$lib/messages/message';
import { once } from '$lib/network/memo';
import { countArcs } from '$lib/network/network';
import { newId, titleOf, type NetworkDocument } from '../document/document';
import { documentTitle } from '../document/messages';

/** An entry of “My networks”. It is stored apart from its document, so that the list loads no matrix. */
export interface Entry {
  id: string;
  name: string;
  /** Whether the user gave the name. Otherwise it follows the network. */
  isNamed?: boolean;
  vertices: number;
  arcs: number;
  savedAt: number;
  /** It changes with each edit of the input, which is how a tab learns that another has made one. */
  revision: string;
}

export interface SavedNetwork {
  entry: Entry;
  doc: NetworkDocument;
}

const arcCountOf = once(countArcs);

export const savedNetworkOf = (doc: NetworkDocument, entry: Partial<Entry> = {}): SavedNetwork => ({
  doc,
  entry: {
    id: doc.id,
    name: titleOf(doc),
    vertices: doc.unread === 'all' ? 0 : doc.network.size,
    arcs: doc.unread === 'all' ? 0 : arcCountOf(doc.network),
    savedAt: Date.now(),
    revision: newId(),
    ...entry
  }
});

/** A stored entry with stand-ins for whatever is damaged, so that its network can still be opened. */
export function soundEntry(id: string, stored?: Partial<Entry>): Entry {
  const { name, isNamed, vertices, arcs, savedAt, revision } = stored ?? {};
  const count = (value?: number): number => (Number.isInteger(value) ? value! : 0);
  return {
    id,
    name: typeof name === 'string' && name ? name : textOf(documentTitle.lost()),
    ...(isNamed && { isNamed: true }),
    vertices: count(vertices),
    arcs: count(arcs),
    savedAt: new Date(count(savedAt)).getTime() || 0,
    revision: typeof revision === 'string' ? revision : ''
  };
}
