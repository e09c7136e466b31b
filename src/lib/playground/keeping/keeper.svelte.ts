import { afterNavigate, beforeNavigate } from '$app/navigation';
import { holdsState } from '$lib/links/link';
import type { Detail } from '$lib/network/network';
import { onDestroy, onMount, untrack } from 'svelte';
import { on } from 'svelte/events';
import type { NetworkDocument } from '../document';
import type { DocumentEditor } from '../document-editor.svelte';
import { Address } from './address.svelte';
import { arrivalAt } from './arrival';
import { library } from './library.svelte';
import { recall, remember } from './tab-memory';

/** Whether the tab has come back to an address that it wrote itself: by a reload, by Back, or by being restored. */
function isReturn(isFirstPage: boolean): boolean {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const { hash } = location;
  return (isFirstPage && visit?.type === 'reload') || (!!hash && hash === recall('address'));
}

/** It stays on in the lessons too, since work that storage refused lives only in this tab. */
function warnOfUnsaved(event: BeforeUnloadEvent): void {
  if (library.hasUnsaved) event.preventDefault();
}

/** Ties the open document to the address bar and to storage. It is made while the page starts. */
export class Keeper {
  /** False while it is not known which network the address asks for. */
  ready = $state(false);
  readonly address: Address;
  readonly #editor: DocumentEditor;
  readonly #onopen: (isLink: boolean) => void;
  #arrived = $state.raw<{ doc: NetworkDocument; faults: string[] }>();
  #arrivals = 0;

  /** `onopen` is called when the page has opened a network, but not after a reload. */
  constructor(
    editor: DocumentEditor,
    detail: () => Detail | undefined,
    onopen: (isLink: boolean) => void
  ) {
    [this.#editor, this.#onopen, this.address] = [editor, onopen, new Address(editor)];
    const prerendered = editor.doc;
    const updateAddress = (): void => void this.address.update(editor.doc, editor.step, detail());

    // The address can be changed only once the router has started.
    afterNavigate(({ type }) => {
      if (this.ready) updateAddress();
      else if (!this.#arrivals)
        this.#arrive(location.hash, prerendered, isReturn(type === 'enter'));
    });
    // After the browser's own Back or Forward, the address is already another page's.
    beforeNavigate(({ type }) => type !== 'popstate' && this.address.flush());
    onMount(() => {
      addEventListener('beforeunload', warnOfUnsaved);
      return on(window, 'hashchange', ({ newURL }) => {
        const hash = newURL.replace(/^[^#]*/, '');
        if (holdsState(hash)) this.#arrive(hash, editor.doc);
      });
    });
    onDestroy(() => {
      // An arrival that is still on its way has no page to come to.
      this.#arrivals++;
      this.address.hold();
    });
    $effect(() => {
      const { doc } = editor;
      if (this.ready) untrack(() => library.keep(doc));
    });
    $effect(() => {
      if (this.ready) remember('open', library.entryOf(library.idOf(editor.doc))?.id);
    });
    $effect(() => {
      if (this.ready) updateAddress();
    });
  }

  /** What is wrong with the link, for as long as its network is on show. */
  get faults(): string[] {
    const { doc, faults = [] } = this.#arrived ?? {};
    return doc?.network === this.#editor.doc.network ? faults : [];
  }

  async #arrive(hash: string, before: NetworkDocument, isReload = false): Promise<void> {
    const [editor, turn] = [this.#editor, ++this.#arrivals];
    this.ready = false;
    this.address.hold();
    const { doc, step, faults } = await arrivalAt(hash, isReload);
    if (turn !== this.#arrivals) return;
    // What the user has begun meanwhile comes first.
    const isBegun = editor.doc.text !== before.text || (turn === 1 && !!editor.file);
    if (doc && !isBegun) {
      editor.resume(doc, step);
      this.#arrived = { doc, faults };
      if (!isReload) this.#onopen(holdsState(hash));
    }
    this.address.heldAt = faults.length && !isBegun ? doc : undefined;
    this.ready = true;
  }
}
