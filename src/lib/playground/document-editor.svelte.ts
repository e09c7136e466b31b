import { InputError, type Choice } from '$lib/network/input-error';
import { isSameByNames, isSameNetwork } from '$lib/network/likeness';
import { type Detail } from '$lib/network/network';
import { unparcelled } from '$lib/network/parcels';
import { isSamePlacement } from '$lib/network/placement';
import type { RandomShape } from '$lib/network/random';
import { Placer } from '$lib/player/placer.svelte';
import type { Findings, ReadOptions } from '$lib/read/reading';
import type { Rewritten } from '$lib/write/lists/rewrite';
import { afterEdit } from './after-edit';
import { afterPlacing, afterReading } from './after-reading';
import { hasOwnText, isRetyped, newId, textOf, type NetworkDocument } from './document';
import type { Edit } from './edits';
import { History } from './history.svelte';
import { playgroundRunner } from './jobs/runner';
import { randomDocument } from './presets';

type Question = Partial<Pick<NetworkDocument, 'from' | 'to' | 'rule' | 'trials'>>;

/** The open document, and every way to change it. */
export class DocumentEditor {
  doc: NetworkDocument;
  step = $state(0);
  fault = $state.raw<{ message: string; choices: Choice<ReadOptions>[] }>();
  /** How the text or the file was understood, or as much as was before a fault. */
  reading = $state.raw<Omit<Findings, 'notes' | 'text'>>();
  /** The file last opened, kept so that it can be read again. Its options are not the text's until it has been read. */
  file = $state.raw<{ blob: File; places?: File; options: ReadOptions; isRead?: boolean }>();
  readonly history = new History();
  readonly placer: Placer;
  readonly runner = playgroundRunner();
  /** It has a worker of its own, so that no reading supersedes an edit. */
  readonly writer = playgroundRunner();
  /** The text so far, while a network is typed line by line from its first arc. */
  #draft?: string;
  /** The reading or the edit that is under way. */
  #busy?: Promise<unknown>;
  /** Keystrokes in one cell all edit the document as it was before the first, or an emptied cell would lose its row. */
  #cell?: { field: string; base: NetworkDocument; result: NetworkDocument };

  constructor(doc: NetworkDocument) {
    this.doc = $state.raw(doc);
    this.placer = new Placer(() => this.doc);
  }

  /** Shows a document, and reads its text if that may hold a fault or say more. */
  show(doc: NetworkDocument, step = 0): void {
    this.runner.cancel();
    [this.doc, this.step] = [doc, step];
    this.fault = this.file = this.reading = undefined;
    if (hasOwnText(doc)) this.#read(true);
  }

  /** Shows stored work. Undo must not reach past it, to states that another tab has since built on. */
  resume(doc: NetworkDocument, step = 0): void {
    this.history.clear();
    this.show(doc, step);
  }

  replace(doc: NetworkDocument): void {
    this.history.record(this.doc);
    this.show(doc);
  }

  /** Changes the question that is asked of the network. */
  ask(change: Question): void {
    if (change.trials) this.history.record(this.doc);
    this.doc = { ...this.doc, ...change };
    this.step = 0;
  }

  /** Changes what does not bear on the answer. */
  amend(change: { detail?: Detail; need?: number; isOwn?: true }): void {
    this.doc = { ...this.doc, ...change };
  }

  /** Without positions, the graph is laid out afresh. */
  arrange(positions: NetworkDocument['positions']): void {
    if (positions === this.doc.positions) return;
    this.history.record(this.doc, positions && 'positions');
    this.doc = { ...this.doc, positions, isOwn: true };
  }

  #track<T>(work: Promise<T>): Promise<T> {
    const done = work.finally(() => this.#busy === done && (this.#busy = undefined));
    return (this.#busy = done) as Promise<T>;
  }

  /** Edits are made in the order that they were asked for. Gives the reason if one is refused. */
  edit(edit: Edit, field?: string): Promise<string | undefined> {
    const { id } = this.doc;
    const make = async (): Promise<string | undefined> =>
      id === this.doc.id || this.#cell?.result === this.doc ? this.#edit(edit, field) : undefined;
    return this.#track(this.#busy ? this.#busy.then(make) : make());
  }

  /** Tells a refusal as the editor's fault. Gives whether the edit was made. */
  async editOrFault(edit: Edit, field?: string): Promise<boolean> {
    const message = await this.edit(edit, field);
    if (message) this.fault = { message, choices: [] };
    return !message;
  }

  async #edit(edit: Edit, field?: string): Promise<string | undefined> {
    const current = this.doc;
    if (current.isUnread && current.text.trim())
      return 'Your text has not been read. Mend it first, or press New.';
    const goesOn = field && field === this.#cell?.field && current === this.#cell.result;
    // The drawing is fixed as it stands, so that the edit does not reshuffle it.
    const base = goesOn ? this.#cell!.base : { ...current, positions: this.placer.drawing };
    let change: ReturnType<Edit>;
    try {
      change = edit(base);
    } catch (error) {
      if (error instanceof InputError) return error.message;
      throw error;
    }
    const { text, options, network } = base;
    const rewritten: Rewritten | undefined = hasOwnText(base)
      ? await this.writer.run('Writing the edit', (jobs) =>
          jobs.rewrite(change.network, network.labels, { text, options })
        )
      : { isWhole: true };
    if (!rewritten || this.doc.text !== current.text || this.doc.network !== current.network)
      return 'The edit was not made.';
    const { from, to, rule, need, detail } = this.doc;
    const doc = afterEdit({ ...base, from, to, rule, need, detail }, change, rewritten);
    this.history.record(this.doc, field);
    this.doc = current.id === base.id ? doc : { ...doc, id: current.id };
    this.#cell = { field: field ?? '', base, result: this.doc };
    [this.step, this.fault, this.file] = [0, undefined, undefined];
    this.reading = rewritten.source?.found;
    return undefined;
  }

  /** `isFresh` says that the text is written anew. That begins another network, and leaves the old one stored. */
  type(text: string, isFresh: boolean): void {
    const { doc } = this;
    if (text === doc.text && doc.isOwn && !this.file) return;
    this.history.record(doc, 'text', isFresh);
    this.doc = {
      ...doc,
      text,
      isOwn: true,
      // A choice made for one input must not be applied in silence to the next.
      ...(isFresh && { options: {}, title: undefined, isUnread: true }),
      ...(isFresh && !isRetyped(doc, text) && { id: newId() })
    };
    this.file = undefined;
    this.#read();
  }

  async open(file: File, places?: File): Promise<void> {
    this.history.record(this.doc);
    this.file = { blob: file, places, options: {} };
    await this.#read();
  }

  /** Gives the open network the coordinates in a file. */
  async place(places: File): Promise<void> {
    await this.#busy;
    const { network } = this.doc;
    const placed = await this.runner.run('Reading', (jobs) =>
      jobs.placesFor(places, network.labels)
    );
    if (!placed || network !== this.doc.network) return;
    this.fault = placed.fault ? { message: placed.fault, choices: [] } : undefined;
    if (!placed.positions) return;
    this.history.record(this.doc);
    this.doc = afterPlacing(this.doc, placed.positions, [...placed.notes, ...placed.doubts]);
    const { doubts = [], offers = [] } = this.reading ?? {};
    this.reading = { ...this.reading, offers, doubts: [...doubts, ...placed.doubts] };
    if (this.file?.isRead) this.file = { ...this.file, places };
  }

  get options(): ReadOptions {
    return (this.file ?? this.doc).options;
  }

  /** Reads the input again with some options changed, or with only these. */
  choose(change: ReadOptions, kept = this.options): void {
    const options = { ...kept, ...change };
    this.history.record(this.doc);
    if (this.file) this.file = { ...this.file, options };
    else this.doc = { ...this.doc, options, isOwn: true };
    this.#read();
  }

  #read(isResumed = false): Promise<void> {
    return this.#track(this.#readInput(isResumed));
  }

  /** Reads the file or the text. A fault leaves the last good network in place. */
  async #readInput(isResumed: boolean): Promise<void> {
    const [{ options, file }, { text }] = [this, this.doc];
    const outcome = await this.runner.run('Reading', (jobs, progress) =>
      jobs.readSource(file?.blob ?? text, options, progress, file?.places).then(unparcelled)
    );
    if (!outcome) return;
    const { network, notes, fault, source, ...reading } = outcome;
    const [before, name] = [this.doc, file?.blob.name];
    const isReplaced = file ? !file.isRead : !!before.isUnread;
    const hasNewQuery =
      isReplaced || (this.reading && `${this.reading.ends}` !== `${reading.ends}`);
    this.reading = reading;
    this.fault = fault && file ? { ...fault, message: `${name}: ${fault.message}` } : fault;
    if (!network) return;
    const [from, to] = reading.ends?.map((label) => network.labels.indexOf(label)) ?? [];
    const settled = { notes, isUnread: false, ...(hasNewQuery && reading.ends && { from, to }) };
    const draft = this.#draft;
    const isBeingTyped =
      draft !== undefined && !this.step && (text.startsWith(draft) || draft.startsWith(text));
    this.#draft = !file && (isBeingTyped || network.size === 2) ? text : undefined;
    // After an edit, a list may name the vertices in another order than the network has them.
    const isSame = !file && (isResumed ? isSameByNames : isSameNetwork)(network, before.network);
    const isRedrawn =
      !!(before.network.positions || isReplaced || !isSame) &&
      !(isResumed && isSame) &&
      !!network.positions &&
      !isSamePlacement(network.positions, before.network.positions);
    if (isSame && !isRedrawn) return void (this.doc = { ...before, ...settled });

    const drawn = this.placer.drawing;
    const arrival = { network, drawn, isFile: !!file, isReplaced, isRedrawn, isBeingTyped };
    this.doc = {
      ...afterReading(before, arrival),
      ...settled,
      ...(file && { isOwn: true, ...(source ?? { text: textOf(network), options: {} }) }),
      ...(file && isReplaced && { id: newId(), title: name })
    };
    if (file) this.file = { ...file, isRead: true };
    this.step = 0;
  }

  async generate(shape: RandomShape, seed: number): Promise<void> {
    const network = await this.runner.run('Drawing the matrix', (jobs) =>
      jobs.randomNetwork(shape, seed)
    );
    if (network) this.replace({ ...randomDocument(network, shape, seed), rule: this.doc.rule });
  }

  travel(direction: 'undo' | 'redo'): void {
    const doc = this.history[direction](this.doc);
    // Taking back a drag changes nothing in the run.
    const isSameRun = (['network', 'from', 'to', 'rule', 'detail', 'trials'] as const).every(
      (part) => doc?.[part] === this.doc[part]
    );
    if (doc) this.show(doc, isSameRun ? this.step : 0);
  }
}
