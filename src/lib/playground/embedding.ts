import { readLink, type LinkState } from '$lib/links/link';
import { brokenLink, LinkFields } from '$lib/links/link-fields';
import { quoted } from '$lib/network/input-error';
import { onTable1 } from '$lib/network/table1';
import { allViews, type ViewName } from '$lib/player/view-names';

export interface Embedding extends LinkState {
  views?: ViewName[];
  first?: number;
  last?: number;
}

export const defaultEmbedding: Embedding = { ...onTable1(5, 3), rule: 'paper', step: 0 };

/** A playground link, with the views and the range of steps to show. */
export async function readEmbedding(hash: string): Promise<Embedding> {
  const state = (await readLink(hash)) ?? defaultEmbedding;
  const fields = new LinkFields(hash);
  const [first = 0, last = Infinity] = ['first', 'last'].map((name) => fields.wholeNumber(name));
  const views = fields.list('views') as ViewName[] | undefined;
  const unknown = views?.find((view) => !allViews.includes(view));
  if (unknown !== undefined)
    throw brokenLink(`there is no view ${quoted(unknown)}, only ${allViews.join(', ')}`);
  if (first > last) throw brokenLink(`its first step, ${first}, comes after its last, ${last}`);
  if (state.from === state.to) throw brokenLink('its start and its target are the same vertex');
  return { ...state, views, first, last };
}
