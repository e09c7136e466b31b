import { afterNavigate, beforeNavigate } from '$app/navigation';
import { holdsState, type LinkState } from '$lib/links/link';
import { AT_ANSWER } from '$lib/timeline/timeline';
import { onDestroy, onMount } from 'svelte';
import { on } from 'svelte/events';
import type { NetworkDocument } from '../document/document';
import type { DocumentEditor } from '../document/editor.svelte';
import { Address } from './address.svelte';
import { arrivalAt } from './arrival';
import { library } from './library.svelte';
import { askToPersist } from './persistence';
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
  /** The document as another tab's changes left it. */
  updated = $state.raw<NetworkDocument>();
  readonly address = new Address();
  readonly #editor: DocumentEditor;
  readonly #onopen: (isLink: boolean) => void;
  #damaged = $state.raw<{ doc: NetworkDocument; faults: string[] }>();
  #arrivals = 0;

  /** `shown` is what the address is to say. `onopen` is called for a network that the page opens, but not after a reload. */
  constructor(editor: DocumentEditor, shown: () => LinkState, onopen: (isLink: boolean) => void) {
    [this.#editor, this.#onopen] = [editor, onopen];
    const prerendered = editor.doc;
    const updateAddress = (): void =>
      void this.address.update(shown(), editor.doc === this.#damaged?.doc);

    editor.onchange = async (doc) => {
      const kept = library.keep(doc);
      this.#rememberOpen();
      await kept;
      if (doc.isOwn) askToPersist();
      await this.#pull();
    };
    // The address can be changed only once the router has started.
    afterNavigate(({ type }) => {
      if (this.ready) updateAddress();
      else if (!this.#arrivals)
        this.#arrive(location.hash, prerendered, isReturn(type === 'enter'));
    });
    // After the browser's own Back or Forward, the address is already another page's.
    beforeNavigate(({ type }) => type !== 'popstate' && this.address.flush());
    onMount(() => addEventListener('beforeunload', warnOfUnsaved));
    onMount(() => on(window, 'focus', () => library.refresh().then(() => this.#pull())));
    onMount(() =>
      on(window, 'hashchange', ({ newURL }) => {
        const hash = newURL.replace(/^[^#]*/, '');
        if (holdsState(hash)) this.#arrive(hash, editor.doc);
      })
    );
    onDestroy(() => {
      // An arrival that is still on its way has no page to come to.
      this.#arrivals++;
      this.address.cancel();
    });
    $effect(() => {
      if (!this.ready) return;
      remember('step', `${editor.step}`);
      updateAddress();
    });
  }

  /** What is wrong with the link, for as long as its network is on show. */
  get faults(): string[] {
    const { doc, faults = [] } = this.#damaged ?? {};
    return doc?.network === this.#editor.doc.network ? faults : [];
  }

  #rememberOpen(): void {
    remember('open', library.entryOf(library.idOf(this.#editor.doc))?.id);
  }

  async #pull(): Promise<void> {
    const editor = this.#editor;
    if (!this.ready) return;
    // The work may have gone on in a copy.
    this.#rememberOpen();
    await library.pull(
      () => editor.doc,
      (update) => {
        editor.do(update);
        editor.idle().then(() => (this.updated = editor.doc));
      }
    );
  }

  async #arrive(hash: string, before: NetworkDocument, isReload = false): Promise<void> {
    const [editor, turn] = [this.#editor, ++this.#arrivals];
    this.ready = false;
    this.address.cancel();
    const { doc, step, faults } = await arrivalAt(hash, library, recall('open'), isReload);
    if (turn !== this.#arrivals) return;
    // What the user has begun meanwhile comes first.
    const isBegun = editor.doc.text !== before.text || (turn === 1 && !!editor.file);
    if (doc && !isBegun) {
      // An address cannot tell the last step from the answer that a network opens at.
      editor.resume(doc, isReload && recall('step') === `${AT_ANSWER}` ? AT_ANSWER : step);
      this.#damaged = faults.length ? { doc, faults } : undefined;
      if (!isReload) this.#onopen(holdsState(hash));
    }
    this.ready = true;
  }
}
