import { counted, listed, quoted } from '$lib/messages/format';
import { InputError } from '$lib/network/input-error';
import { download } from '$lib/write/download';
import { blankDocument, newId } from '../document/document';
import type { DocumentEditor } from '../document/editor.svelte';
import { isSameQuestion } from '../document/question';
import { backupOf, readBackup } from './backup';
import type { Library } from './library.svelte';
import { savedNetworkOf, type Entry, type SavedNetwork } from './saved-network';

/** What the user does in “My networks”, and the way to take each deed back. */
export class LibraryManager {
  isOpen = $state(false);
  message = $state('');
  undos = $state.raw<{ deed: string; undo: () => Promise<unknown> }[]>([]);
  readonly #editor: DocumentEditor;
  readonly #library: Library;

  constructor(editor: DocumentEditor, library: Library) {
    [this.#editor, this.#library] = [editor, library];
  }

  async show(): Promise<void> {
    await this.#library.refresh();
    [this.isOpen, this.message] = [true, ''];
  }

  #did(message: string, deed: string, undo: () => Promise<unknown>): void {
    [this.message, this.undos] = [message, [{ deed, undo }, ...this.undos]];
  }

  async undo(): Promise<void> {
    const [last, ...rest] = this.undos;
    this.undos = rest;
    await last.undo();
    this.message = `Took back ${last.deed}.`;
  }

  async #read({ id, name }: Entry): Promise<SavedNetwork | undefined> {
    const work = await this.#library.read(id);
    if (work) return work;
    await this.#library.refresh();
    const cause = this.#library.entryOf(id)
      ? 'its record is damaged'
      : 'another tab has deleted it';
    this.message = `${quoted(name)} cannot be opened: ${cause}.`;
  }

  async open(entry: Entry): Promise<void> {
    const work = await this.#read(entry);
    if (!work) return;
    this.#editor.resume(this.#library.adopt(work));
    this.isOpen = false;
  }

  async rename({ id, name, isNamed = false }: Entry, wanted: string): Promise<void> {
    if (!wanted || wanted === name) return;
    await this.#library.rename(id, wanted);
    this.#did(`Renamed ${quoted(name)}.`, 'the renaming', () =>
      this.#library.rename(id, name, isNamed)
    );
  }

  async duplicate(entry: Entry): Promise<void> {
    const work = await this.#read(entry);
    if (!work) return;
    const copy = savedNetworkOf(
      { ...work.doc, id: newId() },
      { name: `${entry.name} (copy)`, isNamed: true, savedAt: entry.savedAt - 1 }
    );
    await this.#library.add(copy);
    this.#did(`Duplicated ${quoted(entry.name)}.`, 'the copy', () => this.#withdraw([copy]));
  }

  /** Takes back works that were added, except any that has been edited since. */
  async #withdraw(works: SavedNetwork[]): Promise<void> {
    await this.#library.refresh();
    for (const work of works)
      if (await this.#isStoredAs(work.entry.id, work)) await this.#remove(work.entry.id);
  }

  /** Whether the network with an id is this very work, with the same ends and what-ifs. */
  async #isStoredAs(id: string, { entry, doc }: SavedNetwork): Promise<boolean> {
    const isAlike = this.#library.entryOf(id)?.revision === entry.revision;
    const stored = isAlike && (await this.#library.read(id));
    return !!stored && isSameQuestion(stored.doc, doc);
  }

  async #remove(id: string): Promise<void> {
    if (this.#library.idOf(this.#editor.doc) === id) this.#editor.resume(blankDocument());
    await this.#library.remove(id);
  }

  async delete(entry: Entry): Promise<void> {
    const work = await this.#library.read(entry.id);
    const wasOpen = this.#library.idOf(this.#editor.doc) === entry.id;
    await this.#remove(entry.id);
    if (!work) return void (this.message = `Deleted ${quoted(entry.name)}.`);
    this.#did(`Deleted ${quoted(entry.name)}.`, 'the deletion', async () => {
      // Another tab may have stored its own version under the old id meanwhile.
      const back = { ...work, entry: { ...work.entry, id: newId() } };
      await this.#library.add(back);
      if (wasOpen && !this.#editor.doc.network.size) this.#editor.resume(this.#library.adopt(back));
    });
  }

  /** The backup file. It says which networks are too damaged to go into it. */
  async backup(): Promise<Blob> {
    await this.#library.refresh();
    const leftOut: string[] = [];
    const works = async function* (library: Library): AsyncGenerator<SavedNetwork> {
      for (const { id, name } of library.entries) {
        const work = await library.read(id);
        if (work) yield work;
        else leftOut.push(quoted(name));
      }
    };
    const file = await backupOf(works(this.#library));
    if (leftOut.length) {
      this.isOpen = true;
      this.message = `Too damaged to save, and left out of the file: ${listed(leftOut)}.`;
    }
    return file;
  }

  async download(): Promise<void> {
    download('my-networks.json', await this.backup());
  }

  /** Adds a file's networks to the list, and replaces none. */
  async restore(file: File): Promise<void> {
    await this.show();
    try {
      const { works, damaged } = await readBackup(file);
      const [here, added]: [Entry[], SavedNetwork[]] = [this.#library.entries, []];
      for (const work of works) {
        const matches = await Promise.all(here.map(({ id }) => this.#isStoredAs(id, work)));
        if (matches.includes(true)) continue;
        const isTaken = here.some(({ name }) => name === work.entry.name);
        const renamed = isTaken && { name: `${work.entry.name} (restored)`, isNamed: true };
        await this.#library.add({ ...work, entry: { ...work.entry, ...renamed } });
        added.push(work);
      }
      const known = works.length - added.length;
      this.message = [
        `Restored ${counted(added.length, 'network')}.`,
        known ? `${known} ${known > 1 ? 'were' : 'was'} here already.` : '',
        damaged.length ? `Too damaged to restore: ${listed(damaged)}.` : ''
      ].join(' ');
      if (added.length) this.#did(this.message, 'the restoring', () => this.#withdraw(added));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.message = `${quoted(file.name)} cannot be restored: ${error.message}.`;
    }
  }
}
