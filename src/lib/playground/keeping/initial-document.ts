// What the playground opens with: the address's network, or the user's own.

import { holdsState, openLink } from '$lib/links/link-fields';
import { readLink } from '$lib/links/read-link';
import { positionFields, whatIfFields, type LinkState } from '$lib/links/write-link';
import type { Messages } from '$lib/messages/message';
import { isSameNetwork } from '$lib/network/likeness';
import { countArcs } from '$lib/network/network';
import { blankDocument, documentOf, problemOf, type NetworkDocument } from '../document/document';
import type { Library } from './library.svelte';
import type { SavedNetwork } from './saved-network';

const MOST_COMPARED = 5;

export interface InitialDocument {
  /** Without one, the page keeps what it has. */
  doc?: NetworkDocument;
  /** The link's own step, if the document is the link's. */
  step?: number;
  /** Whether the address asks for a comparison. */
  isComparison?: boolean;
  faults: Messages[];
}

/** Whether a link says just what a stored network does. Any other link must leave that network alone. */
function isLinkTo(link: LinkState, { doc }: SavedNetwork): boolean {
  const own = problemOf(doc);
  // A link gives its what-ifs back in an order of its own.
  const whatIfsOf = (state: Partial<LinkState>): string =>
    `${whatIfFields(state)
      .split('&')
      .map((field) => field.split(/[=,]/).sort())}`;
  return (
    isSameNetwork(link.network, own.network) &&
    (['from', 'to', 'rule'] as const).every((part) => link[part] === own[part]) &&
    whatIfsOf(link) === whatIfsOf(own) &&
    (!link.positions ||
      (!!own.positions && positionFields(own.positions) === positionFields(link.positions)))
  );
}

/**
 * `tab` is the network that this tab had open. When the tab returns to its own address the stored state
 * counts, since the address may lag behind it.
 */
export async function initialDocumentFor(
  hash: string,
  library: Library,
  tab: string,
  isReturn: boolean
): Promise<InitialDocument> {
  await library.refresh();
  const { state, faults } = holdsState(hash) ? await openLink(hash, readLink) : { faults: [] };
  if (!state && faults.length) return { doc: blankDocument(), faults };
  const opened = (saved: SavedNetwork): InitialDocument => {
    const doc = library.adopt(saved);
    if (!state || !isLinkTo(state, saved)) return { doc, faults: [] };
    const { detail, step, compare = doc.compare } = state;
    return { doc: { ...doc, detail, compare }, step, isComparison: !!state.compare, faults: [] };
  };

  const own = isReturn || !state ? await library.read(tab) : undefined;
  if (own) return opened(own);
  if (!state) {
    const latest = await library.read(library.entries[0]?.id ?? '');
    return latest ? opened(latest) : { faults };
  }
  const arcs = countArcs(state.network);
  const alike = library.entries
    .filter((entry) => entry.vertices === state.network.size && entry.arcs === arcs)
    .slice(0, MOST_COMPARED);
  for (const id of new Set(faults.length ? [] : [tab, ...alike.map(({ id }) => id)])) {
    const saved = await library.read(id);
    if (saved && isLinkTo(state, saved)) return opened(saved);
  }
  return { doc: documentOf(state), step: state.step, isComparison: !!state.compare, faults };
}
