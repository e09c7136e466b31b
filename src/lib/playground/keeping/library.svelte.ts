/* eslint-disable svelte/prefer-svelte-reactivity -- the plain maps are bookkeeping that no page shows */
import { textOf } from '$lib/messages/message';
import { SvelteMap, SvelteSet } from 'svelte/reactivity';
import { newId, partFor, type NetworkDocument } from '../document/document';
import type { Update } from '../document/history';
import { documentTitle } from '../document/messages';
import { isSameQuestion, merged, type Question } from '../document/question';
import { savedNetworkOf, type Entry, type SavedNetwork } from './saved-network';
import {
  deleteNetwork,
  migrate,
  putNetwork,
  putQuestion,
  renameEntry,
  storableInput,
  storedEntries,
  storedNetwork,
  summaryIn,
  transact
} from './storage';

/** A network as this tab last read or wrote it. What differs from it is this tab's own change. */
interface Base {
  revision: string;
  question: Question;
  hasSameInput: (doc: NetworkDocument) => boolean;
}

/** The fields of a revision besides the network, which `baseOf` holds apart. */
const editsOf = (doc: NetworkDocument): unknown[] =>
  Object.values({ ...partFor('revision', doc), network: undefined });

function baseOf(revision: string, doc: NetworkDocument): Base {
  // The network is held weakly, since it may be large. No document can have one that was collected.
  const [network, edits] = [new WeakRef(doc.network), editsOf(doc)];
  return {
    revision,
    question: partFor('question', doc),
    hasSameInput: (other) =>
      other.network === network.deref() && editsOf(other).every((part, i) => part === edits[i])
  };
}

/** The user's networks. What storage refuses stays here, so that it can still be opened and downloaded. */
export class Library {
  failure = $state<'full' | 'blocked'>();
  /** The name of the copy that took this tab's edits, when another tab had edited the same network. */
  forkName = $state<string>();
  /** The networks that were found too damaged to open. */
  readonly damaged = new SvelteSet<string>();
  #stored = $state.raw<Entry[]>([]);
  readonly #waiting = new SvelteMap<string, SavedNetwork>();
  /** Old networks that there was no room to migrate. They are on show, but still stored the old way. */
  readonly #unmoved = new SvelteMap<string, SavedNetwork>();
  readonly #bases = new Map<string, Base>();
  /** Where a document is stored, if that is no longer under its own id. */
  readonly #moved = new SvelteMap<string, string>();
  #queue: Promise<unknown> = Promise.resolve();
  #migration?: Promise<void>;

  /** Newest first. */
  get entries(): Entry[] {
    const all = new Map(this.#stored.map((entry) => [entry.id, entry]));
    for (const { entry } of [...this.#unmoved.values(), ...this.#waiting.values()])
      all.set(entry.id, entry);
    return [...all.values()].sort((a, b) => b.savedAt - a.savedAt);
  }

  get hasUnsaved(): boolean {
    return this.#waiting.size > 0;
  }

  isUnsaved(id: string): boolean {
    return !!this.failure && this.#waiting.has(id);
  }

  idOf(doc: NetworkDocument): string {
    return this.#moved.get(doc.id) ?? doc.id;
  }

  entryOf(id: string): Entry | undefined {
    return this.entries.find((entry) => entry.id === id);
  }

  #list(entry: Entry): void {
    this.#stored = [entry, ...this.#stored.filter(({ id }) => id !== entry.id)];
  }

  /** Storage does one thing at a time, so that a slow save never overtakes a later one. */
  #inTurn<T>(task: () => Promise<T>): Promise<T | undefined> {
    const done = this.#queue.then(task).catch((error) => {
      this.failure = error?.name === 'QuotaExceededError' ? 'full' : 'blocked';
      return undefined;
    });
    return (this.#queue = done);
  }

  async refresh(): Promise<void> {
    await this.#inTurn(async () => {
      await (this.#migration ??= migrate().then((networks) => {
        for (const saved of networks) this.#unmoved.set(saved.entry.id, saved);
        if (networks.length) this.failure = 'full';
      }));
    });
    await this.#inTurn(async () => (this.#stored = await storedEntries()));
  }

  async read(id: string): Promise<SavedNetwork | undefined> {
    await this.#queue;
    const saved = this.#waiting.get(id) ?? this.#unmoved.get(id) ?? (await storedNetwork(id));
    if (saved) this.damaged.delete(id);
    else if (this.entryOf(id)) this.damaged.add(id);
    return saved;
  }

  /** Opens a network that has been read, so that changes to it are stored over it. */
  adopt({ entry, doc }: SavedNetwork): NetworkDocument {
    if (!this.#waiting.has(entry.id)) this.#bases.set(entry.id, baseOf(entry.revision, doc));
    this.#moved.delete(entry.id);
    this.forkName = undefined;
    return { ...doc, id: entry.id };
  }

  /** Stores a state of a document, if it is the user's own and has changed. */
  async keep(doc: NetworkDocument): Promise<void> {
    const id = this.idOf(doc);
    const [known, base] = [this.entryOf(id), this.#bases.get(id)];
    if (!doc.isOwn && !known?.isNamed) return known && this.remove(id);
    if (!known && doc.unread === 'all' && !doc.text.trim()) return;
    const isStored = base?.hasSameInput(doc) && isSameQuestion(base.question, doc);
    if (isStored && !this.#waiting.has(id)) return;
    await this.add(
      savedNetworkOf(doc, { id, ...(known?.isNamed && { name: known.name, isNamed: true }) })
    );
  }

  add(saved: SavedNetwork): Promise<void> {
    this.#waiting.set(saved.entry.id, saved);
    return this.#flush();
  }

  /** Tries all that is waiting, since room may have been made. One that is too large holds up no other. */
  async #flush(): Promise<void> {
    await Promise.all([...this.#waiting.keys()].map((id) => this.#inTurn(() => this.#write(id))));
    if (!this.#waiting.size && !this.#unmoved.size) this.failure = undefined;
  }

  /** Another tab's question is merged with this one's. If both edited the input, this one's is stored as a copy. */
  async #write(id: string): Promise<void> {
    const saved = this.#waiting.get(id);
    if (!saved) return;
    const [{ doc }, base] = [saved, this.#bases.get(id)];
    const [input, isEdit] = [await storableInput(doc), !base?.hasSameInput(doc)];
    const { entry, revision } = await transact('readwrite', async (store) => {
      const stored = await summaryIn(store, id);
      const question = base && stored?.question ? merged(base.question, doc, stored.question) : doc;
      if (base && stored?.question && !isEdit) {
        putQuestion(store, id, question);
        return { entry: stored.entry, revision: base.revision };
      }
      let entry = stored && !isEdit ? stored.entry : saved.entry;
      if (stored?.entry.isNamed) entry = { ...entry, name: stored.entry.name, isNamed: true };
      if (base && stored && stored.entry.revision !== base.revision)
        entry = {
          ...saved.entry,
          id: newId(),
          name: textOf(documentTitle.secondTab(entry.name)),
          isNamed: true
        };
      putNetwork(store, entry, input, entry.id === id ? question : doc);
      return { entry, revision: entry.revision };
    });

    const newer = this.#waiting.get(id);
    if (newer === saved || entry.id !== id) this.#waiting.delete(id);
    this.#bases.set(entry.id, baseOf(revision, doc));
    this.#list(entry);
    if (entry.id === id) return;
    this.#moved.set(doc.id, entry.id);
    this.forkName = entry.name;
    if (newer && newer !== saved) this.add({ ...newer, entry: { ...newer.entry, id: entry.id } });
  }

  /** Hands the open document whatever another tab has stored of it since. */
  async pull(open: () => NetworkDocument, apply: (update: Update) => void): Promise<void> {
    await this.#inTurn(async () => {
      const id = this.idOf(open());
      const base = this.#bases.get(id);
      const stored = base && (await transact('readonly', (store) => summaryIn(store, id)));
      if (!stored) return;
      const isEdited = stored.entry.revision !== base.revision;
      const saved = isEdited ? await storedNetwork(id) : undefined;
      const question = isEdited ? saved?.doc : stored.question;
      // A change made here meanwhile has to be merged first.
      if (!question || this.#waiting.has(id) || this.idOf(open()) !== id) return;
      if (!isEdited && isSameQuestion(question, base.question)) return;
      const update = {
        question: partFor('question', question),
        input: saved && partFor('input', saved.doc)
      };
      const { entry } = saved ?? stored;
      this.#bases.set(
        id,
        baseOf(entry.revision, { ...open(), ...update.question, ...update.input })
      );
      this.#list(entry);
      apply({ kind: 'update', ...update });
    });
  }

  async rename(id: string, name: string, isNamed = true): Promise<void> {
    for (const held of [this.#waiting, this.#unmoved]) {
      const saved = held.get(id);
      if (saved) held.set(id, { ...saved, entry: { ...saved.entry, name, isNamed } });
    }
    await this.#inTurn(() =>
      transact('readwrite', (store) => renameEntry(store, id, { name, isNamed }))
    );
    await Promise.all([this.#flush(), this.refresh()]);
  }

  async remove(id: string): Promise<void> {
    for (const held of [this.#waiting, this.#unmoved]) held.delete(id);
    await this.#inTurn(async () => {
      this.#bases.delete(id);
      await deleteNetwork(id);
    });
    await Promise.all([this.#flush(), this.refresh()]);
  }
}

/** It outlives the page's component, so that a visit to a lesson loses nothing that storage refused. */
export const library = new Library();
