import { replaceState } from '$app/navigation';
import { readLink, writeLink } from '$lib/links/link';
import { positionFields } from '$lib/links/link-positions';
import { InputError } from '$lib/network/input-error';
import { isSameNetwork, type Detail } from '$lib/network/network';
import type { Placement } from '$lib/network/placement';
import { documentOf, type NetworkDocument } from './document';
import type { DocumentEditor } from './document-editor.svelte';
import { loadStored, save } from './storage';

/** The address follows a change at once, but a run of changes only when it pauses: browsers limit them. */
const ADDRESS_PAUSE_MS = 350;

const drawingOf = ({
  positions,
  network
}: Pick<NetworkDocument, 'positions' | 'network'>): Placement | undefined =>
  positions ?? network.positions;

/** Keeps the open document in the address bar and in storage, and restores it from them. */
export class Persistence {
  /** The user's own work, while someone's link is on show in its place. */
  setAside = $state.raw<NetworkDocument>();
  earlier = $state.raw<NetworkDocument[]>([]);
  /** The part of the link after the #; empty if the network is too large for one. */
  link = $state<string>();
  unsaved = $state(false);
  ready = $state(false);
  readonly #editor: DocumentEditor;
  /** The count of edits when a link was opened: it becomes the user's work at the next. */
  #visitingSince?: number;
  #own?: NetworkDocument;
  /** A broken link stays in the address bar, for mending, until the work changes. */
  #brokenAt?: NetworkDocument;
  #storedEarlier?: NetworkDocument[];
  #saveTimer?: ReturnType<typeof setTimeout>;
  #changedAt = 0;
  #unwritten?: string;
  #addressTimer?: ReturnType<typeof setTimeout>;

  constructor(editor: DocumentEditor) {
    this.#editor = editor;
  }

  async start(): Promise<void> {
    const { current, earlier } = await loadStored();
    [this.#own, this.earlier, this.#storedEarlier] = [current, earlier, earlier];
    if (!this.#editor.edits && !this.#editor.file) {
      if (current) this.#editor.resume(current);
      await this.follow(location.hash);
    }
    this.ready = true;
  }

  async follow(hash: string): Promise<void> {
    const editor = this.#editor;
    this.#unwritten = undefined;
    try {
      const state = await readLink(hash);
      if (!state) return;
      const { network, from, to, rule, step, detail, positions } = state;
      const [linked, own] = [positions, this.#own && drawingOf(this.#own)].map(
        (drawing) => drawing && positionFields(drawing)
      );
      if (this.#own && isSameNetwork(network, this.#own.network) && (!linked || linked === own)) {
        [this.setAside, this.#visitingSince] = [undefined, undefined];
        return editor.resume({ ...this.#own, from, to, rule, detail }, step);
      }
      editor.show(documentOf(state), step);
      [this.setAside, this.#visitingSince] = [this.#own, editor.edits];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      editor.runner.cancel();
      editor.fault = { message: error.message, choices: [] };
      this.#brokenAt = editor.doc;
    }
  }

  returnToOwn(): void {
    this.#editor.resume(this.setAside!);
    [this.setAside, this.#visitingSince] = [undefined, undefined];
  }

  store(doc: NetworkDocument, edits: number): void {
    if (edits === this.#visitingSince || (!edits && !this.#own) || doc === this.#own) return;
    if (this.setAside) this.earlier = [this.setAside, ...this.earlier];
    [this.#own, this.setAside, this.#visitingSince] = [doc, undefined, undefined];
    clearTimeout(this.#saveTimer);
    // A large matrix takes a while to write, so it is stored once the typing has paused.
    if (doc.network.size > 200) this.#saveTimer = setTimeout(() => this.#save(), 400);
    else this.#save();
  }

  async #save(): Promise<void> {
    const { earlier } = this;
    const isShelved = earlier === this.#storedEarlier;
    this.unsaved = !(await save({ current: this.#own, ...(!isShelved && { earlier }) }));
    if (!this.unsaved) this.#storedEarlier = earlier;
  }

  async address(
    doc: NetworkDocument,
    step: number,
    detail: Detail | undefined = doc.detail
  ): Promise<void> {
    const link = (await writeLink({ ...doc, step, detail, positions: drawingOf(doc) })) ?? '';
    if (doc !== this.#editor.doc || step !== this.#editor.step) return;
    this.link = link;
    if (doc === this.#brokenAt) return;
    const isBurst = Date.now() - this.#changedAt < ADDRESS_PAUSE_MS;
    [this.#unwritten, this.#changedAt] = [link, Date.now()];
    clearTimeout(this.#addressTimer);
    if (isBurst) this.#addressTimer = setTimeout(() => this.flushAddress(), ADDRESS_PAUSE_MS);
    else this.flushAddress();
  }

  /** Called before the page is left too, so that Back returns to the very step. */
  flushAddress(): void {
    if (this.#unwritten === undefined) return;
    replaceState(this.#unwritten ? `#${this.#unwritten}` : location.pathname, {});
    this.#unwritten = undefined;
  }

  close(): void {
    clearTimeout(this.#addressTimer);
    this.#brokenAt = this.#editor.doc;
  }
}
