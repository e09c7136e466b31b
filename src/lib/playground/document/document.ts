import { ringOf } from '$lib/layout/ring';
import type { LinkState } from '$lib/links/write-link';
import { listed } from '$lib/messages/format';
import { textOf, type Message } from '$lib/messages/message';
import { isMostlyTwoWay, isNetwork } from '$lib/network/likeness';
import { once } from '$lib/network/memo';
import {
  fromMatrix,
  hasArcs,
  rowOf,
  someCapacities,
  type Network,
  type Problem
} from '$lib/network/network';
import { isPlacement, type Placement } from '$lib/network/placement';
import type { WhatIf } from '$lib/network/what-if';
import type { ReadOptions } from '$lib/read/context';
import { placeNote, readNote, readSummary } from '$lib/read/messages';
import { csvLines } from '$lib/write/csv';
import { documentNote, documentTitle, editCaution } from './messages';
import {
  amountOf,
  endsIn,
  endsNamed,
  isQuestion,
  namedWhatIf,
  valueIn,
  whatIfOn,
  type NamedWhatIf,
  type Question
} from './question';

/** Everything that the user has set. Only `changed` makes a new one from it. */
export interface NetworkDocument extends Question {
  /** Which of the user's networks this is a state of. */
  id: string;
  /** A preset or a link is not the user's, and so is not stored, until they change it. */
  isOwn?: boolean;
  /** While a network is typed or drawn from nothing, it is asked from its first vertex to its last. */
  isDraft?: boolean;
  /** The name of its file or preset. */
  title?: string;
  /** What the paste box holds, and how the user chose to have it read. */
  text: string;
  options: ReadOptions;
  /** What has changed since the network was read: the text, the options, or the whole input. */
  unread?: 'text' | 'options' | 'all';
  /** The last network that could be read. */
  network: Network;
  /** How it was read, and the ends that the input itself asks about. */
  notes: Message[];
  query?: Question['ends'];
  /** The drawing, once a drag or an edit has fixed it. */
  positions?: Placement;
  /** Whether a cell of the grid stands for its two-way pair. */
  symmetric: boolean;
}

/**
 * Where each field goes. The store has two records: two tabs' changes to the `question` are merged, and
 * their changes to the `input` are kept apart. Only a change to a `revision` field counts as one, since the
 * others follow from those.
 */
const FIELDS = {
  id: [],
  isOwn: [],
  isDraft: ['undo'],
  title: ['undo', 'input', 'file'],
  text: ['undo', 'input', 'revision', 'file'],
  options: ['undo', 'input', 'revision', 'file'],
  unread: ['undo', 'input', 'revision'],
  network: ['undo', 'input', 'revision', 'file', 'link'],
  notes: ['undo', 'input'],
  query: ['undo', 'input'],
  positions: ['undo', 'input', 'revision', 'file', 'link'],
  symmetric: ['undo', 'input', 'revision', 'file'],
  ends: ['undo', 'question', 'file', 'link'],
  whatIfs: ['undo', 'question', 'file', 'link'],
  load: ['undo', 'question', 'file', 'link'],
  rule: ['question', 'file', 'link'],
  detail: ['question', 'file', 'link'],
  compare: ['question', 'file', 'link']
} as const satisfies Record<keyof NetworkDocument, readonly Place[]>;

type Place = 'undo' | 'input' | 'revision' | 'question' | 'file' | 'link';
type Field = keyof typeof FIELDS;

export type PartFor<Wanted extends Place> = Pick<
  NetworkDocument,
  { [Name in Field]: Wanted extends (typeof FIELDS)[Name][number] ? Name : never }[Field]
>;

/** The fields of a document that go to one place. */
export const partFor = <Wanted extends Place>(
  place: Wanted,
  doc: PartFor<Wanted>
): PartFor<Wanted> =>
  Object.fromEntries(
    Object.entries<readonly Place[]>(FIELDS)
      .filter(([, places]) => places.includes(place))
      .map(([name]) => [name, doc[name as keyof typeof doc]])
  ) as PartFor<Wanted>;

/** A document's question put to its network, by vertices' numbers and in the network's unit. */
export interface PosedProblem extends Omit<LinkState, 'step'> {
  whatIfs: WhatIf[];
}

/** The same list for as long as neither changes, so that nothing is solved again. */
const whatIfsOn = once((network: Network) =>
  once((all: NamedWhatIf[]) => all.flatMap((named) => whatIfOn(network, named) ?? []))
);

export const problemOf = once((doc: PartFor<'link'>): PosedProblem => {
  const { network, rule, detail, compare, positions = network.positions } = doc;
  const [from, to] = endsIn(network, doc.ends);
  const [whatIfs, need] = [whatIfsOn(network)(doc.whatIfs), valueIn(network, doc.load)];
  return { network, from, to, whatIfs, need, rule, detail, compare, positions };
});

/** The what-ifs that the network has no place for at present. */
export const idleWhatIfs = ({ network, whatIfs }: NetworkDocument): NamedWhatIf[] =>
  whatIfs.filter((named) => !whatIfOn(network, named));

const TOPICS = {
  summary: Object.values(readSummary),
  places: Object.values(placeNote),
  default: [readNote.unratedGiven, readNote.defaultGiven],
  parallels: [readNote.parallels],
  edit: Object.values(editCaution)
};
export type Topic = keyof typeof TOPICS;

/** Makes a test for the notes on one topic. */
export const isAbout =
  (topic: Topic) =>
  (note: Message): boolean =>
    documentNote.legacy.is(note)
      ? note.values.topic === topic
      : TOPICS[topic].some((kind) => kind.is(note));

export const LARGEST_AS_TEXT = 30;

/** The network as the paste box shows it; nothing, if it is too large to be of use there. */
export const matrixText = once((network: Network): string => {
  if (network.size < 2 || network.size > LARGEST_AS_TEXT) return '';
  if (network.unit || network.unrated || network.labels.some((label, i) => label !== `${i + 1}`))
    return [...csvLines(network)].join('');
  const width = Math.max(1, ...someCapacities(network).map((entry) => `${entry}`.length));
  const rows = network.labels.map((_, row) =>
    [...rowOf(network, row)].map((entry) => `${entry}`.padStart(width))
  );
  return rows.map((cells) => cells.join(' ')).join('\n');
});

/** `randomUUID` would need HTTPS. */
export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('');

/** An empty matrix does not count as symmetric, or an asymmetric one could not be typed into it. */
export const suitsSymmetric = (network: Network): boolean =>
  hasArcs(network) && isMostlyTwoWay(network);

export function documentOf(
  problem: Pick<Problem, 'network'> & Partial<LinkState>
): NetworkDocument {
  const { network, from, to, whatIfs = [], need, rule = 'paper', detail, positions } = problem;
  return {
    id: newId(),
    text: matrixText(network),
    options: {},
    network,
    notes: [],
    positions,
    symmetric: suitsSymmetric(network),
    ends: endsNamed(network, from, to),
    whatIfs: whatIfs.map((whatIf) => namedWhatIf(network, whatIf)),
    load: amountOf(network, need),
    rule,
    detail,
    compare: problem.compare
  };
}

/** A matrix with no arcs, on a ring that stays while it is filled in; or with no size, an empty sheet to draw on. */
export function blankDocument(size = 0): NetworkDocument {
  const network = fromMatrix(Array(size).fill(Array(size).fill(0)));
  const positions = size ? ringOf(network) : { points: [] };
  return { ...documentOf({ network, positions }), isDraft: true };
}

/** Whether the text is the user's, and says more than the network does. */
export const hasOwnText = ({ text, network }: Pick<NetworkDocument, 'text' | 'network'>): boolean =>
  !!text && text !== matrixText(network);

/** Whether it has places other than the input's own, which Tidy would forget. */
export const isArranged = ({ positions, network }: NetworkDocument): boolean =>
  !!positions && positions !== network.positions;

export function titleOf({ title, unread, text, network }: NetworkDocument): string {
  const { size, labels } = network;
  if (title) return title;
  if (unread === 'all' && text.trim()) return `${text.trim().slice(0, 30).replace(/\s+/g, ' ')}…`;
  if (!size || unread === 'all') return textOf(documentTitle.blank());
  return labels.every((label) => /^\d+$/.test(label))
    ? textOf(documentTitle.matrix(size))
    : listed(labels, 3);
}

export const isString = (value: unknown): value is string => typeof value === 'string';

/** Whether data from the store or a file has the shape of a document. */
export const isDocument = (doc: NetworkDocument): boolean =>
  isNetwork(doc.network) &&
  isQuestion(doc) &&
  Array.isArray(doc.notes) &&
  [doc.text, doc.title ?? ''].every(isString) &&
  !!doc.options &&
  Object.values(doc.options).every((value = '') => isString(value) || typeof value === 'boolean') &&
  (!doc.positions || isPlacement(doc.positions, doc.network.size));
