import { replaceState } from '$app/navigation';
import { writeLink } from '$lib/links/link';
import type { Detail, Network } from '$lib/network/network';
import { drawingOf, type NetworkDocument } from '../document';
import type { DocumentEditor } from '../document-editor.svelte';
import { remember } from './tab-memory';

/** The address follows a change at once, but a run of changes only when it pauses: browsers limit them. */
const PAUSE_MS = 350;

/** Keeps the open document in the address bar. */
export class Address {
  /** The part of the link after the #; empty if the network is too large or too small for one. */
  link = $state<string>();
  /** The network that `link` holds, which lags behind an edit while a large one is packed. */
  network = $state.raw<Network>();
  /** While this document is on show the address stays as it is, so that a broken link can be mended. */
  heldAt?: NetworkDocument;
  readonly #editor: DocumentEditor;
  #changedAt = 0;
  #unwritten?: string;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(editor: DocumentEditor) {
    this.#editor = editor;
  }

  async update(doc: NetworkDocument, step: number, detail?: Detail): Promise<void> {
    const state = { ...doc, step, detail: detail ?? doc.detail, positions: drawingOf(doc) };
    const link = (doc.network.size > 1 && (await writeLink(state))) || '';
    if (doc !== this.#editor.doc || step !== this.#editor.step) return;
    [this.link, this.network] = [link, doc.network];
    if (doc === this.heldAt) return;
    const isBurst = Date.now() - this.#changedAt < PAUSE_MS;
    [this.#unwritten, this.#changedAt] = [link, Date.now()];
    clearTimeout(this.#timer);
    if (isBurst) this.#timer = setTimeout(() => this.flush(), PAUSE_MS);
    else this.flush();
  }

  /** Called before the page is left too, so that Back returns to the very step. */
  flush(): void {
    if (this.#unwritten === undefined) return;
    replaceState(this.#unwritten ? `#${this.#unwritten}` : location.pathname, {});
    remember('address', location.hash);
    this.#unwritten = undefined;
  }

  /** Leaves the address alone until the document changes. */
  hold(): void {
    [this.#unwritten, this.heldAt] = [undefined, this.#editor.doc];
  }
}
