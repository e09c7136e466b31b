import { textOf, type Messages } from '$lib/messages/message';
import { faultOf } from '$lib/network/input-error';
import { download } from '$lib/write/download';
import { blankDocument, newId } from '../document/document';
import type { DocumentEditor } from '../document/editor.svelte';
import { documentTitle } from '../document/messages';
import { isSameQuestion } from '../document/question';
import { backupOf, readBackup } from './backup';
import type { Library } from './library.svelte';
import { libraryMessage, type LibraryAction } from './messages';
import { savedNetworkOf, type Entry, type SavedNetwork } from './saved-network';

/** What the user does in “My networks”, and the way to take each action back. */
export class LibraryManager {
  isOpen = $state(false);
  message = $state.raw<Messages>();
  undos = $state.raw<{ action: LibraryAction; undo: () => Promise<unknown> }[]>([]);
  readonly #editor: DocumentEditor;
  readonly #library: Library;

  constructor(editor: DocumentEditor, library: Library) {
    [this.#editor, this.#library] = [editor, library];
  }

  async show(): Promise<void> {
    await this.#library.refresh();
    [this.isOpen, this.message] = [true, undefined];
  }

  #did(message: Messages, action: LibraryAction, undo: () => Promise<unknown>): void {
    [this.message, this.undos] = [message, [{ action, undo }, ...this.undos]];
  }

  async undo(): Promise<void> {
    const [last, ...rest] = this.undos;
    this.undos = rest;
    await last.undo();
    this.message = libraryMessage.undone(last.action);
  }

  async #read({ id, name }: Entry): Promise<SavedNetwork | undefined> {
    const saved = await this.#library.read(id);
    if (saved) return saved;
    await this.#library.refresh();
    this.message = libraryMessage[this.#library.entryOf(id) ? 'damaged' : 'gone'](name);
  }

  async open(entry: Entry): Promise<void> {
    const saved = await this.#read(entry);
    if (!saved) return;
    this.#editor.resume(this.#library.adopt(saved));
    this.isOpen = false;
  }

  async rename({ id, name, isNamed = false }: Entry, wanted: string): Promise<void> {
    if (!wanted || wanted === name) return;
    await this.#library.rename(id, wanted);
    this.#did(libraryMessage.renamed(name), 'rename', () =>
      this.#library.rename(id, name, isNamed)
    );
  }

  async duplicate(entry: Entry): Promise<void> {
    const saved = await this.#read(entry);
    if (!saved) return;
    const copy = savedNetworkOf(
      { ...saved.doc, id: newId() },
      { name: textOf(documentTitle.copy(entry.name)), isNamed: true, savedAt: entry.savedAt - 1 }
    );
    await this.#library.add(copy);
    this.#did(libraryMessage.duplicated(entry.name), 'duplicate', () => this.#withdraw([copy]));
  }

  /** Removes networks that were added, except any that has been edited since. */
  async #withdraw(networks: SavedNetwork[]): Promise<void> {
    await this.#library.refresh();
    for (const saved of networks)
      if (await this.#isStoredAs(saved.entry.id, saved)) await this.#remove(saved.entry.id);
  }

  /** Whether the network with an id is this very one, with the same ends and what-ifs. */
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
    const saved = await this.#library.read(entry.id);
    const wasOpen = this.#library.idOf(this.#editor.doc) === entry.id;
    await this.#remove(entry.id);
    if (!saved) return void (this.message = libraryMessage.deleted(entry.name));
    this.#did(libraryMessage.deleted(entry.name), 'delete', async () => {
      // Another tab may have stored its own version under the old id meanwhile.
      const back = { ...saved, entry: { ...saved.entry, id: newId() } };
      await this.#library.add(back);
      if (wasOpen && !this.#editor.doc.network.size) this.#editor.resume(this.#library.adopt(back));
    });
  }

  /** The backup file. It says which networks are too damaged to go into it. */
  async backup(): Promise<Blob> {
    await this.#library.refresh();
    const leftOut: string[] = [];
    const networks = async function* (library: Library): AsyncGenerator<SavedNetwork> {
      for (const { id, name } of library.entries) {
        const saved = await library.read(id);
        if (saved) yield saved;
        else leftOut.push(name);
      }
    };
    const file = await backupOf(networks(this.#library));
    if (leftOut.length) {
      this.isOpen = true;
      this.message = libraryMessage.notSaved(leftOut);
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
      const { networks, damaged } = await readBackup(file);
      const [here, added]: [Entry[], SavedNetwork[]] = [this.#library.entries, []];
      for (const saved of networks) {
        const matches = await Promise.all(here.map(({ id }) => this.#isStoredAs(id, saved)));
        if (matches.includes(true)) continue;
        const isTaken = here.some(({ name }) => name === saved.entry.name);
        const renamed = isTaken && {
          name: textOf(documentTitle.restored(saved.entry.name)),
          isNamed: true
        };
        await this.#library.add({ ...saved, entry: { ...saved.entry, ...renamed } });
        added.push(saved);
      }
      const known = networks.length - added.length;
      this.message = [
        libraryMessage.restored(added.length),
        ...(known ? [libraryMessage.alreadyHere(known)] : []),
        ...(damaged.length ? [libraryMessage.notRestored(damaged)] : [])
      ];
      if (added.length) this.#did(this.message, 'restore', () => this.#withdraw(added));
    } catch (error) {
      this.message = faultOf(error).message;
    }
  }
}
