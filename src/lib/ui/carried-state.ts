// Another language's page is another site's, so what the address does not hold is handed over through the tab.
import type { Snapshot } from '@sveltejs/kit';
import { onMount } from 'svelte';
import { recall, remember } from './tab-memory';

let capture: (() => unknown) | undefined;

/** Makes a page's snapshot last over a change of language, as it does over a reload. */
export function carried<State>(snapshot: Snapshot<State>): Snapshot<State> {
  onMount(() => {
    const [path, state] = JSON.parse(recall('carried') || '[]');
    remember('carried');
    if (path === location.pathname) snapshot.restore(state);
    ({ capture } = snapshot);
    return () => capture === snapshot.capture && (capture = undefined);
  });
  return snapshot;
}

export const carryTo = (path: string): void =>
  remember('carried', capture && JSON.stringify([path, capture()]));
