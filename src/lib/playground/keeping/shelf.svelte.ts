import { InputError, quoted } from '$lib/network/input-error';
import { counted, listed } from '$lib/network/wording';
import { download } from '$lib/write/download';
import { blankDocument, newId } from '../document';
import type { DocumentEditor } from '../document-editor.svelte';
import { backupOf, readBackup } from './backup';
import { library } from './library.svelte';
import { workOf, type Entry, type Work } from './work';

/** What the user does in “My networks”, and the way to take each deed back. */
export class Shelf {
  isOpen = $state(false);
  message = $state('');
  undos = $state.raw<{ deed: string; undo: () => Promise<unknown> }[]>([]);
  readonly #editor: DocumentEditor;

  constructor(editor: DocumentEditor) {
    this.#editor = editor;
  }

  async show(): Promise<void> {
    await library.refresh();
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

  async #read({ id, name }: Entry): Promise<Work | undefined> {
    const work = await library.read(id);
    if (work) return work;
    this.message = `${quoted(name)} could not be read. Another tab may have deleted it.`;
    await library.refresh();
  }

  async open(entry: Entry): Promise<void> {
    const work = await this.#read(entry);
    if (!work) return;
    this.#editor.resume(library.adopt(work));
    this.isOpen = false;
  }

  async rename({ id, name, isNamed = false }: Entry, wanted: string): Promise<void> {
    if (!wanted || wanted === name) return;
    await library.rename(id, wanted);
    this.#did(`Renamed ${quoted(name)}.`, 'the renaming', () => library.rename(id, name, isNamed));
  }

  async duplicate(entry: Entry): Promise<void> {
    const work = await this.#read(entry);
    if (!work) return;
    const copy = workOf(
      { ...work.doc, id: newId() },
      { name: `${entry.name} (copy)`, isNamed: true, savedAt: entry.savedAt - 1 }
    );
    await library.add(copy);
    this.#did(`Duplicated ${quoted(entry.name)}.`, 'the copy', () => this.#withdraw([copy]));
  }

  /** Takes back works that were added, except any that has been edited since. */
  async #withdraw(works: Work[]): Promise<void> {
    await library.refresh();
    for (const { entry } of works)
      if (library.entryOf(entry.id)?.revision === entry.revision) await this.#remove(entry.id);
  }

  async #remove(id: string): Promise<void> {
    if (library.idOf(this.#editor.doc) === id) this.#editor.resume(blankDocument());
    await library.remove(id);
  }

  async delete(entry: Entry): Promise<void> {
    const work = await library.read(entry.id);
    const wasOpen = library.idOf(this.#editor.doc) === entry.id;
    await this.#remove(entry.id);
    if (!work) return;
    this.#did(`Deleted ${quoted(entry.name)}.`, 'the deletion', async () => {
      // Another tab may have stored its own version under the old id meanwhile.
      const back = { ...work, entry: { ...work.entry, id: newId() } };
      await library.add(back);
      if (wasOpen && !this.#editor.doc.network.size) this.#editor.resume(library.adopt(back));
    });
  }

  async download(): Promise<void> {
    await library.refresh();
    async function* works(): AsyncGenerator<Work> {
      for (const { id } of library.entries) yield* [await library.read(id)].filter((w) => !!w);
    }
    download('my-networks.json', await backupOf(works()));
  }

  /** Adds a file's networks to the list, and replaces none. */
  async restore(file: File): Promise<void> {
    await this.show();
    try {
      const { works, damaged } = await readBackup(file);
      const here = library.entries.map(({ revision }) => revision);
      const added = works.filter(({ entry }) => !here.includes(entry.revision));
      for (const work of added) await library.add(work);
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
