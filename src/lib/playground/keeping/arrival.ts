// What the playground opens with: the address's network, or the user's own.

import { holdsState, readLink, type LinkState } from '$lib/links/link';
import { positionFields } from '$lib/links/link-positions';
import { whatIfFields } from '$lib/links/link-trials';
import { openLink } from '$lib/links/opened-link';
import { isSameNetwork } from '$lib/network/likeness';
import { countArcs } from '$lib/network/network';
import { blankDocument, documentOf, drawingOf, type NetworkDocument } from '../document';
import { library } from './library.svelte';
import { recall } from './tab-memory';
import type { Work } from './work';

const MOST_COMPARED = 5;

export interface Arrival {
  /** Without one, the page keeps what it has. */
  doc?: NetworkDocument;
  step?: number;
  faults: string[];
}

/** The stored work that a link is the address of. Another's link to the same network leaves that work alone. */
async function workBehind(link: LinkState, tab: string): Promise<Work | undefined> {
  const { network, positions } = link;
  const arcs = countArcs(network);
  const alike = library.entries.filter(
    (entry) => entry.vertices === network.size && entry.arcs === arcs
  );
  for (const id of new Set([tab, ...alike.slice(0, MOST_COMPARED).map(({ id }) => id)])) {
    const work = await library.read(id);
    if (!work || !isSameNetwork(network, work.doc.network)) continue;
    const { doc } = work;
    const drawing = drawingOf(doc);
    const isDrawnAlike =
      !positions || (drawing && positionFields(drawing) === positionFields(positions));
    const asksAlike =
      doc.from === link.from && doc.to === link.to && whatIfFields(doc) === whatIfFields(link);
    if (isDrawnAlike && (id === tab || asksAlike)) return work;
  }
  return undefined;
}

/** After a reload the stored work counts, since the address may lag a moment behind it. */
export async function arrivalAt(hash: string, isReload: boolean): Promise<Arrival> {
  await library.refresh();
  const tab = recall('open');
  const { state, faults } = holdsState(hash) ? await openLink(hash, readLink) : { faults: [] };
  if (!state && faults.length) return { doc: blankDocument(), faults };
  const work = state && !faults.length ? await workBehind(state, tab) : undefined;
  if (state && work && (!isReload || work.entry.id === tab)) {
    const { from, to, rule, detail, trials, need, step } = state;
    const asked = isReload ? {} : { from, to, rule, trials, need };
    return { doc: { ...library.adopt(work), ...asked, detail }, step, faults };
  }
  const own =
    (isReload || !state ? await library.read(tab) : undefined) ??
    (state ? undefined : await library.read(library.entries[0]?.id));
  if (own) return { doc: library.adopt(own), faults: [] };
  return { doc: state && documentOf(state), step: state?.step, faults };
}
