import { afterNavigate } from '$app/navigation';
import { AddressBar } from '$lib/links/address-bar';
import { holdsState } from '$lib/links/link-fields';
import { writeLink, type LinkState } from '$lib/links/write-link';
import type { Messages } from '$lib/messages/message';
import type { Network } from '$lib/network/network';
import { AT_ANSWER } from '$lib/timeline/timeline';
import { recall, remember } from '$lib/ui/tab-memory';
import { onDestroy, onMount } from 'svelte';
import { on } from 'svelte/events';
import type { NetworkDocument } from '../document/document';
import type { DocumentEditor } from '../document/editor.svelte';
import { initialDocumentFor } from './initial-document';
import { library } from './library.svelte';
import { askToPersist } from './storage';

/** Keeps what is on show in the address bar. */
class Address {
  #written = $state.raw<{ link: string; network: Network }>();
  #updates = 0;
  readonly #bar = new AddressBar(() => remember('address', location.hash));

  /** The part of the link after the #: empty if the network has none, and nothing while it is being packed. */
  linkFor(network: Network): string | undefined {
    return this.#written?.network === network ? this.#written.link : undefined;
  }

  /** With `isHeld` the address bar stays as it is, so that a broken link can be mended. */
  async update(state: LinkState, isHeld: boolean): Promise<void> {
    const turn = ++this.#updates;
    const link = (state.network.size > 1 && (await writeLink(state))) || '';
    if (turn !== this.#updates) return;
    this.#written = { link, network: state.network };
    if (!isHeld) this.#bar.show(link);
  }

  /** Drops whatever is on its way to the address bar. */
  cancel(): void {
    this.#updates++;
    this.#bar.cancel();
  }
}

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

/** What has opened a network: the user, a link, or a link to a comparison. */
export type Opener = 'user' | 'link' | 'comparison';

/** Ties the open document to the address bar and to storage. It is made while the page starts. */
export class Session {
  /** False while it is not known which network the address asks for. */
  ready = $state(false);
  /** The document as another tab's changes left it. */
  updated = $state.raw<NetworkDocument>();
  readonly address = new Address();
  readonly #editor: DocumentEditor;
  readonly #onopen: (by: Opener) => void;
  #damaged = $state.raw<{ doc: NetworkDocument; faults: Messages[] }>();
  #loads = 0;

  /** `shown` is what the address is to say. `onopen` is called for a network that the page opens, but after a reload only for a comparison. */
  constructor(editor: DocumentEditor, shown: () => LinkState, onopen: (by: Opener) => void) {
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
      else if (!this.#loads) this.#load(location.hash, prerendered, isReturn(type === 'enter'));
    });
    onMount(() => addEventListener('beforeunload', warnOfUnsaved));
    onMount(() => on(window, 'focus', () => library.refresh().then(() => this.#pull())));
    onMount(() =>
      on(window, 'hashchange', ({ newURL }) => {
        const hash = newURL.replace(/^[^#]*/, '');
        if (holdsState(hash)) this.#load(hash, editor.doc);
      })
    );
    onDestroy(() => {
      // A load that is still under way must not reach the closed page.
      this.#loads++;
      this.address.cancel();
    });
    $effect(() => {
      if (this.ready) updateAddress();
    });
    // The address has the step, but cannot tell the answer from the last step.
    const isAtAnswer = $derived(editor.step === AT_ANSWER);
    $effect(() => {
      if (this.ready) remember('step', isAtAnswer ? `${AT_ANSWER}` : '');
    });
  }

  /** What is wrong with the link, for as long as its network is on show. */
  get faults(): Messages[] {
    const { doc, faults = [] } = this.#damaged ?? {};
    return doc?.network === this.#editor.doc.network ? faults : [];
  }

  #rememberOpen(): void {
    remember('open', library.entryOf(library.idOf(this.#editor.doc))?.id);
  }

  async #pull(): Promise<void> {
    const editor = this.#editor;
    if (!this.ready) return;
    // A conflict with another tab may have moved the document to a copy.
    this.#rememberOpen();
    await library.pull(
      () => editor.doc,
      (update) => {
        editor.do(update);
        editor.idle().then(() => (this.updated = editor.doc));
      }
    );
  }

  async #load(hash: string, before: NetworkDocument, isReload = false): Promise<void> {
    const [editor, turn] = [this.#editor, ++this.#loads];
    this.ready = false;
    this.address.cancel();
    const { doc, step, isComparison, faults } = await initialDocumentFor(
      hash,
      library,
      recall('open'),
      isReload
    );
    if (turn !== this.#loads) return;
    // What the user has begun meanwhile comes first.
    const isBegun = editor.doc.text !== before.text || (turn === 1 && !!editor.file);
    if (doc && !isBegun) {
      // An address cannot tell the last step from the answer that a network opens at.
      editor.resume(doc, isReload && recall('step') === `${AT_ANSWER}` ? AT_ANSWER : step);
      this.#damaged = faults.length ? { doc, faults } : undefined;
      if (isComparison) this.#onopen('comparison');
      else if (!isReload) this.#onopen(holdsState(hash) ? 'link' : 'user');
    }
    this.ready = true;
  }
}
