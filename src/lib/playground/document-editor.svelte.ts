import { InputError, type Choice } from '$lib/network/input-error';
import { isSameNetwork, isSymmetric, type Detail } from '$lib/network/network';
import type { RandomShape } from '$lib/network/random';
import { grouped } from '$lib/network/wording';
import { Placer } from '$lib/player/placer.svelte';
import type { Findings, ReadOptions } from '$lib/read/reading';
import { carriedDrawing } from './carry-drawing';
import { endsIn, textOf, documentOf, type NetworkDocument } from './document';
import type { Edit } from './edits';
import { History } from './history.svelte';
import { playgroundRunner } from './jobs/runner';

/** The open document, and every way to change it. */
export class DocumentEditor {
  doc: NetworkDocument;
  step = $state(0);
  fault = $state.raw<{ message: string; choices: Choice<ReadOptions>[] }>();
  /** How the text or the file was understood, or as much as was before a fault. */
  reading = $state.raw<Omit<Findings, 'notes' | 'text'>>();
  /** The file last opened, kept so that it can be read again. Its options are not the text's until it has been read. */
  file = $state.raw<{ blob: File; options: ReadOptions }>();
  /** Counts the changes that the user made to the network or its text. */
  edits = $state(0);
  readonly history = new History();
  readonly placer: Placer;
  /** Whether the input was written anew since a network was last read from it. */
  #isReplaced = false;
  /** The text so far, while a network is typed line by line from its first arc. */
  #draft?: string;
  readonly runner = playgroundRunner();

  constructor(doc: NetworkDocument) {
    this.doc = $state.raw(doc);
    this.placer = new Placer(() => this.doc);
  }

  /** Shows other work without counting it as the user's. */
  show(doc: NetworkDocument, step = 0): void {
    this.runner.cancel();
    [this.doc, this.step] = [doc, step];
    this.fault = this.file = this.reading = undefined;
  }

  replace(doc: NetworkDocument, field?: string): void {
    this.history.record(this.doc, field);
    this.show(doc);
    this.edits++;
  }

  /** Changes the question that is asked of the network. */
  ask(change: Partial<Pick<NetworkDocument, 'from' | 'to' | 'rule'>>): void {
    this.doc = { ...this.doc, ...change };
    this.step = 0;
  }

  chooseDetail(detail: Detail): void {
    this.doc = { ...this.doc, detail };
  }

  /** Without positions, the graph is laid out afresh. */
  arrange(positions: NetworkDocument['positions']): void {
    if (positions === this.doc.positions) return;
    this.history.record(this.doc, positions && 'positions');
    this.doc = { ...this.doc, positions };
    this.edits++;
  }

  /** Tells whether the edit was accepted. */
  edit(edit: Edit, field?: string): boolean {
    try {
      // The drawing is fixed as it stands, so that the edit does not reshuffle it.
      const doc = { ...this.doc, positions: this.placer.placement };
      const change = edit(doc);
      this.replace(
        { ...doc, text: textOf(change.network), options: {}, notes: [], ...change },
        field
      );
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.fault = { message: error.message, choices: [] };
      return false;
    }
  }

  type(text: string, isFresh: boolean): void {
    this.history.record(this.doc, 'text', isFresh);
    // A choice made for one input must not be applied in silence to the next.
    this.doc = { ...this.doc, text, options: isFresh ? {} : this.doc.options };
    this.file = undefined;
    this.#isReplaced ||= isFresh;
    this.edits++;
    this.read();
  }

  open(file: File): void {
    this.history.record(this.doc);
    this.file = { blob: file, options: {} };
    this.#isReplaced = true;
    this.read();
  }

  get options(): ReadOptions {
    return (this.file ?? this.doc).options;
  }

  /** Reads the input again with some options changed, or with only these. */
  choose(change: ReadOptions, kept = this.options): void {
    const options = { ...kept, ...change };
    this.history.record(this.doc);
    if (this.file) this.file = { ...this.file, options };
    else this.doc = { ...this.doc, options };
    this.read();
  }

  /** Reads the file or the text. A fault leaves the last good network in place. */
  async read(): Promise<void> {
    const [{ options }, file, { text }] = [this, this.file?.blob, this.doc];
    const outcome = await this.runner.run('Reading', (jobs, progress) =>
      jobs.readSource(file ?? text, options, progress)
    );
    if (!outcome) return;
    const { network, notes, fault, text: fileText, ...reading } = outcome;
    const hasNewQuery =
      this.#isReplaced || (this.reading && `${this.reading.ends}` !== `${reading.ends}`);
    this.reading = reading;
    this.fault = fault && file ? { ...fault, message: `${file.name}: ${fault.message}` } : fault;
    if (!network) return;
    const [from, to] = reading.ends?.map((label) => network.labels.indexOf(label)) ?? [];
    const query = hasNewQuery && reading.ends && { from, to };
    const [before, drawn, isReplaced] = [this.doc, this.placer.placement, this.#isReplaced];
    this.#isReplaced = false;
    const draft = this.#draft;
    const isBeingTyped =
      draft !== undefined && !this.step && (text.startsWith(draft) || draft.startsWith(text));
    this.#draft = !file && (isBeingTyped || network.size === 2) ? text : undefined;
    if (file) notes[0] = `${file.name}: ${notes[0]}`;
    const isSame = !file && isSameNetwork(network, before.network);
    const isRedrawn =
      (before.network.positions || isReplaced || !isSame) &&
      network.positions &&
      JSON.stringify(network.positions) !== JSON.stringify(before.network.positions);
    if (isSame && !isRedrawn) return void (this.doc = { ...before, notes, ...query });
    const carried = drawn && carriedDrawing(before.network, drawn, network, isReplaced);
    // A file is drawn afresh, and so is a network that is still being typed, unless the user has arranged it.
    const positions =
      isRedrawn || ((file || isBeingTyped) && !before.positions) ? undefined : carried;
    this.doc = {
      ...before,
      ...(file && isReplaced && !carried
        ? { from: 0, to: network.size - 1 }
        : endsIn(network, before)),
      ...query,
      network,
      notes,
      text: file ? (fileText ?? textOf(network)) : text,
      options: file && !fileText ? {} : options,
      positions,
      detail: isReplaced ? undefined : before.detail,
      symmetric: before.symmetric && isSymmetric(network)
    };
    this.step = 0;
    this.edits++;
  }

  async generate(shape: RandomShape, seed: number): Promise<void> {
    const network = await this.runner.run('Drawing the matrix', (jobs) =>
      jobs.randomNetwork(shape, seed)
    );
    if (!network) return;
    const notes = [
      `Random ${grouped(shape.size)} × ${grouped(shape.size)} matrix, φ = ${shape.completeness}, seed ${seed}.`
    ];
    this.replace({
      ...documentOf({ network, from: 0, to: network.size - 1, rule: this.doc.rule }),
      notes
    });
  }

  travel(direction: 'undo' | 'redo'): void {
    const doc = this.history[direction](this.doc);
    // Taking back a drag changes nothing in the run.
    const isSameRun = (['network', 'from', 'to', 'rule', 'detail'] as const).every(
      (part) => doc?.[part] === this.doc[part]
    );
    if (doc) this.resume(doc, isSameRun ? this.step : 0);
    this.edits += Number(!!doc);
  }

  /** Shows work whose text may never have been read, or may hold a fault. */
  resume(doc: NetworkDocument, step = 0): void {
    this.show(doc, step);
    if (doc.text && doc.text !== textOf(doc.network)) this.read();
  }
}
