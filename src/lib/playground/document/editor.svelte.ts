import { withPoint } from '$lib/messages/format';
import { msg, textOf, type Messages } from '$lib/messages/message';
import { rated } from '$lib/network/edits';
import { faultOf, type Fault } from '$lib/network/input-error';
import { stored } from '$lib/network/number-style';
import type { RandomShape } from '$lib/network/random';
import { deserialize } from '$lib/network/serialize';
import { someUnrated, typedCapacity } from '$lib/read/capacity-reader';
import type { Findings, ReadOptions } from '$lib/read/context';
import { isNetworkFile } from '$lib/read/graph-files/network-file';
import { readError, readNote } from '$lib/read/messages';
import { AT_ANSWER } from '$lib/timeline/timeline';
import type { JobRunner } from '$lib/ui/jobs/runner.svelte';
import type { GraphLayout } from '$lib/views/graph/graph-layout.svelte';
import type { GraphOptions } from '$lib/views/view';
import type { ReadOutcome } from '../jobs/read-source';
import type { Jobs } from '../jobs/worker';
import { randomDocument } from '../presets';
import { withDefaultKept } from './actions';
import {
  documentOf,
  hasOwnText,
  isArranged,
  matrixText,
  newId,
  problemOf,
  type NetworkDocument,
  type PosedProblem
} from './document';
import type { Edit } from './edits';
import {
  cellField,
  historyOf,
  originOf,
  reduce,
  type History,
  type HistoryAction
} from './history';
import { documentError, documentTitle } from './messages';

interface Workers {
  reader: JobRunner<Jobs>;
  /** Apart from the reader, so that no reading supersedes an edit. */
  writer: JobRunner<Jobs>;
  layoutFor: (problem: () => PosedProblem) => GraphLayout;
}

interface OpenFile {
  blob: File;
  places?: File;
  options: ReadOptions;
  /** The document that it gave, once it has been read. */
  id?: string;
}

/** Holds the open document, and runs the slow jobs whose results become actions on it. */
export class DocumentEditor {
  step = $state(AT_ANSWER);
  fault = $state.raw<Fault<ReadOptions>>();
  /** How the text or the file was understood, or as much as was before a fault. */
  findings = $state.raw<Pick<Findings, 'cautions' | 'doubts' | 'preview'>>();
  /** The file last opened, kept so that it can be read in another way. */
  file = $state.raw<OpenFile>();
  /** Is called with each state of a document at once, so that saving waits for no view. */
  onchange?: (doc: NetworkDocument) => void;
  readonly reader: JobRunner<Jobs>;
  readonly writer: JobRunner<Jobs>;
  readonly layout: GraphLayout;
  #history: History;
  /** The reading or the edit that is under way. */
  #busy?: Promise<unknown>;

  constructor(doc: NetworkDocument, { reader, writer, layoutFor }: Workers) {
    this.#history = $state.raw(historyOf(doc));
    [this.reader, this.writer] = [reader, writer];
    this.layout = layoutFor(() => this.problem);
  }

  get doc(): NetworkDocument {
    return this.#history.doc;
  }

  get problem(): PosedProblem {
    return problemOf(this.doc);
  }

  get canUndo(): boolean {
    return this.#history.past.length > 0;
  }

  get canRedo(): boolean {
    return this.#history.future.length > 0;
  }

  /** Whether the network on show is not the one that the user last gave. */
  get isStale(): boolean {
    return !!this.fault || (!!this.doc.unread && !this.reader.doing);
  }

  /** For a graph whose vertices can be dragged to places that the document keeps. */
  get graphOptions(): GraphOptions {
    return {
      layout: this.layout,
      onmove: (positions) => this.do({ kind: 'arrange', positions }),
      ontidy: isArranged(this.doc) ? () => this.do({ kind: 'arrange' }) : undefined
    };
  }

  get options(): ReadOptions {
    return (this.file ?? this.doc).options;
  }

  /** Settles once no reading or edit is under way. */
  async idle(): Promise<void> {
    while (this.#busy) await this.#busy;
  }

  /** Applies an action, and reads the text again if the action brought another. */
  do(action: HistoryAction): void {
    const before = this.doc;
    this.#apply(action);
    const { id, text, options, unread } = this.doc;
    const isSame = id === before.id && text === before.text && options === before.options;
    if (isSame && unread === before.unread) return;
    this.file = undefined;
    if (action.kind !== 'type' && action.kind !== 'choose') this.fault = this.findings = undefined;
    this.#readText();
  }

  #apply(action: HistoryAction): void {
    const before = this.problem;
    this.#history = reduce(this.#history, action, Date.now());
    const after = this.problem;
    const isSame = (part: keyof PosedProblem): boolean => before[part] === after[part];
    if (!(['network', 'from', 'to', 'whatIfs'] as const).every(isSame)) this.step = AT_ANSWER;
    else if (
      !(isSame('rule') && `${before.compare}` === `${after.compare}`) &&
      this.step !== AT_ANSWER
    )
      this.step = 0;
    else if (!isSame('detail') && action.kind !== 'set') this.step = AT_ANSWER;
    for (const doc of [this.#history.erased, this.doc]) if (doc) this.onchange?.(doc);
  }

  /** Shows stored work or a link. Undo must not reach past it, to states that others have since built on. */
  resume(doc: NetworkDocument, step = AT_ANSWER): void {
    [this.#history, this.step] = [historyOf(doc), step];
    this.fault = this.file = this.findings = undefined;
    this.onchange?.(doc);
    this.#readText();
  }

  /** `replacesAll` says that the text took the place of most of the old one. */
  type(text: string, replacesAll: boolean): void {
    if (isNetworkFile(text))
      return void this.open(new File([text], textOf(documentTitle.pasted())));
    if (text === this.doc.text && this.doc.isOwn) return;
    this.do({ kind: 'type', text, replacesAll, id: newId() });
  }

  /** Reads the input again with some options changed, or with only these. */
  choose(change: ReadOptions, kept = this.options): void {
    const options = withDefaultKept(this.doc.network, this.options, { ...kept, ...change });
    if (this.file) this.#track(this.#readFile({ ...this.file, options }));
    else this.do({ kind: 'choose', options });
  }

  /** Gives a capacity to the arcs that have none. Throws if the text is no capacity. */
  giveDefault(typed: string): void {
    const text = withPoint(typed);
    const { network } = this.doc;
    const capacity = typedCapacity(text, network, 'default');
    const arcs = someUnrated(network);
    const notes = [
      capacity
        ? readNote.defaultGiven({ arcs, capacity: stored(capacity, network) })
        : readNote.unratedDropped(arcs)
    ];
    // An option leaves the user's text as it is. A network from a link has no text of theirs.
    if (this.findings && !this.fault) this.choose({ missing: text.trim() });
    else this.editOrFault((doc) => ({ network: rated(doc.network, capacity), notes }));
  }

  open(blob: File, places?: File): Promise<void> {
    return this.#track(this.#readFile({ blob, places, options: {} }));
  }

  #track<T>(job: Promise<T>): Promise<T> {
    const done = job.finally(() => this.#busy === done && (this.#busy = undefined));
    return (this.#busy = done) as Promise<T>;
  }

  /** A fault leaves the last good network in place. Gives nothing if the reading was superseded. */
  async #read(
    input: string | File,
    options: ReadOptions,
    places?: File
  ): Promise<ReadOutcome | undefined> {
    const outcome = await this.reader.run(msg`Reading`, (jobs, progress) =>
      jobs.readSource(input, options, progress, places).then(deserialize)
    );
    if (!outcome) return undefined;
    const { fault, cautions, doubts, preview } = outcome;
    this.findings = { cautions, doubts, preview };
    this.fault =
      fault && typeof input !== 'string'
        ? { ...fault, message: readError.inFile({ file: input.name, fault: fault.message }) }
        : fault;
    return outcome;
  }

  /** Reads even a text that was written from the network, to show how it is understood. */
  explain(): void {
    const { text, options } = this.doc;
    if (text && !this.findings && !this.#busy) this.#track(this.#read(text, options));
  }

  #readText(): void {
    const { text, options, unread } = this.doc;
    const isWanted = unread || hasOwnText(this.doc);
    this.reader.cancel();
    if (!text.trim() || !isWanted) return void (this.fault = this.findings = undefined);
    this.#track(
      this.#read(text, options).then((outcome) => {
        if (!outcome?.network || this.doc.text !== text) return;
        const { network, notes, ends: query, statesZones } = outcome;
        const { drawing: drawn } = this.layout;
        this.#apply({ kind: 'read', network, notes, query, statesZones, drawn });
      })
    );
  }

  async #readFile(file: OpenFile): Promise<void> {
    this.file = file;
    const outcome = await this.#read(file.blob, file.options, file.places);
    if (!outcome?.network) return;
    const { network, notes, ends: query, saved } = outcome;
    const source = outcome.source ?? { text: matrixText(network), options: {} };
    const opened = { ...documentOf({ network }), title: file.blob.name, isOwn: true };
    // A network file is a whole document, whose own text takes over from it.
    if (saved) return this.do({ kind: 'open', doc: { ...opened, notes, ...saved, network } });
    if (file.id === this.doc.id) this.#apply({ kind: 'choose', options: file.options });
    else this.#apply({ kind: 'open', doc: { ...opened, ...source, unread: 'all' } });
    const drawn = this.doc.positions && this.layout.drawing;
    this.#apply({ kind: 'read', network, notes, query, drawn, source });
    this.file = { ...file, id: this.doc.id };
  }

  /** Gives the open network the coordinates in a file. */
  async place(places: File): Promise<void> {
    await this.idle();
    const { network } = this.doc;
    const placed = await this.reader.run(msg`Reading`, (jobs) =>
      jobs.placesFor(places, network.labels)
    );
    if (!placed || network !== this.doc.network) return;
    const { positions, notes, fault } = placed;
    this.fault = fault ? { message: fault, choices: [] } : undefined;
    if (!positions) return;
    this.do({ kind: 'place', positions, notes: [...notes, ...placed.cautions] });
    const cautions = placed.cautions.map((note) => ({ note, alternatives: [] }));
    this.findings = {
      doubts: [],
      ...this.findings,
      cautions: [...(this.findings?.cautions ?? []), ...cautions]
    };
    if (this.file?.id) this.file = { ...this.file, places };
  }

  async generate(shape: RandomShape, seed: number): Promise<void> {
    const network = await this.reader.run(msg`Drawing the matrix`, (jobs) =>
      jobs.randomNetwork(shape, seed)
    );
    if (!network) return;
    const { rule, compare } = this.doc;
    this.do({ kind: 'open', doc: { ...randomDocument(network, shape, seed), rule, compare } });
  }

  /** Edits are made in the order that they were asked for. Gives the reason if one is refused. */
  edit(edit: Edit, cell?: string): Promise<Messages | undefined> {
    const { id } = this.doc;
    // The keystroke before may have taken the cell into a copy.
    const isStillOpen = (): boolean =>
      [this.doc.id, originOf(this.#history, cellField(cell)).id].includes(id);
    const make = async (): Promise<Messages | undefined> =>
      isStillOpen() ? this.#edit(edit, cell) : undefined;
    return this.#track(this.#busy ? this.#busy.then(make) : make());
  }

  /** Shows a refusal as the editor's fault. Gives whether the edit was made. */
  async editOrFault(edit: Edit, cell?: string): Promise<boolean> {
    const message = await this.edit(edit, cell);
    if (message) this.fault = { message, choices: [] };
    return !message;
  }

  async #edit(edit: Edit, cell?: string): Promise<Messages | undefined> {
    const [current, { drawing: drawn }] = [this.doc, this.layout];
    if (current.unread === 'all' && current.text.trim()) return documentError.unreadText();
    // Each keystroke in a cell edits the text from before the first, or an emptied cell would lose its row.
    const origin = originOf(this.#history, cellField(cell));
    let edited: ReturnType<Edit>;
    try {
      edited = edit({ ...origin, positions: drawn });
    } catch (error) {
      return faultOf(error).message;
    }
    const { text, options, network } = origin;
    const rewritten = hasOwnText(origin)
      ? await this.writer.run(msg`Writing the edit`, (jobs) =>
          jobs.rewrite(edited.network, network.labels, { text, options })
        )
      : { isWhole: true, source: undefined };
    if (!rewritten || this.doc.text !== current.text || this.doc.network !== current.network)
      return documentError.editDropped();
    this.#apply({ kind: 'edit', edited, rewritten, drawn, cell, id: newId() });
    [this.fault, this.file, this.findings] = [undefined, undefined, rewritten.source?.found];
    return undefined;
  }
}
