import type { LinkFields } from '$lib/links/link-fields';
import { linkError, linkFault } from '$lib/links/messages';
import { readLink } from '$lib/links/read-link';
import { plainLink, withFields, type LinkState } from '$lib/links/write-link';
import { onTable1 } from '$lib/network/examples';
import { InputError } from '$lib/network/input-error';
import { suggestions } from '$lib/network/nearest-names';
import type { Network } from '$lib/network/network';
import { AT_ANSWER } from '$lib/timeline/timeline';
import { allViews, type ViewName } from '$lib/views/view';

export interface Embedding extends LinkState {
  views?: ViewName[];
  first?: number;
  last?: number;
}

export const defaultEmbedding: Embedding = { ...onTable1(5, 3), rule: 'paper', step: 0 };

const SETTING = /^(views|first|last|step|rule|detail|compare)=/;

/** A link that only says how to show a run shows Example 2. One that names its ends has lost its network, and is left to be refused. */
export function withExample(fields: string): string {
  const pairs = fields.split('&');
  if (!pairs.every((pair) => SETTING.test(pair))) return fields;
  return withFields(
    plainLink(defaultEmbedding),
    Object.fromEntries(pairs.map((pair) => pair.split('=')))
  );
}

/** Slides and embeds have no opening picture, so a replay that is still at its answer begins there at its start. */
export const startingAt = (step: number, fields: string): string =>
  step === AT_ANSWER ? withFields(fields, { step: 0 }) : fields;

function viewsIn(fields: LinkFields): ViewName[] | undefined {
  const known = fields.list('views')?.filter((view): view is ViewName => {
    if (allViews.includes(view as ViewName)) return true;
    return !!fields.note([
      linkFault.unknownView(view),
      ...suggestions(view, allViews, linkFault.known(allViews))
    ]);
  });
  return known?.length ? known : undefined;
}

/** A playground link, with the views and the range of steps to show. */
export async function readEmbedding(fields: LinkFields, given?: Network): Promise<Embedding> {
  const state = await readLink(fields, given);
  if (state.from === state.to) throw new InputError(linkError.sameEnds());
  const [first = 0, last = Infinity] = ['first', 'last'].map((name) => fields.wholeNumber(name));
  if (first > last) fields.note(linkFault.stepOrder({ first, last }));
  return { ...state, views: viewsIn(fields), ...(first <= last && { first, last }) };
}
