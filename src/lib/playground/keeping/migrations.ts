// The documents of the store's earlier versions, and the steps from each to the next.

import type { LinkState } from '$lib/links/link';
import { hasArcs } from '$lib/network/network';
import { rounded, SHEET, type Point } from '$lib/network/placement';
import { documentOf, type NetworkDocument } from '../document/document';

/** Versions 2 and 3 held the question by vertices' numbers, as a link does. */
export interface DocumentV3
  extends
    Omit<LinkState, 'step'>,
    Pick<NetworkDocument, 'title' | 'text' | 'options' | 'notes' | 'symmetric'> {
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

export function fromVersion3(old: DocumentV3): NetworkDocument {
  const { title, text, options, notes, network } = old;
  return {
    ...documentOf(old),
    ...{ title, text, options, notes },
    unread: old.isUnread ? 'all' : undefined,
    symmetric: !!old.symmetric && hasArcs(network),
    isOwn: true
  };
}
