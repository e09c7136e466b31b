// The documents of the store's earlier versions, and the steps from each to the next.

import type { LinkState } from '$lib/links/write-link';
import { textOf, type Message } from '$lib/messages/message';
import { hasArcs } from '$lib/network/network';
import { rounded, SHEET, type Point } from '$lib/network/placement';
import {
  documentOf,
  hasOwnText,
  isString,
  type NetworkDocument,
  type Topic
} from '../document/document';
import { documentNote } from '../document/messages';

/** Versions 2 and 3 held the question by vertices' numbers, as a link does. */
export interface DocumentV3
  extends
    Omit<LinkState, 'step'>,
    Pick<NetworkDocument, 'title' | 'text' | 'options' | 'symmetric'> {
  notes: string[];
  isUnread?: boolean;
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
  const { title, text, options, network } = old;
  return {
    ...documentOf(old),
    ...{ title, text, options, notes: notesIn(old) },
    unread: old.isUnread ? 'all' : undefined,
    symmetric: !!old.symmetric && hasArcs(network),
    isOwn: true
  };
}
