// The playground without a browser: its real editor, reader and store, with the workers' jobs run in place.

import 'fake-indexeddb/auto';
import { writeLink } from '$lib/links/write-link';
import { forEachArc } from '$lib/network/network';
import { arcWhatIf, underWhatIfs, withWhatIfs } from '$lib/network/what-if';
import { DocumentEditor } from '$lib/playground/document/editor.svelte';
import { placesFor, readSource } from '$lib/playground/jobs/read-source';
import { initialDocumentFor } from '$lib/playground/keeping/initial-document';
import { LibraryManager } from '$lib/playground/keeping/library-manager.svelte';
import { Library } from '$lib/playground/keeping/library.svelte';
import { transact } from '$lib/playground/keeping/storage';
import { presetDocument, presets } from '$lib/playground/presets';
import { solve } from '$lib/solver/solve';
import { rewrite } from '$lib/write/lists/rewrite';

export const clearStore = () => transact('readwrite', (store) => void store.clear());

function runner() {
  let turn = 0;
  return {
    doing: '',
    cancel: () => void turn++,
    async run(_, job) {
      const own = ++turn;
      const result = await job({ readSource, placesFor, rewrite }, () => {});
      return own === turn ? result : undefined;
    }
  };
}

export class Tab {
  library = new Library();
  editor = new DocumentEditor(presetDocument(presets[0]), {
    reader: runner(),
    writer: runner(),
    layoutFor: (problem) => ({
      get drawing() {
        return problem().positions;
      }
    })
  });
  manager = new LibraryManager(this.editor, this.library);
  #saving = [];

  /** A tab at an address. `id` is the network that it had open, and `isReturn` says that it was reloaded. */
  static async open(hash = '', id = '', isReturn = false) {
    const tab = new Tab();
    tab.editor.onchange = (doc) => tab.#saving.push(tab.library.keep(doc).then(() => tab.#pull()));
    const { doc, step } = await initialDocumentFor(hash, tab.library, id, isReturn);
    if (doc) tab.editor.resume(doc, step);
    return tab.settled();
  }

  #pull() {
    return this.library.pull(
      () => this.editor.doc,
      (update) => this.editor.do(update)
    );
  }

  async settled() {
    do {
      await this.editor.idle();
      await Promise.all(this.#saving.splice(0));
      await this.editor.idle();
    } while (this.#saving.length);
    return this;
  }

  get id() {
    return this.library.idOf(this.editor.doc);
  }

  get text() {
    return this.editor.doc.text;
  }

  link = async () => `#${await writeLink({ ...this.editor.problem, step: 0 })}`;
  reload = async () => Tab.open(await this.link(), this.id, true);
  focus = () => this.#pull().then(() => this.settled());
  do = (action) => (this.editor.do(action), this.settled());
  choose = (options) => (this.editor.choose(options), this.settled());
  edit = (edit, cell) => this.editor.edit(edit, cell).then(() => this.settled());
  paste = (text) => (this.editor.type(text, true), this.settled());
  openFile = (...parts) => this.editor.open(new File(...parts)).then(() => this.settled());

  /** Backspace, key by key, at a place in the text. */
  async erase(count, at = this.text.length) {
    for (let end = at; end > at - count; end--) {
      this.editor.type(this.text.slice(0, end - 1) + this.text.slice(end), this.text.length === 1);
      await this.settled();
    }
  }

  async type(keys, at = this.text.length) {
    for (const [done, key] of [...keys].entries()) {
      const { text } = this;
      this.editor.type(text.slice(0, at + done) + key + text.slice(at + done), !text);
      await this.settled();
    }
  }

  vertices = (...names) => names.map((name) => this.editor.doc.network.labels.indexOf(name));

  ask(...names) {
    const [from, to] = this.vertices(...names);
    return this.do({ kind: 'ask', from, to });
  }

  /** Closes an arc, or tries it at a capacity. */
  try(from, to, capacity = 0) {
    const { network, whatIfs } = this.editor.problem;
    const whatIf = arcWhatIf(network, this.vertices(from, to), capacity);
    return this.do({ kind: 'try', whatIfs: withWhatIfs(whatIfs, [whatIf]) });
  }

  /** What the screen shows, by names. */
  get screen() {
    const { network, from, to, whatIfs, need } = this.editor.problem;
    const { labels, unit } = network;
    const [arcs, tried] = [{}, {}];
    forEachArc(network, (i, j, capacity) => (arcs[`${labels[i]}>${labels[j]}`] = capacity));
    for (const { vertex, arc, twoWay, capacity } of whatIfs) {
      if (!arc) tried[labels[vertex]] = 0;
      for (const [i, j] of arc ? [arc, ...(twoWay ? [arc.toReversed()] : [])] : [])
        tried[`${labels[i]}>${labels[j]}`] = capacity;
    }
    const answer = from === to ? 0 : solve(underWhatIfs(network, whatIfs), from, to).capacity;
    return { arcs, tried, unit, need, ends: [labels[from], labels[to]], answer };
  }
}
