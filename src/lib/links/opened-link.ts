import { InputError } from '$lib/network/input-error';
import { LinkFields } from './link-fields';

/** What a page made of its address: as much state as could be read, and what was wrong. */
export interface OpenedLink<State> {
  state?: State;
  faults: string[];
}

export async function openLink<State>(
  hash: string,
  read: (fields: LinkFields) => Promise<State>
): Promise<OpenedLink<State>> {
  const fields = new LinkFields(hash);
  try {
    const state = await read(fields);
    return { state, faults: fields.faults };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { faults: [error.message] };
  }
}
