/* eslint-disable svelte/prefer-svelte-reactivity -- the plain maps are bookkeeping that no page shows */
import { SvelteMap } from 'svelte/reactivity';
import { newId, type NetworkDocument } from '../document';
import { migrate } from './migration';
import {
  deleteWork,
  entryIn,
  putEntry,
  putWork,
  storable,
  storedEntries,
  storedWork,
  transact
} from './storage';
import { workOf, type Entry, type Work } from './work';

/** A change to any other part is a question asked of the network, and never makes a second version. */
const CONTENT = ['network', 'text', 'options', 'positions'] as const;

/** The user's networks. What storage refuses stays here, so that it can still be opened and downloaded. */
class Library {
  failure = $state<'full' | 'blocked'>();
  /** The name of the copy that this tab went on in, when another had edited the same network. */
  parted = $state<string>();
  #stored = $state.raw<Entry[]>([]);
  readonly #waiting = new SvelteMap<string, Work>();
  /** Old works that there was no room to migrate. They are on show, but still stored the old way. */
  readonly #unmoved = new SvelteMap<string, Work>();
  /** The revision of each network that this tab last read or wrote. */
  readonly #revisions = new Map<string, string>();
  /** Where a document is stored, if that is no longer under its own id. */
  readonly #moved = new SvelteMap<string, string>();
  #last?: NetworkDocument;
  #queue: Promise<unknown> = Promise.resolve();
  #migration?: Promise<void>;

  /** Newest first. */
  readonly entries: Entry[] = $derived.by(() => {
    const all = new Map(this.#stored.map((entry) => [entry.id, entry]));
    for (const { entry } of [...this.#unmoved.values(), ...this.#waiting.values()])
      all.set(entry.id, entry);
    return [...all.values()].sort((a, b) => b.savedAt - a.savedAt);
  });

  get hasUnsaved(): boolean {
    return this.#waiting.size > 0;
  }

  isUnsaved(id: string): boolean {
    return !!this.failure && this.#waiting.has(id);
  }

  /** Whether another tab has stored an edit since this one read the network. */
  isOvertaken(id: string): boolean {
    const [stored, seen] = [this.#stored.find((entry) => entry.id === id), this.#revisions.get(id)];
    return !!stored && !!seen && stored.revision !== seen && !this.#waiting.has(id);
  }

  idOf(doc: NetworkDocument): string {
    return this.#moved.get(doc.id) ?? doc.id;
  }

  entryOf(id: string): Entry | undefined {
    return this.entries.find((entry) => entry.id === id);
  }

  /** Storage does one thing at a time, so that a slow save never overtakes a later one. */
  #inTurn<T>(work: () => Promise<T>): Promise<T | undefined> {
    const done = this.#queue.then(work).catch((error) => {
      this.failure = error?.name === 'QuotaExceededError' ? 'full' : 'blocked';
      return undefined;
    });
    return (this.#queue = done);
  }

  async refresh(): Promise<void> {
    await this.#inTurn(async () => {
      await (this.#migration ??= migrate().then((works) => {
        for (const work of works) this.#unmoved.set(work.entry.id, work);
        if (works.length) this.failure = 'full';
      }));
    });
    await this.#inTurn(async () => (this.#stored = await storedEntries()));
  }

  async read(id: string): Promise<Work | undefined> {
    await this.#queue;
    return this.#waiting.get(id) ?? this.#unmoved.get(id) ?? storedWork(id).catch(() => undefined);
  }

  /** Takes up a work that has been read, so that edits to it are stored over it. */
  adopt({ entry, doc }: Work): NetworkDocument {
    if (!this.#waiting.has(entry.id)) this.#revisions.set(entry.id, entry.revision);
    this.#moved.delete(entry.id);
    this.parted = undefined;
    return (this.#last = { ...doc, id: entry.id });
  }

  keep(doc: NetworkDocument): void {
    const [last, id] = [this.#last, this.idOf(doc)];
    const known = this.entryOf(id);
    const isWorthKeeping = doc.isOwn && !(doc.isUnread && !doc.text.trim());
    if (doc === last || !(known || isWorthKeeping)) return;
    this.#last = doc;
    const isEdit = last?.id !== doc.id || CONTENT.some((part) => doc[part] !== last[part]);
    if (!isEdit && !known) return;
    const revision = this.#waiting.get(id)?.entry.revision ?? this.#revisions.get(id);
    this.add(
      workOf(doc, {
        id,
        ...(known?.isNamed && { name: known.name, isNamed: true }),
        ...(!isEdit && revision && { revision, savedAt: known!.savedAt })
      })
    );
  }

  add(work: Work): Promise<void> {
    this.#waiting.set(work.entry.id, work);
    return this.#flush();
  }

  /** Tries all that is waiting, since room may have been made. One that is too large holds up no other. */
  async #flush(): Promise<void> {
    await Promise.all([...this.#waiting.keys()].map((id) => this.#inTurn(() => this.#write(id))));
    if (!this.#waiting.size && !this.#unmoved.size) this.failure = undefined;
  }

  async #write(id: string): Promise<void> {
    const work = this.#waiting.get(id);
    if (!work) return;
    const [{ doc, entry: own }, seen] = [await storable(work), this.#revisions.get(id)];
    const entry = await transact('readwrite', async (store) => {
      const stored = await entryIn(store, id);
      const isOvertaken = !!seen && stored?.revision !== seen;
      if (isOvertaken && own.revision === seen) return undefined;
      const name = stored?.isNamed ? { name: stored.name, isNamed: true } : {};
      const entry = { ...own, ...name };
      if (isOvertaken && stored)
        Object.assign(entry, { id: newId(), name: `${entry.name} (second tab)`, isNamed: true });
      putWork(store, { entry, doc });
      return entry;
    });
    const newer = this.#waiting.get(id);
    if (newer === work || entry?.id !== id) this.#waiting.delete(id);
    if (entry) {
      this.#revisions.set(entry.id, entry.revision);
      this.#stored = [entry, ...this.#stored.filter((other) => other.id !== entry.id)];
    }
    if (entry && entry.id !== id) {
      this.#moved.set(work.doc.id, entry.id);
      this.parted = entry.name;
    }
    if (newer && newer !== work && entry?.id !== id)
      this.add({ ...newer, entry: { ...newer.entry, id: entry?.id ?? id } });
  }

  async rename(id: string, name: string, isNamed = true): Promise<void> {
    for (const held of [this.#waiting, this.#unmoved]) {
      const work = held.get(id);
      if (work) held.set(id, { ...work, entry: { ...work.entry, name, isNamed } });
    }
    await this.#inTurn(() =>
      transact('readwrite', async (store) => {
        const entry = await entryIn(store, id);
        if (entry) putEntry(store, { ...entry, name, isNamed });
      })
    );
    await Promise.all([this.#flush(), this.refresh()]);
  }

  async remove(id: string): Promise<void> {
    for (const held of [this.#waiting, this.#unmoved, this.#revisions]) held.delete(id);
    await this.#inTurn(() => deleteWork(id));
    await Promise.all([this.#flush(), this.refresh()]);
  }
}

/** It outlives the page's component, so that a visit to a lesson loses nothing that storage refused. */
export const library = new Library();
