// The documents of the store's earlier versions, and the steps from each to the next.

import { textOf, type Message } from '$lib/messages/message';
import { hasArcs, type Arc, type Detail, type Network, type Rule } from '$lib/network/network';
import { rounded, SHEET, type Placement, type Point } from '$lib/network/placement';
import type { ReadOptions } from '$lib/read/context';
import {
  documentOf,
  hasOwnText,
  isString,
  type NetworkDocument,
  type Topic
} from '../document/document';
import { documentNote } from '../document/messages';

/**
 * Versions 2 and 3 held the question by vertices' numbers. The fields are spelt out, since they are in
 * users' browsers, and must not follow a rename in the code.
 */
export interface DocumentV3 {
  title?: string;
  text: string;
  options: ReadOptions;
  isUnread?: boolean;
  network: Network;
  notes: string[];
  positions?: Placement;
  symmetric: boolean;
  from: number;
  to: number;
  trials?: ({ town: number } | { arc: Arc; twoWay: boolean; capacity: number })[];
  need?: number;
  rule: Rule;
  detail?: Detail;
}

/** Version 1 kept only the dragged vertices, in pixels of a 340 × 290 drawing; the rest stood on a ring in numeric order. */
export interface DocumentV1 extends Omit<DocumentV3, 'positions' | 'detail'> {
  positions?: (Point | undefined)[];
}

/** The ring's centre and its two radii, which become the sheet. */
const [CENTRE, RADII] = [
  [170, 143],
  [147, 119]
];

export function fromVersion1({ positions = [], ...doc }: DocumentV1): DocumentV3 {
  if (!positions.some(Boolean)) return doc;
  const { size } = doc.network;
  const points = Array.from({ length: size }, (_, vertex) => {
    const angle = Math.PI * (1 + (2 * vertex) / size);
    const fromCentre = positions[vertex]?.map(
      (value, axis) => (value - CENTRE[axis]) / RADII[axis]
    ) ?? [Math.cos(angle), Math.sin(angle)];
    return rounded(fromCentre.map((share) => (SHEET * (1 + share)) / 2) as Point);
  });
  return { ...doc, positions: { points } };
}

/** Up to version 4 a note was an English sentence, and its topic was told by these words. */
const RELEASED_WORDING: [Topic, RegExp][] = [
  ['parallels', /^Merged \S+ parallel/],
  ['edit', /^This edit could not be written|^Your list has another road/],
  [
    'places',
    /^Drawn by|^Of two places|places? that no arc joins|map looks tangled|far off the map|drawn without it/
  ],
  ['summary', /^\S+ × \S+ matrix, |^[\w -]+ of \S+ vert(ex|ices)( and|,) /]
];

function canBeSaid(note: Message): boolean {
  try {
    return !!textOf(note);
  } catch {
    return false;
  }
}

/**
 * The notes of a stored document of any version, as messages. Opening a document reads its own text
 * again, so old sentences are kept only where there is none. A note that is unknown or damaged is dropped.
 */
export function notesIn(
  doc: Pick<NetworkDocument, 'text' | 'network' | 'unread'> & {
    notes: (Message | string)[];
    isUnread?: boolean;
  }
): Message[] {
  const isReadAgain = !doc.unread && !doc.isUnread && hasOwnText(doc);
  return doc.notes.flatMap((note) => {
    if (!isString(note)) return canBeSaid(note) ? note : [];
    const [topic] = RELEASED_WORDING.find(([, words]) => words.test(note)) ?? [];
    return isReadAgain ? [] : documentNote.legacy({ text: note, topic });
  });
}

export function fromVersion3(old: DocumentV3): NetworkDocument {
  const { title, text, options, network, from, to, need, rule, detail, positions } = old;
  const whatIfs = old.trials?.map((trial) => ('town' in trial ? { vertex: trial.town } : trial));
  return {
    ...documentOf({ network, from, to, whatIfs, need, rule, detail, positions }),
    ...{ title, text, options, notes: notesIn(old) },
    unread: old.isUnread ? 'all' : undefined,
    symmetric: !!old.symmetric && hasArcs(network),
    isOwn: true
  };
}
